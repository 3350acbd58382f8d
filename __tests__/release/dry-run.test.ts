import { expect, test } from "@jest/globals";
import { pullRequestEvent, tagEvent } from "../support/events.js";
import { git } from "../support/git.js";
import { startAfterRelease } from "../support/github/server.js";
import { withPullRequest } from "../support/preview.js";
import { withProtectedBranch, withVersionFile } from "../support/projects.js";
import { clone, runAction, runCli, succeed } from "../support/runner.js";
import { variants } from "../support/variants.js";

const EVERYTHING = `assets: VERSION
floatingTags: major
hooks: {publish: exit 0, success: exit 0}
announce: {webhooks: [{url: CHAT}]}
`;

const stepsIn = (text) => [...text.matchAll(/^It would (.*)\.$/gm)].map(([, step]) => step);

async function dryRun(github, inputs = {}, options = {}) {
  github.requests = [];
  const { log, workspace } = await succeed(github, { ...options, inputs: { ...inputs, "dry-run": true } });
  expect([github.writes, git(workspace, ["status", "--porcelain"])]).toEqual([[], ""]);
  return stepsIn(log);
}

test("it lists the steps of a release in their order", async () => {
  expect(await dryRun(await withVersionFile({}, EVERYTHING))).toEqual([
    "write VERSION and CHANGELOG.md",
    "make the release commit",
    "push the tag v1.3.0",
    "create the Release of v1.3.0 as a draft",
    "attach VERSION to v1.3.0",
    "run the publish hook",
    "publish the Release of v1.3.0",
    "move v1",
    "run the success hook",
    "call the webhook in CHAT for v1.3.0",
  ]);
});

test("after a failure it lists only what is left, and after a release nothing", async () => {
  const github = await startAfterRelease("feat: a");
  expect((await runAction(github, { inputs: { config: "hooks: {publish: exit 1}" } })).code).toBe(1);
  const config = "hooks: {publish: exit 0}";
  expect(await dryRun(github, { config })).toEqual(["run the publish hook", "publish the Release of v1.3.0"]);
  await succeed(github, { inputs: { config } });
  expect(await dryRun(github, { config })).toEqual([]);
});

test.each(
  variants([
    ["prepare", ["write VERSION and CHANGELOG.md"]],
    ["tag", ["write VERSION and CHANGELOG.md", "make the release commit", "push the tag v1.3.0"]],
  ]),
)("the mode %s lists only its own steps", async (mode, steps) => {
  expect(await dryRun(await withVersionFile({}, EVERYTHING), { mode })).toEqual(steps);
});

test("it lists the steps of a release pull request", async () => {
  expect(await dryRun(await withProtectedBranch())).toEqual([
    "write VERSION and CHANGELOG.md",
    "make the release commit",
    "push it to the branch release-action/main",
    "open or update the release pull request",
  ]);
});

test("it lists the steps of a rollback", async () => {
  const github = await startAfterRelease("fix: a");
  const config = "floatingTags: major";
  await succeed(github, { inputs: { config } });
  github.commit("feat: b");
  await succeed(github, { inputs: { config } });
  expect(await dryRun(github, { config, mode: "rollback", version: "1.3.0" })).toEqual([
    "mark the Release of v1.3.0 as withdrawn",
    "make v1.2.4 Latest",
    "move v1 back",
  ]);
});

test("it lists the preview's comment", async () => {
  const { github, pull } = await withPullRequest({ title: "feat: a" });
  expect(await dryRun(github, {}, { event: pullRequestEvent(github, pull) })).toEqual([
    "put the preview into a comment",
  ]);
});

test("with --json the steps go to the log, and the output stays a Plan", async () => {
  const folder = clone(await startAfterRelease("feat: a"));
  const { stdout, stderr } = await runCli(folder, ["tag", "--dry-run", "--json"]);
  expect([JSON.parse(stdout).packages[0].tag, stepsIn(stderr)]).toEqual(["v1.3.0", ["push the tag v1.3.0"]]);
});

test("a draft that is asked for does not hide the floating tags of a Release that is public already", async () => {
  const github = await startAfterRelease("feat: a");
  await succeed(github);
  github.commit("fix: b");
  github.tag("v1.3.1");
  github.releases.push({ ...github.release("v1.3.0"), id: 1, tag_name: "v1.3.1", assets: [] });
  const inputs = { draft: true, config: "floatingTags: major\nhooks: {success: exit 0}" };
  expect(await dryRun(github, inputs, { event: tagEvent(github, "v1.3.1") })).toContain("move v1");
});

test("it lists only the assets that the Release lacks, and a second rollback has nothing left", async () => {
  const github = await startAfterRelease("feat: a");
  await succeed(github, { files: { "a.zip": "a" }, inputs: { assets: "*.zip", draft: true } });
  github.requests = [];
  const { log } = await succeed(github, {
    files: { "a.zip": "a", "b.zip": "b" },
    inputs: { assets: "*.zip", "dry-run": true },
  });
  expect(stepsIn(log)).toEqual(["attach b.zip to v1.3.0", "publish the Release of v1.3.0"]);
  await succeed(github);
  github.commit("feat: b");
  await succeed(github);
  await succeed(github, { inputs: { mode: "rollback", version: "1.4.0" } });
  expect(await dryRun(github, { mode: "rollback", version: "1.4.0" })).toEqual([]);
});
