import { expect, test } from "@jest/globals";
import { dueTags, manifest, packagesOf, seed, THREE, touch } from "../support/monorepo.js";
import { Repository } from "../support/repository.js";
import { clone, runCli } from "../support/runner.js";

const members = {
  "libs/a/package.json": manifest("a"),
  "libs/old/package.json": manifest("old"),
  "libs/secret/package.json": manifest("secret", { private: true }),
  "libs/notes/a.txt": "",
};
const globs = ["libs/*", "!libs/old"];
const tagsOf = (files, config) => dueTags(seed(new Repository(), files, config, []));

test.each([
  ["npm", { ...members, "package.json": JSON.stringify({ workspaces: globs }) }, ["a"]],
  ["Yarn", { ...members, "package.json": JSON.stringify({ workspaces: { packages: globs } }) }, ["a"]],
  ["Bolt", { ...members, "package.json": JSON.stringify({ bolt: { workspaces: globs } }) }, ["a"]],
  [
    "pnpm",
    {
      ...members,
      "pnpm-workspace.yaml": "packages: ['./libs/**', '!**/old/**']",
      "libs/a/node_modules/x/package.json": manifest("x"),
    },
    ["a"],
  ],
  [
    "Cargo",
    {
      "Cargo.toml": '[package]\nname = "top"\n[workspace]\nmembers = ["c/*"]\nexclude = ["c/old"]',
      "c/a/Cargo.toml": '[package]\nname = "a"',
      "c/old/Cargo.toml": "",
    },
    ["top", "a"],
  ],
  [
    "uv",
    { "pyproject.toml": '[tool.uv.workspace]\nmembers = ["p/*"]', "p/a/pyproject.toml": '[project]\nname = "My_A"' },
    ["My_A"],
  ],
])("auto finds the members of a %s workspace", async (_kind, files, names) => {
  expect(await tagsOf(files, "packages: auto")).toEqual(names.map((name) => `${name}@1.0.0`));
});

test.each([
  ["packages: libs/*", ["a@1.0.0", "notes@1.0.0", "old@1.0.0"]],
  ["packages: [libs/*, '!libs/notes', '!old']\nincludePrivate: true", ["a@1.0.0", "secret@1.0.0"]],
  [
    "packages: [libs/secret, {path: libs/a, name: b, initialVersion: 0.1.0, tagFormat: '{{name}}-v{{version}}'}]",
    ["secret@1.0.0", "b-v0.1.0"],
  ],
  ["packages: [., libs/notes]\ntagFormat: '{{path}}/v{{version}}'", ["v1.0.0", "libs/notes/v1.0.0"]],
])("%j gives %j", async (config, tags) => {
  expect(await tagsOf(members, config)).toEqual(tags);
});

test.each([
  ["packages: auto", "no npm, Yarn"],
  ["packages: nope/*", "matches no folder"],
  ["packages: [libs/a, {path: libs/old, name: a}]", 'libs/a and libs/old are all called "a"'],
  ["packages: libs/*\ntagFormat: v{{version}}", "would collide"],
  [
    "packages: [{path: libs/a, tagFormat: 'v{{version}}'}, {path: libs/old, tagFormat: 'v{{version}}-old'}]",
    "would collide",
  ],
  ["packages: [libs/*, {name: a, dependsOn: olt}]", 'Did you mean "old"?'],
  ["packages: [{path: libs/a, defaultBump: huge}]", "the packages entry for a:\n  defaultBump: expected"],
  ["packages: [{path: libs/a, tagformat: x}]", 'Did you mean "tagFormat"?'],
  ["packages: libs/*\ngroups: [[a, old], [a]]", "a is in two groups"],
])("%j is refused", async (config, message) => {
  await expect(tagsOf(members, config)).rejects.toThrow(message);
});

const LOOSE = { "core/a": "", "core/inner/a": "", "core-ui/a": "" };
const loose = (config = "") =>
  seed(
    new Repository(),
    LOOSE,
    `packages: [core, core/inner, {path: core-ui, shared: [common, '*.lock']}]\n${config}`,
    ["core", "inner", "core-ui"],
  );

test.each([
  [["core/b"], ["core"]],
  [["core/inner/b"], ["inner"]],
  [["core-ui/b", "README.md"], ["core-ui"]],
  [
    ["core/naïve 名 file.txt", "core/inner/ [a].txt"],
    ["core", "inner"],
  ],
  [["common/.deep/a"], ["core-ui"]],
  [["README.md"], []],
])("a commit that touches %j belongs to %j", async (files, names) => {
  const repository = loose();
  touch(repository, "fix: a", ...files);
  expect(await dueTags(repository)).toEqual(names.map((name) => `${name}@1.0.1`));
});

test("a move counts on both sides, and each package has its own range", async () => {
  const repository = loose();
  touch(repository, "feat: a", "core/b", "core-ui/b");
  repository.tag("core@1.1.0");
  repository.commit("fix: move", { files: { "core/b": null, "core/inner/b": repository.fileAt("main", "core/b") } });
  expect(await dueTags(repository)).toEqual(["core@1.1.1", "inner@1.0.1", "core-ui@1.1.0"]);
});

test.each([
  ["", ["core@1.0.1"]],
  ["firstParent: true", ["core@1.1.0"]],
])("with %j, a merge gives %j", async (config, tags) => {
  const repository = loose(config);
  const side = repository.commit("fix: a", { branch: "side", from: repository.tip(), files: { "core/b": "b" } });
  repository.commit("feat: the merge", { merge: side, files: { "core/b": "b" } });
  expect(await dueTags(repository)).toEqual(tags);
});

test("Release-As and overrides reach the packages that are touched or named", async () => {
  const repository = loose();
  touch(repository, "chore: a\n\nRelease-As: 3.0.0", "core/b");
  repository.commit("chore: b\n\nRelease-As: inner@2.0.0", { files: {} });
  expect(await dueTags(repository)).toEqual(["core@3.0.0", "inner@2.0.0"]);
  expect(await dueTags(repository, "--release-as", "core-ui@5.0.0")).toEqual([
    "core@3.0.0",
    "inner@2.0.0",
    "core-ui@5.0.0",
  ]);
  expect(await dueTags(repository, "--bump", "minor")).toContain("core@1.1.0");
  await expect(dueTags(repository, "--release-as", "5.0.0")).rejects.toThrow("Write it as core@5.0.0");
});

test("multi-semantic-release's config and a package's own .releaserc are read, with their defaults", async () => {
  const files = {
    ...THREE,
    "packages/tool/package.json": manifest("tool", { devDependencies: { core: "1.0.0" } }),
    ".multi-releaserc.json": JSON.stringify({ ignorePackages: ["packages/app"], deps: { release: "minor" } }),
    ".releaserc": "plugins: ['@semantic-release/commit-analyzer']",
    "packages/core/.releaserc.json": JSON.stringify({ releaseRules: [{ type: "docs", release: "patch" }] }),
  };
  const repository = seed(new Repository(), files, "", ["core", "@acme/ui", "tool"]);
  touch(repository, "docs: a", "packages/core/a");
  expect(await dueTags(repository)).toEqual(["core@1.0.1", "@acme/ui@1.1.0", "tool@1.1.0"]);
});

test("notes, backtest and the changelog work by package", async () => {
  const repository = seed(new Repository(), THREE);
  touch(repository, "feat: a", "packages/core/a");
  const [, planned] = await packagesOf(repository);
  const folder = clone(repository);
  await runCli(folder, ["tag"]);
  expect(planned.notes).toBe("### Dependencies\n\n- Update core to 1.1.0");
  expect((await runCli(folder, ["notes", "@acme/ui@1.0.1"])).stdout).toBe(`${planned.notes}\n`);
  expect((await runCli(folder, ["changelog", "@acme/ui"])).stdout).toContain(planned.notes);
  expect((await runCli(folder, ["backtest"])).stdout).toContain("6 of 6 releases");
});

test("a requirement that the registry serves, and a package.json with no name, are no part of the graph", async () => {
  const files = {
    "pnpm-workspace.yaml": "packages: [p/**]",
    "pnpm-lock.yaml": "importers:\n  p/fetched:\n    dependencies:\n      core: {specifier: ^1.0.0, version: 1.0.0}\n",
    "p/core/package.json": manifest("core"),
    "p/core/esm/package.json": '{"type":"module"}',
    "p/alias/package.json": manifest("alias", { dependencies: { c: "workspace:core@*" } }),
    "p/fetched/package.json": manifest("fetched", { dependencies: { core: "^1.0.0" } }),
    "p/old/package.json": manifest("old", { dependencies: { core: "^0.9.0" } }),
  };
  const repository = seed(new Repository(), files, "packages: auto", ["core", "alias", "fetched", "old"]);
  touch(repository, "feat: a", "p/core/esm/a");
  expect(await dueTags(repository)).toEqual(["core@1.1.0", "alias@1.0.1"]);
});

test("a footer for no package warns", async () => {
  const repository = seed(new Repository(), { "p/a/package.json": manifest("a") }, "packages: p/*", []);
  repository.commit("chore: a\n\nRelease-As: b@2.0.0");
  expect((await packagesOf(repository))[0].warnings).toEqual([expect.stringContaining("names no package")]);
});
