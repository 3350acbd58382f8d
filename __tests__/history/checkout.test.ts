import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { git } from "../support/git.js";
import { startGitHub, TOKEN } from "../support/github/server.js";
import { checkOut, runAction, runCli, runProcess, succeed } from "../support/runner.js";
import { scratchFolder } from "../support/scratch.js";

const chores = (amount) => Array.from({ length: amount }, (_, index) => `chore: step ${index}`);

test.each([
  ["kept", TOKEN],
  ["not kept", null],
  ["stale", "ghs_revoked"],
])("with credentials %s, it fetches down to the previous release and no file contents", async (_name, credentials) => {
  const github = await startGitHub();
  github.commits(chores(200));
  github.tag("v1.2.3", "main", { annotated: true });
  github.commit("feat: a", { files: { "big.txt": "old content" } });
  github.commits(chores(30), { files: { "big.txt": "new content" } });

  const { outputs, workspace } = await succeed(github, { checkout: { credentials } });

  expect(outputs).toMatchObject({ version: "1.3.0", released: "true" });
  expect(Number(git(workspace, ["rev-list", "--count", "HEAD"]))).toBeLessThan(3 * 32);
  const oldContent = github.git(["rev-parse", "main~30:big.txt"]);
  expect(git(workspace, ["rev-list", "--objects", "--missing=print", "HEAD"])).toContain(`?${oldContent}`);
});

test("later steps find the checkout as it was, with both tags, and can fetch and push", async () => {
  const github = await startGitHub();
  github.commit("Start", { files: { "a.txt": "oldest" } });
  github.released("v1.2.3", { files: { "a.txt": "older" } });
  const head = github.commit("fix: a", { files: { "a.txt": "new" } });
  const { workspace } = await succeed(github);
  const later = async (...args) => {
    const { code, stdout, stderr } = await runProcess("git", args, { cwd: workspace });
    expect({ code, stderr: code === 0 ? "" : stderr }).toEqual({ code: 0, stderr: "" });
    return stdout.trim();
  };

  expect(await later("status", "--porcelain", "--branch")).toBe("## main");
  expect(await later("rev-parse", "HEAD")).toBe(head);
  expect(await later("describe")).toBe("v1.2.4");
  await later("fsck");
  await later("fetch", "--unshallow");
  expect(await later("show", "HEAD~2:a.txt")).toBe("oldest");
  expect(await later("diff", "v1.2.3", "HEAD")).toContain("-older");
  git(workspace, ["commit", "--allow-empty", "--message", "A later step"]);
  await later("push", "origin", "HEAD:main");
  expect(fs.readFileSync(path.join(workspace, ".git/config"), "utf8")).not.toMatch(/extraheader|ghs_/i);
});

test("what a later step fetches comes with its file contents", async () => {
  const github = await startGitHub();
  const oldest = github.commit("Start", { files: { "a.txt": "oldest" } });
  github.commits(chores(200), { files: { "a.txt": "older" } });
  github.released("v1.2.3");
  github.commit("fix: a");
  const { workspace } = await succeed(github);

  expect((await runProcess("git", ["fetch", "--unshallow"], { cwd: workspace })).code).toBe(0);

  const objects = git(workspace, ["rev-list", "--objects", "--missing=print", oldest]);
  expect(objects).toContain("a.txt");
  expect(objects).not.toContain("?");
});

test.each([
  ["a deep checkout", { depth: 150 }, null, "HEAD"],
  ["fetched tags", {}, ["--tags", "origin"], "v1.2.3"],
  ["a fetched branch", {}, ["origin", "other:other"], "other"],
  ["a branch that was fetched without a ref", {}, ["--no-tags", "--refmap=", "origin", "other"], "FETCH_HEAD"],
])("the history of %s is no shorter afterwards", async (_name, options, fetched, name) => {
  const github = await startGitHub();
  github.commits(chores(200));
  github.git(["branch", "other", "main~3"]);
  github.tag("v1.2.3", "main", { annotated: true });
  github.commits(["fix: a", ...chores(5)]);
  const workspace = checkOut(github, options);
  if (fetched) await runProcess("git", ["fetch", ...fetched], { cwd: workspace });
  const length = () => Number(git(workspace, ["rev-list", "--count", name]));
  const before = length();

  expect((await succeed(github, { workspace })).outputs.version).toBe("1.2.4");

  expect(before).toBeGreaterThanOrEqual(150);
  expect(length()).toBe(before);
  git(workspace, ["fsck"]);
});

test("a full clone stays full", async () => {
  const github = await startGitHub();
  github.released("v1.2.3");
  github.commit("fix: a");
  const workspace = checkOut(github, { depth: 0 });
  const before = fs.readFileSync(path.join(workspace, ".git/config"), "utf8");
  expect((await succeed(github, { workspace })).outputs.version).toBe("1.2.4");
  expect(fs.readFileSync(path.join(workspace, ".git/config"), "utf8")).toBe(before);
});

test("a first release reads the whole history", async () => {
  const github = await startGitHub();
  github.commits(["feat: the first feature", ...chores(1200)]);
  const { outputs } = await succeed(github, { inputs: { config: "labels: false" } });
  expect(outputs).toMatchObject({
    version: "1.0.0",
    "previous-version": "",
    notes: expect.stringContaining("the first feature"),
  });
});

test("a higher tag behind a lower one is still the previous release", async () => {
  const github = await startGitHub();
  github.released("v2.0.0");
  github.commits(chores(40));
  github.tag("v1.9.0");
  github.commit("fix: a");
  expect((await succeed(github)).outputs.version).toBe("2.0.1");
});

test("a shallow clone that may not fetch is an error, never a first release", async () => {
  const github = await startGitHub();
  github.released("v1.2.3");
  github.commit("feat: a");
  const { code, stderr, stdout } = await runCli(checkOut(github), ["plan", "--offline"]);
  expect({ code, stdout }).toEqual({ code: 1, stdout: "" });
  expect(stderr).toMatch(/shallow[^]*git fetch --unshallow/);
});

test("a missing checkout is an error that says what to add", async () => {
  const github = await startGitHub();
  github.commit("feat: a");
  const { code, error } = await runAction(github, { workspace: scratchFolder() });
  expect(code).toBe(1);
  expect(error).toContain("- uses: actions/checkout");
});

test("a tag that a reused checkout has and the remote has not does not count", async () => {
  const github = await startGitHub();
  github.released("v1.2.3");
  github.commit("fix: a");
  const workspace = checkOut(github);
  git(workspace, ["tag", "v9.0.0"]);
  const { outputs, warnings } = await succeed(github, { workspace });
  expect(outputs.version).toBe("1.2.4");
  expect(warnings).toEqual(["The tag v9.0.0 is only in this clone. It counts once it is pushed."]);
});
