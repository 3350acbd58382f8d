import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { git, lines } from "../support/git.js";
import { gpgKey, sshKey } from "../support/keys.js";
import { shell } from "../support/npm.js";
import { withVersionFile } from "../support/projects.js";
import { checkOut, clone, pushEvent, runAction, succeed } from "../support/runner.js";
import { scratchFolder, writeFiles } from "../support/scratch.js";
import { variants } from "../support/variants.js";

const changedBy = (github, revision) => lines(github.git(["show", "--format=", "--name-only", revision]));

test("the commit holds only our files and the included ones, carries the tag, and never counts again", async () => {
  const files = {
    ".gitignore": "dist\n",
    "dist/old.js": "old",
    "other.txt": "other",
    "src/widget/__init__.py": '__version__ = "1.2.3"',
    "six/__init__.py": '__version__ = "1.16.0"',
    "tests/version.py": '__version__ = "1.2.3"',
  };
  const github = await withVersionFile(
    files,
    "commit: {include: [dist, '!**/*.map'], author: Robot <robot@example.com>}\ndefaultBump: patch",
  );
  const tested = github.tip();
  const workspace = checkOut(github);
  writeFiles(workspace, {
    "dist/new.js": "new",
    "dist/new.map": "map",
    "other.txt": "changed by a build",
    "staged.txt": "staged",
  });
  fs.rmSync(path.join(workspace, "dist/old.js"));
  git(workspace, ["add", "staged.txt"]);

  const { outputs } = await succeed(github, { workspace });

  expect(changedBy(github, "main")).toEqual([
    "CHANGELOG.md",
    "VERSION",
    "dist/new.js",
    "dist/old.js",
    "src/widget/__init__.py",
  ]);
  expect(github.git(["log", "-1", "--format=%P%n%an%n%B"])).toBe(
    `${tested}\nRobot\nchore(release): v1.3.0 [skip ci]\n\nReleased-By: release-action\nRelease-Tag: v1.3.0`,
  );
  expect([outputs.sha, github.commitOf("v1.3.0"), git(workspace, ["rev-parse", "HEAD"])]).toEqual(
    Array(3).fill(github.tip()),
  );
  expect(github.fileAt("main", "CHANGELOG.md").replace(/\(\d{4}-\d\d-\d\d\)/, "(DATE)")).toBe(
    `# Changelog\n\n## 1.3.0 (DATE)\n\n${outputs.notes}`,
  );
  expect(git(workspace, ["status", "--porcelain"])).toBe("M other.txt\nA  staged.txt");
  expect(github.writes.filter(({ isGit }) => isGit)).toHaveLength(1);

  github.git(["tag", "--delete", "v1.3.0"]);
  expect((await succeed(github, { inputs: { mode: "plan" } })).plan.packages[0].changes).toMatchObject([
    { title: "feat: a" },
  ]);
});

test("npm ci accepts the edited lockfile, and Cargo's changes only for the crate itself", async () => {
  const folder = scratchFolder();
  writeFiles(folder, {
    "package.json": '{"name":"a","version":"1.2.3","dependencies":{"b":"file:b"}}',
    "b/package.json": '{"name":"b","version":"1.2.3"}',
  });
  await shell(folder, "npm install --package-lock-only");
  const read = (name, from = folder) => [name, fs.readFileSync(path.join(from, name), "utf8")];
  const cargoLock = (version) =>
    `[[package]]\nname = "a"\nversion = "${version}"\n\n[[package]]\nname = "a"\nversion = "1.2.3"\nsource = "registry"\n`;
  const cargo = { "Cargo.toml": '[package]\nname = "a"\nversion = "1.2.3"\n', "Cargo.lock": cargoLock("1.2.3") };
  const github = await withVersionFile({
    ...Object.fromEntries(["package.json", "package-lock.json", "b/package.json"].map((name) => read(name))),
    ...cargo,
  });
  await succeed(github);

  const released = clone(github);
  await shell(released, "npm ci");
  await shell(released, "npm install --package-lock-only");
  expect(git(released, ["status", "--porcelain", "--untracked-files=no"])).toBe("");
  expect(JSON.parse(read("package-lock.json", released)[1])).toMatchObject({
    version: "1.3.0",
    packages: { b: { version: "1.2.3" } },
  });
  expect(read("Cargo.lock", released)[1]).toBe(cargoLock("1.3.0"));
});

test.each([
  ["versionFiles: [VERSION, nope.json]", "The version file nope.json does not exist"],
  ["versionFiles: [VERSION, empty.json]", "The version file empty.json has no version"],
  ["versionFiles: [VERSION, {path: empty.json, key: a.b}]", "has no text at the key a.b"],
  ["versionFiles: [VERSION, broken.toml]", "Cannot edit broken.toml"],
  ["changelog: ../outside.md", "is outside the work tree"],
])("%s is an error before any write", async (config, message) => {
  const github = await withVersionFile({ "empty.json": "{}", "broken.toml": "version = " });
  const { error, workspace } = await runAction(github, { inputs: { config } });
  expect(error).toContain(message);
  expect([github.writes, git(workspace, ["status", "--porcelain"])]).toEqual([[], ""]);
});

test.each([{ mode: "plan" }, { "dry-run": true }, { mode: "prepare", "dry-run": true }])(
  "%j changes no file",
  async (inputs) => {
    expect(git((await succeed(await withVersionFile(), { inputs })).workspace, ["status", "--porcelain"])).toBe("");
  },
);

test("prepare writes the files and stops, and release goes on with that version although a label changed", async () => {
  const github = await withVersionFile();
  const pull = github.mergePullRequest({ title: "Rework", labels: ["major"] });
  const { workspace, outputs } = await succeed(github, { inputs: { mode: "prepare" } });
  expect([
    outputs.pending,
    outputs.released,
    fs.readFileSync(path.join(workspace, "VERSION"), "utf8"),
    github.writes,
  ]).toEqual(["true", "false", "2.0.0\n", []]);

  pull.labels = [];
  expect((await runAction(github, { workspace, inputs: { version: "3.0.0" } })).error).toContain("prepared for 2.0.0");
  expect((await succeed(github, { workspace })).outputs).toMatchObject({ version: "2.0.0", released: "true" });
  expect(github.fileAt("v2.0.0", "CHANGELOG.md").match(/^## .{5}/gm)).toEqual(["## 2.0.0"]);
});

test("a re-run gets the released version into its files again, and finishes", async () => {
  const github = await withVersionFile();
  const event = pushEvent(github);
  await succeed(github, { inputs: { mode: "tag" } });
  github.commit("feat!: later");
  const { workspace } = await succeed(github, { event, attempt: 2, inputs: { mode: "prepare" } });
  expect(fs.readFileSync(path.join(workspace, "VERSION"), "utf8")).toBe("1.3.0\n");
  expect((await succeed(github, { event, attempt: 2, workspace })).outputs).toMatchObject({
    version: "1.3.0",
    released: "true",
    sha: github.commitOf("v1.3.0"),
  });
  expect([github.tags(), github.latest]).toEqual([["v1.2.3", "v1.3.0"], "v1.3.0"]);
});

test.each(["before the run", "just before the push"])("when the branch moves on %s, it stands down", async (when) => {
  const github = await withVersionFile();
  const [event, workspace] = [pushEvent(github), checkOut(github)];
  let newer;
  const moveOn = () => (newer ??= github.commit("feat: untested"));
  if (when === "before the run") moveOn();
  github.intercept = (request, proceed) => (request.isWrite && moveOn(), proceed());
  const { outputs } = await succeed(github, { event, workspace });
  expect(outputs).toMatchObject({ released: "false", reason: expect.stringContaining("main has moved on") });
  expect([github.tip(), github.tags(), git(workspace, ["status", "--porcelain"])]).toEqual([newer, ["v1.2.3"], ""]);
});

test("runs of one commit at the same time leave one release commit", async () => {
  const github = await withVersionFile();
  const event = pushEvent(github);
  const runs = [1, 2, 3]
    .map(() => checkOut(github))
    .map((workspace, index) => succeed(github, { event, workspace, runId: `${index}` }));
  expect((await Promise.all(runs)).map(({ outputs }) => outputs.version)).toEqual(Array(3).fill("1.3.0"));
  expect([github.range("main", `^${event.sha}`).length, github.releases.length]).toEqual([1, 1]);
});

test("a protected branch leaves no tag behind, and the error offers the ways out", async () => {
  const github = await withVersionFile();
  github.protect();
  const { error, workspace } = await runAction(github);
  expect(error).toMatch(/"delivery: pull-request".*GitHub App/);
  expect([github.tags(), git(workspace, ["status", "--porcelain"])]).toEqual([["v1.2.3"], ""]);
});

test("a Cargo workspace that is released as one keeps its ranges and lockfile right", async () => {
  const filesAt = (version) => ({
    "Cargo.toml": `[workspace]\nmembers = ["a", "b"]\n[workspace.package]\nversion = "${version}"`,
    "a/Cargo.toml": '[package]\nname = "a"\nversion.workspace = true',
    "b/Cargo.toml": `[package]\nname = "b"\nversion = "0.1.0"\n[dependencies]\na = { path = "../a", version = "=${version}" }`,
    "Cargo.lock": `[[package]]\nname = "a"\nversion = "${version}"\n[[package]]\nname = "b"\nversion = "0.1.0"`,
  });
  const github = await withVersionFile(filesAt("1.2.3"));
  await succeed(github);
  expect(Object.keys(filesAt("")).map((name) => github.fileAt("main", name))).toEqual(Object.values(filesAt("1.3.0")));
});

test.each(variants([sshKey, gpgKey]))("git verifies the commit that %p signed", async (makeKey) => {
  const github = await withVersionFile();
  const { key, verify } = makeKey("secret");
  await succeed(github, { inputs: { "signing-key": key, "signing-passphrase": "secret" } });
  expect(() => verify(github, "commit", "main")).not.toThrow();
  expect(() => verify(github, "commit", "main~1")).toThrow();
});
