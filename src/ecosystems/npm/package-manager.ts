import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { foldersUp } from "../../support/paths.js";
import { runProgram, type ProgramResult } from "../../support/run-program.js";
import type { NpmPlace, NpmRegistry } from "./npmrc.js";

export type PackageManager = "npm" | "pnpm" | "yarn";

/** Publishing runs the package's own build scripts. */
const TIMEOUT_SECONDS = 1800;

/** Yarn 1 can neither sign in by OIDC nor give provenance, so its projects are published by npm. */
export function packageManagerOf(place: NpmPlace): PackageManager {
  for (const folder of foldersUp(place.folder, place.root)) {
    const has = (name: string): boolean => fs.existsSync(path.join(folder, name));
    const read = (name: string): string => (has(name) ? fs.readFileSync(path.join(folder, name), "utf8") : "");
    const [, declared, major] = /"packageManager" *: *"(\w+)@(\d+)/.exec(read("package.json")) ?? [];
    if (declared) return declared === "pnpm" || (declared === "yarn" && major !== "1") ? declared : "npm";
    if (has("pnpm-lock.yaml") || has("pnpm-workspace.yaml")) return "pnpm";
    if (has(".yarnrc.yml") || /^__metadata:/m.test(read("yarn.lock"))) return "yarn";
    if (has("package-lock.json") || has("yarn.lock")) return "npm";
  }
  return "npm";
}

export function publishArguments(manager: PackageManager, distTag: string): string[] {
  // pnpm would refuse a work tree that holds the new version.
  const commands = { npm: ["publish"], pnpm: ["publish", "--no-git-checks"], yarn: ["npm", "publish"] };
  return [...commands[manager], "--tag", distTag];
}

/** Runs a package manager with the environment's token, which any credentials of the user's own outrank. */
export async function runManager(
  manager: PackageManager,
  args: string[],
  { folder, env }: NpmPlace,
  { url, token }: NpmRegistry,
): Promise<ProgramResult> {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "release-action-npm-"));
  // The file only names the variable, so the token is never on disk.
  fs.writeFileSync(path.join(scratch, "npmrc"), `${url.replace(/^https?:/, "")}:_authToken=\${NODE_AUTH_TOKEN}\n`);
  const credentials = token && {
    NODE_AUTH_TOKEN: token,
    NPM_TOKEN: env.NPM_TOKEN ?? token,
    YARN_NPM_AUTH_TOKEN: env.YARN_NPM_AUTH_TOKEN ?? token,
    npm_config_globalconfig: path.join(scratch, "npmrc"),
  };
  // Repeating a write blindly is for the caller to decide, after a look at the registry.
  const manners = {
    npm_config_fetch_retries: "0",
    npm_config_update_notifier: "false",
    COREPACK_ENABLE_DOWNLOAD_PROMPT: "0",
  };
  try {
    const variables = { ...env, ...manners, ...credentials };
    return await runProgram(manager, args, { cwd: folder, env: variables, timeoutSeconds: TIMEOUT_SECONDS });
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

export const outputOf = ({ stdout, stderr }: ProgramResult): string => `${stdout.toString()}\n${stderr}`.trim();
