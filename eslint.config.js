import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const USE_THE_CLOCK = "Use src/support/clock.ts.";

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
      "no-nested-ternary": "error",
      "no-multi-assign": "error",
      "no-return-assign": ["error", "always"],
    },
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["src/support/clock.ts"],
    rules: {
      "no-restricted-imports": ["error", { name: "node:timers/promises", message: USE_THE_CLOCK }],
      "no-restricted-properties": ["error", { object: "Date", property: "now", message: USE_THE_CLOCK }],
      "no-restricted-syntax": [
        "error",
        { selector: "NewExpression[callee.name='Date'][arguments.length=0]", message: USE_THE_CLOCK },
      ],
    },
  },
);
