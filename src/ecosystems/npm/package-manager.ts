import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { failedWith } from "../../support/errors.js";
import { foldersUp } from "../../support/paths.js";
import type { ProgramResult } from "../../support/program.js";
import { runProgram } from "../../support/run-program.js";
import { credentialsKey, type NpmPlace, type NpmRegistry } from "./place.js";

export type PackageManager = "npm" | "pnpm" | "yarn";

/** Publishing runs the package's own build scripts. */
const TIMEOUT_SECONDS = 1800;

/** Yarn 1 can neither sign in by OIDC nor give provenance, so its projects are published by npm. */
export function packageManagerOf(place: NpmPlace): PackageManager {
  for (const folder of foldersUp(place.folder, place.root)) {
    const has = (name: string): boolean => fs.existsSync(path.join(folder, name));
    const read = (name: string): string => (has(name) ? fs.readFileSync(path.join(folder, name), "utf8") : "");
    const [, declared, major] = /"packageManager"\s*:\s*"(\w+)@(\d+)/.exec(read("package.json")) ?? [];
    if (declared) return declared === "pnpm" || (declared === "yarn" && major !== "1") ? declared : "npm";
    if (has("pnpm-lock.yaml") || has("pnpm-workspace.yaml")) return "pnpm";
    if (has(".yarnrc.yml") || /^__metadata:/m.test(read("yarn.lock"))) return "yarn";
    if (has("package-lock.json") || has("yarn.lock")) return "npm";
    // npm refuses to work where devEngines names another.
    if (/"packageManager"\s*:\s*\{[^}]*"name"\s*:\s*"pnpm"/.test(read("package.json"))) return "pnpm";
  }
  return "npm";
}

export function publishArguments(manager: PackageManager, distTag: string, isStaged: boolean): string[] {
  const publish = isStaged ? ["stage", "publish"] : ["publish"];
  // pnpm would refuse a work tree that holds the new version.
  const commands = {
    npm: publish,
    pnpm: [...publish, "--no-git-checks"],
    yarn: ["npm", "publish", ...(isStaged ? ["--staged"] : [])],
  };
  return [...commands[manager], "--tag", distTag];
}

export const USER_CONFIG = /^npm_config_userconfig$/i;

/** Lends an environment in which the text is the user's npmrc, and an empty folder. */
export async function withUserConfig<Result>(
  env: NodeJS.ProcessEnv,
  npmrc: string,
  use: (env: NodeJS.ProcessEnv, scratch: string) => Promise<Result>,
): Promise<Result> {
  const scratch = fs.mkdtempSync(path.join(env.RUNNER_TEMP || os.tmpdir(), "release-action-npm-"));
  const file = path.join(scratch, "user.npmrc");
  try {
    fs.writeFileSync(file, npmrc, { mode: 0o600 });
    // Without one, npm would take a folder above for the project.
    fs.writeFileSync(path.join(scratch, "package.json"), "{}");
    const others = Object.entries(env).filter(([name]) => !USER_CONFIG.test(name));
    return await use({ ...Object.fromEntries(others), npm_config_userconfig: file }, scratch);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/** Without a folder, a command runs outside the project, whose devEngines may forbid it. */
type Where = Pick<NpmPlace, "env"> & { folder: string | undefined };

function run(
  manager: PackageManager,
  args: string[],
  { folder, env: given }: Where,
  npmrc: string,
): Promise<ProgramResult> {
  // Repeating a write blindly is for the caller to decide, after a look at the registry.
  const manners = {
    npm_config_fetch_retries: "0",
    pnpm_config_fetch_retries: "0",
    npm_config_update_notifier: "false",
    COREPACK_ENABLE_DOWNLOAD_PROMPT: "0",
  };
  return withUserConfig({ ...given, ...manners }, npmrc, (env, scratch) =>
    runProgram(manager, args, { cwd: folder ?? scratch, env, timeoutSeconds: TIMEOUT_SECONDS }),
  );
}

/** What a package manager says of its settings. A plan may need them on a machine where it does not run. */
export async function askManager(
  manager: PackageManager,
  args: string[],
  where: Where,
  npmrc: string,
): Promise<string | undefined> {
  const result = await run(manager, args, where, npmrc).catch((error: unknown) => {
    if (!failedWith(error, "missing-program")) throw error;
  });
  return result?.ok ? result.stdout.toString().trim() : undefined;
}

/** Runs a package manager against the registry, with its credentials. */
export function runManager(
  manager: PackageManager,
  args: string[],
  where: Where,
  { url, authorization = "", npmrc }: NpmRegistry,
): Promise<ProgramResult> {
  const [scheme, secret] = authorization.split(" ");
  const isBearer = scheme === "Bearer";
  // The file only names the variable, so the step's token is never on disk.
  const login = secret
    ? `${credentialsKey(url)}:${isBearer ? "_authToken" : "_auth"}=\${RELEASE_NPM_CREDENTIAL}\n`
    : "";
  const forYarn = manager === "yarn" && {
    YARN_NPM_PUBLISH_REGISTRY: url,
    ...(secret && { [isBearer ? "YARN_NPM_AUTH_TOKEN" : "YARN_NPM_AUTH_IDENT"]: secret }),
  };
  const env = { ...where.env, ...forYarn, ...(secret && { RELEASE_NPM_CREDENTIAL: secret }) };
  return run(manager, args, { ...where, env }, `${npmrc}${login}`);
}
