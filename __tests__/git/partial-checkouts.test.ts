import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@jest/globals";
import { git } from "../support/git.js";
import { startAfterRelease, startGitHub } from "../support/github/server.js";
import { THREE } from "../support/monorepo.js";
import { threeWithFeature, WITH_FILES } from "../support/projects.js";
import { checkOut, runAction, runCli, succeed } from "../support/runner.js";
import { scratchFolder } from "../support/scratch.js";
import { packageJson, tagged } from "../support/tagged.js";
import { variants } from "../support/variants.js";

function sparse(github, ...patterns) {
  const workspace = checkOut(github);
  git(workspace, ["sparse-checkout", "set", "--no-cone", ...patterns]);
  return workspace;
}

/** As actions/checkout leaves it with a filter: it has not even the contents of the files that are left out. */
function filtered(github, filter, ...options) {
  const workspace = scratchFolder();
  git(workspace, ["clone", "--quiet", `--filter=${filter}`, ...options, pathToFileURL(github.folder).href, "."]);
  git(workspace, ["remote", "set-url", "origin", `${github.url}/acme/widget`]);
  return workspace;
}

const filesAt = (github) => github.git(["ls-tree", "-r", "main"]).replace(/ \w{40}(?=\t.*CHANGELOG)/g, "");

test.each(
  variants([
    ["sparse", (github) => sparse(github, "/packages/core/a")],
    ["sparse and without contents", (github) => filtered(github, "blob:none", "--sparse", "--depth=1")],
    ["without trees", (github) => filtered(github, "tree:0")],
  ]),
)("a monorepo is released from a checkout that is %s as from a full one", async (_name, checkOutPartly) => {
  const files = {
    ...THREE,
    "packages/core/changelog.md": "# Changelog\n\n## 1.0.0\n\n- history\n",
    "out/kept.js": "1",
  };
  const config = `${WITH_FILES}commit: {include: out}`;
  const [full, partial] = [await threeWithFeature(config, files), await threeWithFeature(config, files)];
  await succeed(full);
  const { workspace } = await succeed(partial, { workspace: checkOutPartly(partial) });
  const withoutLog = (github) => filesAt(github).replace(/ \w{40}(?=\t.*changelog)/, "");
  expect([partial.tags(), withoutLog(partial)]).toEqual([full.tags(), withoutLog(full)]);
  expect(partial.fileAt("main", "packages/core/changelog.md")).toMatch(/## 1\.1\.0[^]*- history/);
  expect(git(workspace, ["status", "--porcelain"])).toBe("");
});

test("a config that is a module is run, and the work tree stays as it was", async () => {
  const files = { ".github/release-action.mjs": 'export default { tagFormat: "dial-{{version}}" };' };
  const github = tagged("dial-4.5.6", { files, into: await startGitHub() });
  const { outputs, workspace } = await succeed(github, { workspace: sparse(github, "/changes") });
  expect([outputs.tag, fs.existsSync(path.join(workspace, ".github"))]).toEqual(["dial-4.5.7", false]);
});

test.each(["assets: lib/*", "npm: true"])("with %j, files that are not on disk stop the release", async (config) => {
  const files = { "package.json": packageJson("widget", "1.2.3", { files: ["lib"] }), "lib/a.js": "1" };
  const github = tagged("v1.2.3", { files, config, into: await startGitHub() });
  const env = { npm_config_registry: `${github.url}/npm/` };
  const { error } = await runAction(github, { env, workspace: sparse(github, "/package.json") });
  expect([error, github.writes]).toEqual([expect.stringContaining("lacks lib/a.js"), []]);
});

const onPosix = process.platform === "win32" ? () => undefined : test;

onPosix("another user's checkout is read by a git that takes safe.directory only from files", async () => {
  const github = await startAfterRelease("fix: a");
  const folder = scratchFolder();
  const real = path.join(git(folder, ["--exec-path"]), "git");
  const forget = 'for name in $(env | sed -n "s/=safe.directory$//p"); do export "$name=unknown.key"; done';
  fs.writeFileSync(path.join(folder, "git"), `#!/bin/sh\n${forget}\nexec "${real}" "$@"\n`, { mode: 0o755 });
  const env = { PATH: `${folder}${path.delimiter}${process.env.PATH}`, GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" };
  expect((await runCli(checkOut(github), ["plan"], env)).stderr).toContain("[foreign-checkout]");
  expect((await succeed(github, { env })).outputs.tag).toBe("v1.2.4");
});
