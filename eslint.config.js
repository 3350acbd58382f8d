import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const PURE = ["plan", "render", "files"];
const ADAPTERS = ["git", "github", "gitlab", "registries"];
const FOLDERS = [...PURE, ...ADAPTERS, "action", "cli", "modes", "config", "history", "apply", "host", "support"];

/** What each folder of src may import beside `support`: anything from `code`, and only types from `types`. */
const DIRECTIONS = {
  action: { code: ["modes", "config", "render"] },
  cli: { code: ["modes", "config", "render"] },
  modes: { code: [...PURE, ...ADAPTERS, "config", "history", "apply", "host"] },
  config: { code: ["plan", "files"], types: ["render"] },
  history: { code: ["git", "host", "plan"] },
  apply: { code: [...PURE, "git", "host"], types: ["config", "history"] },
  plan: {},
  render: { code: ["plan"], types: ["host"] },
  files: { code: ["plan"] },
  host: { types: ["plan"] },
  ...Object.fromEntries(ADAPTERS.map((folder) => [folder, { code: ["host", "plan"] }])),
  support: {},
};

const DOES_IO = "^node:(?!path$)|^@actions/|/support/(?:http|run-program|find-files|read-file|retry)";

function directionRules([folder, { code = [], types = [] }]) {
  const closed = FOLDERS.filter((other) => ![folder, "support", ...code].includes(other));
  const message = `src/${folder} may not use that; see docs/architecture.md.`;
  const patterns = [
    ...closed.map((other) => ({ regex: `^(?:\\.\\./)+${other}/`, allowTypeImports: types.includes(other), message })),
    ...(PURE.includes(folder) ? [{ regex: DOES_IO, message }] : []),
  ];
  // The first rule does not see import(). A selector's pattern cannot hold a slash.
  const lazy = patterns.map(({ regex }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\x2f")}/]`,
    message,
  }));
  return {
    files: [`src/${folder}/**/*.ts`],
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-syntax": ["error", ...lazy] },
  };
}

export default defineConfig(
  { ignores: ["dist", "coverage"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  Object.entries(DIRECTIONS).map(directionRules),
);
