import { expect, test } from "@jest/globals";
import { onDefaultBranch, pullRequestEvent, tagEvent, workflowRunEvent } from "../../support/events.js";
import { git } from "../../support/git.js";
import { GITHUB } from "../../support/github/project.js";
import { startGitHub } from "../../support/github/server.js";
import { checkOut, pushEvent, runAction, succeed } from "../../support/runner.js";

async function withFix(options) {
  const github = await startGitHub(options);
  github.released("v1.2.3");
  github.commit("fix: a");
  return github;
}

test.each(["workflow_dispatch", "schedule"])(
  "%s releases, also when the event does not name the default branch",
  async (name) => {
    const github = await withFix({ defaultBranch: "trunk" });
    await succeed(github, { event: onDefaultBranch(github, name, { repository: undefined }) });
    expect(github.release("v1.2.4")).toBeDefined();
  },
);

test("another branch releases nothing, even when a workflow on the default branch checks it out", async () => {
  const github = await withFix();
  github.commit("feat: b", { branch: "topic", from: github.tip() });
  for (const options of [
    { event: pushEvent(github, "topic") },
    { checkout: { branch: "topic", sha: github.tip("topic") } },
  ]) {
    expect((await succeed(github, options)).outputs).toMatchObject({
      pending: "false",
      reason: expect.stringContaining("topic"),
    });
  }
  expect(github.writes).toEqual([]);
});

test("a commit that is not on the remote's branch is never tagged", async () => {
  const github = await withFix();
  const workspace = checkOut(github);
  git(workspace, ["commit", "--allow-empty", "--message", "feat: made by an earlier step"]);
  expect((await runAction(github, { workspace })).error).toMatch(/is not on the remote's branch main[^]*Push it/);

  const event = pushEvent(github);
  const dropped = checkOut(github);
  github.commit("docs: force-pushed", { from: github.commitOf("v1.2.3") });
  expect((await succeed(github, { event, workspace: dropped })).outputs.reason).toMatch(
    /is not on the remote's branch main any more/,
  );
  expect(github.writes).toEqual([]);
});

test.each(["pull_request", "pull_request_target"])("a merged %s releases its base at the merge", async (name) => {
  const github = await withFix();
  const pull = github.mergePullRequest({ title: "Add b", labels: ["minor"] });
  github.commit("feat!: pushed later");
  await succeed(github, { event: pullRequestEvent(github, pull, { name }) });
  expect(github.commitOf("v1.3.0")).toBe(pull.mergeCommit);
});

test("a pull request that is closed unmerged, or labelled after its merge, releases nothing", async () => {
  const github = await withFix();
  const closed = Object.assign(github.openPullRequest({ title: "feat: b" }), { state: "CLOSED" });
  const merged = github.mergePullRequest({ title: "feat: c" });
  for (const event of [pullRequestEvent(github, closed), pullRequestEvent(github, merged, { action: "labeled" })]) {
    expect((await succeed(github, { event })).outputs).toMatchObject({ pending: "false", released: "false" });
  }
  expect(github.writes).toEqual([]);
});

test.each([
  ["pull_request", "auto"],
  ["pull_request", "release"],
  ["pull_request_target", "release"],
  ["pull_request_target", "tag"],
  ["pull_request_review", "release"],
])("an open %s never releases, in mode %s", async (name, mode) => {
  const github = await withFix();
  const event = pullRequestEvent(github, github.openPullRequest({ title: "feat: b" }), { name });
  expect((await succeed(github, { event, inputs: { mode, version: "2.0.0" } })).outputs.released).toBe("false");
  expect(github.tags()).toEqual(["v1.2.3"]);
  expect(github.releases).toEqual([]);
});

test.each(["auto", "release"])(
  "a merge queue plans, in mode %s, with the labels of the queued pull requests",
  async (mode) => {
    const github = await withFix();
    const [first, second] = [["minor"], []].map((labels) => github.openPullRequest({ title: "Queued", labels }));
    const branch = `gh-readonly-queue/main/pr-${second.number}-${github.tip()}`;
    const [, sha] = github.commits([`Queued (#${first.number})`, `Queued (#${second.number})`], {
      branch,
      from: github.tip(),
      committer: GITHUB,
    });
    const merge_group = { base_ref: "refs/heads/main", head_ref: `refs/heads/${branch}`, head_sha: sha };
    const event = { ...pushEvent(github, branch), name: "merge_group", payload: { merge_group } };
    expect((await succeed(github, { event, inputs: { mode } })).outputs).toMatchObject({
      version: "1.3.0",
      pending: "true",
      released: "false",
    });
    expect(github.writes).toEqual([]);
  },
);

test("a pushed version tag gets its Release, with the notes since the version below it", async () => {
  const github = await withFix();
  github.tag("v1.5.0", "main", { annotated: true });
  const before = github.git(["rev-parse", "v1.5.0"]);
  github.commit("feat!: later");
  github.tag("v2.0.0");
  const event = tagEvent(github, "v1.5.0");
  const { outputs } = await succeed(github, { event });
  expect(outputs).toMatchObject({ version: "1.5.0", "previous-tag": "v1.2.3", pending: "true", released: "true" });
  expect(github.release("v1.5.0").body).toMatch(/^### Fixes\n\n- a /);
  expect(github.git(["rev-parse", "v1.5.0"])).toBe(before);
  expect(github.latest).toBeUndefined();
  expect((await succeed(github, { event, runId: "7002" })).outputs).toMatchObject({
    version: "1.5.0",
    released: "false",
  });
});

test("a pushed tag that is no version is left alone", async () => {
  const github = await withFix();
  github.tag("nightly");
  expect((await succeed(github, { event: tagEvent(github, "nightly") })).outputs.reason).toContain(
    "nightly is not a version",
  );
  expect(github.writes).toEqual([]);
});

test("workflow_run releases the commit that was tested, not the tip that is checked out", async () => {
  const github = await withFix();
  const tested = github.tip();
  github.commits(["feat: untested", "feat!: untested too"]);
  const { outputs } = await succeed(github, { event: workflowRunEvent(github, { head_sha: tested }) });
  expect(outputs).toMatchObject({ version: "1.2.4", sha: tested });
  expect(github.commitOf("v1.2.4")).toBe(tested);
});

test.each([
  [{ conclusion: "failure" }, "did not succeed"],
  [{ conclusion: null }, "did not succeed"],
  [{ event: "schedule" }, "not for a push"],
  [{ event: "pull_request", head_repository: { full_name: "fork/widget" } }, "pull"],
  [{ head_repository: { full_name: "fork/widget" } }, "another repository"],
])("workflow_run with %j releases nothing", async (run, reason) => {
  const github = await withFix();
  const { outputs } = await succeed(github, { event: workflowRunEvent(github, run), inputs: { mode: "release" } });
  expect(outputs).toMatchObject({ released: "false", pending: "false", reason: expect.stringContaining(reason) });
  expect(github.writes).toEqual([]);
});
