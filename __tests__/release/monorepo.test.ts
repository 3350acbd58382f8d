import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { git } from "../support/git.js";
import { startGitHub } from "../support/github/server.js";
import { manifest, seed, THREE, touch } from "../support/monorepo.js";
import { PNPM, shell, YARN } from "../support/npm.js";
import { preview } from "../support/preview.js";
import { threeWithFeature, WITH_FILES } from "../support/projects.js";
import { Repository } from "../support/repository.js";
import { clone, runCli, succeed } from "../support/runner.js";
import { scratchFolder, writeFiles } from "../support/scratch.js";
import { variants } from "../support/variants.js";

const TAGS = ["core@1.1.0", "@acme/ui@1.0.1", "app@1.0.1"];

test("one commit and one push carry all tags, then each gets its Release, in dependency order", async () => {
  const github = await threeWithFeature(WITH_FILES);
  const { outputs } = await succeed(github);
  expect(JSON.parse(outputs.releases).map(({ tag, path }) => [tag, path])).toEqual(
    TAGS.map((tag, index) => [tag, `packages/${["core", "core-ui", "app"][index]}`]),
  );
  expect(outputs).toMatchObject({ version: "", tag: "", released: "true", pending: "true" });
  expect([github.releases.map(({ tag_name }) => tag_name), github.writes.length]).toEqual([TAGS, 4]);
  expect(TAGS.map((tag) => github.commitOf(tag))).toEqual(Array(3).fill(github.tip()));
  expect(github.fileAt("main", "packages/core-ui/package.json")).toBe(
    manifest("@acme/ui", { version: "1.0.1", dependencies: { core: "1.1.0" } }).trim(),
  );
  expect(github.fileAt("main", "packages/app/CHANGELOG.md")).toContain(
    "- Update @acme/ui to 1.0.1".replace("@acme/ui", "`@acme/ui`"),
  );
  expect((await succeed(github, { runId: "2" })).outputs).toMatchObject({ pending: "false", releases: "[]" });
});

test("a pull request's label applies to each package that it touches, in the preview's table and in the release", async () => {
  const github = seed(await startGitHub(), THREE, "packages: auto\ndependencies: {update: satisfy}");
  const pull = github.openPullRequest({
    title: "Rework",
    labels: ["minor"],
    files: { "packages/core/a": "a", "packages/app/a": "a" },
  });
  const { comment } = await preview(github, pull);
  expect(comment).toMatch(
    /releases 2 packages\n\n\| Package .*\n.*\n\| core \| 1\.0\.0 → 1\.1\.0 .*\n\| app \| 1\.0\.0 → 1\.1\.0 /,
  );
  expect(comment).not.toContain("Merge method");
  github.merge(pull, "merge");
  expect(JSON.parse((await succeed(github)).outputs.releases).map(({ tag }) => tag)).toEqual([
    "core@1.1.0",
    "app@1.1.0",
  ]);
});

test("a group with one tag format gets one tag and one Release", async () => {
  const github = seed(
    await startGitHub(),
    THREE,
    "packages: auto\ngroups: [['*']]\ntagFormat: v{{version}}\nversionFiles: auto",
    [],
  );
  github.tag("v1.0.0");
  touch(github, "feat: a", "packages/core/a", "packages/app/a");
  touch(github, "fix: b", "packages/core-ui/a");
  await succeed(github);
  expect([github.tags(), github.latest]).toEqual([["v1.0.0", "v1.1.0"], "v1.1.0"]);
  expect(github.release("v1.1.0").body.match(/^- \w+/gm)).toEqual(["- a", "- b"]);
  expect(JSON.parse(github.fileAt("main", "packages/app/package.json"))).toMatchObject({
    version: "1.1.0",
    dependencies: { "@acme/ui": "1.1.0" },
  });
});

test("a release pull request carries all packages", async () => {
  const github = await threeWithFeature(`${WITH_FILES}delivery: pull-request`);
  await succeed(github);
  github.merge(github.items.get(1), "squash", { message: "Ship it" });
  await succeed(github);
  expect(github.releases.map(({ tag_name }) => tag_name)).toEqual(TAGS);
});

test("the next push finishes all Releases that a run left out", async () => {
  const github = await threeWithFeature();
  await succeed(github, { inputs: { mode: "tag" } });
  touch(github, "fix: b", "packages/app/a");
  await succeed(github, { runId: "2" });
  expect(github.releases.map(({ tag_name }) => tag_name)).toEqual([...TAGS, "app@1.0.2"]);
});

test.each(
  variants([
    ["npm", "package-lock.json", "npm install --package-lock-only", "npm ci", {}],
    [
      "pnpm",
      "pnpm-lock.yaml",
      `${PNPM} install --lockfile-only`,
      `${PNPM} install --frozen-lockfile`,
      { "pnpm-workspace.yaml": "packages: [packages/*]\nlinkWorkspacePackages: true" },
    ],
    [
      "Yarn",
      "yarn.lock",
      `${YARN} install`,
      `${YARN} install --immutable`,
      {
        "yarn.lock": "",
        ".yarnrc.yml":
          "nodeLinker: node-modules\nenableNetwork: false\nenableTelemetry: false\nenableImmutableInstalls: false",
      },
    ],
  ]),
)(
  "%s accepts its lockfile, with the ranges of private and development dependents moved too",
  async (name, lockfile, lock, install, own) => {
    const linked = name === "npm" ? "*" : "workspace:^";
    const files = {
      ...THREE,
      ...own,
      "packages/site/package.json": manifest("site", {
        private: true,
        dependencies: { app: linked },
        devDependencies: { core: "~1.0.0" },
      }),
    };
    const folder = scratchFolder();
    writeFiles(folder, files);
    await shell(folder, lock);
    const repository = seed(
      new Repository(),
      { ...files, [lockfile]: fs.readFileSync(path.join(folder, lockfile)) },
      `${WITH_FILES}dependencies: {update: inherit}`,
    );
    touch(repository, "feat!: a", "packages/core/a");
    await runCli(clone(repository), ["tag"]);

    const released = clone(repository);
    expect(JSON.parse(repository.fileAt("main", "packages/site/package.json"))).toMatchObject({
      version: "1.0.0",
      dependencies: { app: linked },
      devDependencies: { core: "~2.0.0" },
    });
    await shell(released, install);
    await shell(released, lock);
    expect(git(released, ["diff"])).toBe("");
  },
);

test("Cargo and uv workspaces get their versions, ranges and lockfiles", async () => {
  const filesAt = (version, other) => ({
    "Cargo.toml": `[workspace]\nmembers = ["c/*"]\n[workspace.package]\nversion = "${version}"\n[workspace.dependencies]\nbase = { package = "a", path = "c/a", version = "${version}" }`,
    "c/a/Cargo.toml": '[package]\nname = "a"\nversion.workspace = true',
    "c/b/Cargo.toml": `[package]\nname = "b"\nversion = "${other}"\n[dependencies]\nbase.workspace = true\nserde = "1.0.0"`,
    "Cargo.lock": `[[package]]\nname = "a"\nversion = "${version}"\n[[package]]\nname = "b"\nversion = "${other}"`,
    "pyproject.toml": '[tool.uv.workspace]\nmembers = ["p/*"]',
    "p/x/pyproject.toml": `[project]\nname = "my-x"\nversion = "${version}"`,
    "p/y/pyproject.toml": `[project]\nname = "y"\nversion = "${other}"\ndependencies = ["My_X[all] >=${version} ; os_name == 'nt'"]`,
    "uv.lock": `[[package]]\nname = "my-x"\nversion = "${version}"\nsource = { editable = "p/x" }`,
  });
  const repository = seed(new Repository(), filesAt("1.0.0", "1.0.0"), "packages: auto\nversionFiles: auto", [
    "a",
    "b",
    "my-x",
    "y",
  ]);
  touch(repository, "feat: a", "c/a/a", "p/x/a");
  await runCli(clone(repository), ["tag"]);
  const expected = filesAt("1.1.0", "1.0.1");
  expect(Object.fromEntries(Object.keys(expected).map((name) => [name, repository.fileAt("main", name)]))).toEqual(
    expected,
  );
});
