import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { pullRequestEvent, workflowRunEvent } from "../support/events.js";
import { preview, withPullRequest } from "../support/preview.js";
import { runAction, succeed } from "../support/runner.js";

const FORK = "visitor/widget";
const READ_ONLY = { contents: "read", pullRequests: "read", issues: "read" };
const LEAVES_TRACE = 'import fs from "node:fs"; fs.writeFileSync("ran", ""); export default {};';

const runOf = (github, pull, fields) =>
  workflowRunEvent(github, {
    event: "pull_request",
    head_branch: pull.branch,
    head_sha: pull.head,
    head_repository: { full_name: FORK },
    ...fields,
  });

test("with a fork's read-only token, the step succeeds with the preview in the job summary", async () => {
  const { github, pull } = await withPullRequest({ title: "feat: a", fork: FORK });
  const { summary, warnings, outputs } = await preview(github, pull, {
    inputs: { token: github.tokenWith(READ_ONLY) },
  });
  expect(summary).toMatch(/1\.2\.3 → 1\.3\.0[^]*read-only token/);
  expect(outputs.version).toBe("1.3.0");
  expect(warnings).toEqual([]);
  expect(github.comments).toEqual([]);
});

test("on the repository's own pull request, a missing permission is a warning that names it", async () => {
  const { github, pull } = await withPullRequest({ title: "feat: a" });
  const { warnings } = await preview(github, pull, { inputs: { token: github.tokenWith(READ_ONLY) } });
  expect(warnings).toEqual([expect.stringContaining('"pull-requests: write"')]);
});

test("a workflow_run comments on the pull request that caused it, and on no other with that branch name", async () => {
  const { github, pull: other } = await withPullRequest({
    title: "feat!: b",
    branch: "patch-1",
    fork: "stranger/widget",
  });
  const pull = github.openPullRequest({ title: "feat: a", branch: "patch-1", fork: FORK });
  await succeed(github, { event: runOf(github, pull, { head_sha: other.head }) });
  expect(github.writes).toEqual([]);
  const { outputs } = await succeed(github, { event: runOf(github, pull, { conclusion: "failure" }) });
  expect(github.comments).toMatchObject([{ number: pull.number, body: expect.stringContaining("1.2.3 → 1.3.0") }]);
  expect(outputs.released).toBe("false");
  expect(github.tags()).toEqual(["v1.2.3"]);
});

test.each([
  ["pull_request_target", false],
  ["pull_request_target", true],
  ["workflow_run", false],
  ["workflow_run", true],
])("under %s (pull request checked out: %s), its config is neither read nor run", async (name, isCheckedOut) => {
  const files = { ".github/release-action.json": null, ".github/release-action.mjs": LEAVES_TRACE };
  const { github, pull } = await withPullRequest(
    { title: "Rework", fork: FORK, files },
    { ".github/release-action.json": '{"defaultBump":"minor"}' },
  );
  const event = name === "workflow_run" ? runOf(github, pull) : pullRequestEvent(github, pull, { name });
  const { outputs, workspace } = await succeed(github, {
    event,
    checkout: isCheckedOut ? { branch: null, sha: pull.head } : {},
  });
  expect(outputs.version).toBe("1.3.0");
  expect(fs.existsSync(path.join(workspace, "ran"))).toBe(false);
});

test("a config module is refused where the pull request is checked out", async () => {
  const name = ".github/release-action.mjs";
  const { github, pull } = await withPullRequest(
    { title: "fix: a", fork: FORK, files: { [name]: LEAVES_TRACE } },
    { [name]: "export default {};" },
  );
  const event = pullRequestEvent(github, pull, { name: "pull_request_target" });
  const { error, workspace } = await runAction(github, { event, checkout: { branch: null, sha: pull.head } });
  expect(error).toContain('Leave "ref" out');
  expect(fs.existsSync(path.join(workspace, "ran"))).toBe(false);
});

test("a pull request with conflicts is previewed with a warning", async () => {
  const { github, pull } = await withPullRequest({ title: "fix: a" });
  pull.conflicts = true;
  expect((await preview(github, pull, { name: "pull_request_target" })).comment).toContain(
    "> This pull request conflicts with main.",
  );
});
