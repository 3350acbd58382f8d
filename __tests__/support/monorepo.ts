import { YML } from "./local.js";
import { clone, runCli } from "./runner.js";

export const manifest = (name, fields = {}) => `${JSON.stringify({ name, version: "1.0.0", ...fields }, null, 2)}\n`;

/** An npm workspace: `app` needs `ui`, which needs `core`. */
export const THREE = {
  "package.json": manifest("top", { private: true, workspaces: ["packages/*"] }),
  "packages/app/package.json": manifest("app", { dependencies: { "@acme/ui": "1.0.0" } }),
  "packages/core/package.json": manifest("core"),
  "packages/core-ui/package.json": manifest("@acme/ui", { dependencies: { core: "^1.0.0" } }),
};

/** Commits the files and the config, and tags each name at 1.0.0. */
export function seed(repository, files, config = "packages: auto", names = ["app", "core", "@acme/ui"]) {
  repository.commit("feat: start", { files: { ...files, ...(config && { [YML]: config }) } });
  for (const name of names) repository.tag(`${name}@1.0.0`);
  return repository;
}

export function touch(repository, message, ...names) {
  return repository.commit(message, { files: Object.fromEntries(names.map((name) => [name, `${repository.serial}`])) });
}

export async function packagesOf(repository, ...args) {
  const { code, stdout, stderr } = await runCli(clone(repository), ["plan", "--json", ...args]);
  if (code !== 0) throw new Error(stderr);
  return JSON.parse(stdout).packages;
}

export const dueTags = async (repository, ...args) =>
  (await packagesOf(repository, ...args)).filter(({ pending }) => pending).map(({ tag }) => tag);
