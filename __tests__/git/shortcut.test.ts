import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@jest/globals";
import { git, lines } from "../support/git.js";
import { startAfterRelease, startGitHub } from "../support/github/server.js";
import { checkOut, runAction, runProcess, succeed } from "../support/runner.js";

const isOurs = ({ headers }) => headers["user-agent"] === "git/release-action";
const isFetch = ({ body }) => body.includes("command=fetch");
const chores = (amount) => Array.from({ length: amount }, (_, at) => `chore: ${at}`);
const edgeOf = (workspace) => lines(fs.readFileSync(path.join(workspace, ".git/shallow"), "utf8")).sort();

test.each([
  ["an error", { status: 500, body: "no" }],
  ["a page", { body: "<html>Sign in</html>" }],
  ["half a list", { body: Buffer.from(`003d${"1".repeat(40)} refs/heads/main\n`) }],
])("where the short way to the refs gives %s, git lists them", async (_name, answer) => {
  const github = await startAfterRelease("fix: a");
  github.intercept = (request, proceed) => (isOurs(request) ? answer : proceed());
  expect((await succeed(github)).outputs.version).toBe("1.2.4");
});

const flipped = (body, at) => Buffer.from(body).fill(body[at] ^ 0xff, at, at + 1);
const beforeEnd = (body, text) => Buffer.concat([body.subarray(0, -4), Buffer.from(`${text}0000`)]);

test.each([
  ["is cut short", (body) => body.subarray(0, -40)],
  ["lacks its end", (body) => body.subarray(0, -4)],
  ["is damaged", (body) => flipped(body, body.indexOf("PACK") + 40)],
  ["ends in an error", (body) => beforeEnd(body, "000a\u0003fatal")],
  ["is a refusal", () => Buffer.from("000bERR no\n0000")],
  ["has a line that is not understood", (body) => Buffer.concat([Buffer.from("0008new\n"), body])],
])("where the answer to the short fetch %s, git fetches and the clone stays sound", async (_name, spoil) => {
  const github = await startAfterRelease("feat!: a");
  github.commits(chores(5));
  github.intercept = async (request, proceed) => {
    const answer = await proceed();
    return isOurs(request) && isFetch(request) ? { ...answer, body: spoil(answer.body) } : answer;
  };

  const { outputs, workspace } = await succeed(github);

  expect(outputs.version).toBe("2.0.0");
  expect(github.requests.filter(isFetch).map(isOurs)).toEqual([true, false]);
  git(workspace, ["fsck"]);
});

test("a server that cannot leave out file contents is fetched from by git, and still lists its refs the short way", async () => {
  const github = await startAfterRelease("fix: a");
  github.git(["config", "uploadpack.allowFilter", "false"]);
  // The stand-in would otherwise name the abilities of the first repository that it served.
  github.intercept = async (request, proceed) => {
    const answer = await proceed();
    if (!request.url.search.includes("upload-pack")) return answer;
    const body = answer.body.toString().replace(" filter", " fitter");
    return { ...answer, body: Buffer.from(body) };
  };
  expect((await succeed(github)).outputs.version).toBe("1.2.4");
  const listings = github.requests.filter(({ body }) => body.includes("command=ls-refs"));
  expect(listings.map(isOurs)).toEqual([true, true, true, true]);
});

test("with merges across its end, the history has the commits that git would fetch", async () => {
  const github = await startGitHub();
  github.commits(chores(20));
  const early = [1, 2, 3].map((at) => github.openPullRequest({ title: `fix: ${at}`, commits: chores(4 * at) }));
  for (const pull of early) {
    github.commits(chores(2));
    github.merge(pull, "merge");
  }
  github.commits(chores(52));
  github.tag("v1.2.3", "main", { annotated: true });
  github.commit("fix: a");
  const twin = checkOut(github);
  await runProcess("git", ["fetch", "--depth=64", "--no-tags", "origin", github.tip()], { cwd: twin });

  const { workspace } = await succeed(github);

  const history = (folder) => lines(git(folder, ["rev-list", "HEAD"])).sort();
  expect(history(workspace)).toEqual(history(twin));
  expect(edgeOf(workspace).length).toBeGreaterThan(1);
  expect(edgeOf(twin)).toEqual(expect.arrayContaining(edgeOf(workspace)));
  git(workspace, ["fsck"]);
});

test("a lock that another git holds on the history is respected, and nothing is released", async () => {
  const github = await startAfterRelease("fix: a");
  const workspace = checkOut(github);
  const lock = path.join(workspace, ".git/shallow.lock");
  fs.writeFileSync(lock, "theirs");

  const { code, log } = await runAction(github, { workspace });

  expect([code, log, github.writes.length]).toEqual([1, expect.stringContaining("shallow.lock"), 0]);
  expect([fs.readFileSync(lock, "utf8"), edgeOf(workspace)]).toEqual(["theirs", [github.tip()]]);
});

test("what another fetch does to the history meanwhile is kept", async () => {
  const github = await startAfterRelease("fix: a");
  github.git(["branch", "side", "main"]);
  github.commits(chores(3), { branch: "side" });
  const workspace = checkOut(github);
  github.intercept = (request, proceed) => {
    if (isOurs(request) && isFetch(request))
      git(workspace, ["fetch", "--depth=1", "--no-tags", pathToFileURL(github.folder).href, "side:side"]);
    return proceed();
  };

  expect((await succeed(github, { workspace })).outputs.version).toBe("1.2.4");

  expect(edgeOf(workspace)).toEqual([github.tip("side")]);
});

test("a checkout that was made without file contents is fetched into the short way too, and keeps its filter", async () => {
  const github = await startAfterRelease("fix: a");
  const workspace = checkOut(github);
  git(workspace, ["config", "remote.origin.promisor", "true"]);
  git(workspace, ["config", "remote.origin.partialclonefilter", "blob:none"]);

  expect((await succeed(github, { workspace })).outputs.version).toBe("1.2.4");

  expect(github.requests.filter(isFetch).map(isOurs)).toEqual([true]);
  expect(git(workspace, ["config", "remote.origin.partialclonefilter"])).toBe("blob:none");
});
