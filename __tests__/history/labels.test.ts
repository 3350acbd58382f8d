import { expect, test } from "@jest/globals";
import { GITHUB } from "../support/github/project.js";
import { startGitHub } from "../support/github/server.js";
import { runAction, succeed } from "../support/runner.js";

const planned = async (github, inputs) =>
  (await succeed(github, { inputs: { mode: "plan", ...inputs } })).plan.packages[0];

async function released() {
  const github = await startGitHub();
  github.released("v1.2.3");
  return github;
}

test.each(["squash", "merge", "rebase"])(
  "a pull request merged by %s is one change, decided by its label",
  async (method) => {
    const github = await released();
    const pull = github.openPullRequest({ title: "Rework", commits: ["feat!: a", "wip"], labels: ["minor"] });
    github.commit("docs: meanwhile");
    github.merge(pull, method);
    const { plan, warnings } = await succeed(github, { inputs: { mode: "plan" } });
    expect(plan.packages[0]).toMatchObject({
      version: "1.3.0",
      changes: [{ title: "docs: meanwhile" }, { title: "Rework", pullRequest: 1, commits: pull.landed }],
    });
    expect(warnings).toHaveLength(method === "squash" ? 0 : 1);
  },
);

test.each(["squash", "merge"])(
  "a %s that GitHub has not linked yet is found by its message, with no wait",
  async (method) => {
    const github = await released();
    github.mergePullRequest({ title: "Rework", commits: ["feat: a", "fix: b"], labels: ["patch"], method });
    github.linkLag = Infinity;
    const { outputs, log } = await succeed(github);
    expect(outputs.version).toBe("1.2.4");
    expect(log).not.toContain("Waiting");
  },
);

test.each([
  ["a rebase", "rebase", undefined],
  ["a squash whose number was edited away", "squash", "feat: a"],
])("%s is waited for", async (_name, method, message) => {
  const github = await released();
  github.merge(github.openPullRequest({ title: "Rework", commits: ["feat: a", "fix: b"], labels: ["patch"] }), method, {
    message,
  });
  github.linkLag = 2;
  const { outputs, log } = await succeed(github);
  expect(outputs.version).toBe("1.2.4");
  expect(log).toContain("Waiting for GitHub to link commit");
});

test("a number that is nothing, an open pull request or an old one is harmless", async () => {
  const github = await startGitHub();
  github.commit("Start");
  const old = github.mergePullRequest({ title: "Old", labels: ["major"] });
  github.tag("v1.2.3");
  const open = github.openPullRequest({ title: "Open", labels: ["major"] });
  github.commits([
    `Follow up (#${old.number})`,
    `Prepare (#${open.number})`,
    "Tidy (#404)",
    "fix: a\n\nFixes #405, #1 and #99999999999",
  ]);
  expect(await planned(github)).toMatchObject({
    version: "1.2.4",
    changes: Array(4).fill({ pullRequest: null, issues: [] }),
  });
});

test("issues count when a commit closes or only mentions them", async () => {
  const github = await released();
  github.commits([`fix: a\n\nCloses #${github.issue(["minor"]).number}`, `Work on #${github.issue(["patch"]).number}`]);
  expect((await planned(github)).changes.map(({ why }) => why)).toEqual([
    "issue #1 is labelled minor",
    "mentioned issue #2 is labelled patch",
  ]);
});

test("pull requests and issues of other repositories do not count", async () => {
  const github = await released();
  const foreign = { kind: "Issue", number: 1, slug: "other/project", state: "OPEN", labels: ["major"] };
  github.mergePullRequest({ title: "fix: a", closes: [foreign] });
  github.add({
    kind: "PullRequest",
    slug: "fork/widget",
    state: "MERGED",
    labels: ["major"],
    closes: [],
    landed: [github.commit("fix: b")],
  });
  expect((await planned(github)).version).toBe("1.2.4");
});

test("labels, closed issues and links are read to their last page", async () => {
  const github = await released();
  const filler = Array.from({ length: 230 }, (_, index) => `area ${index}`);
  const issues = [...Array.from({ length: 120 }, () => github.issue()), github.issue([...filler, "minor"])];
  github.mergePullRequest({ title: "Close many", closes: issues });
  github.mergePullRequest({ title: "Label much", labels: [...filler, "major"] });
  const landed = [github.commit("Link often")];
  const pull = {
    kind: "PullRequest",
    title: "Link",
    base: "main",
    branch: "topic",
    body: "",
    author: null,
    closes: [],
    landed,
  };
  for (let count = 0; count < 15; count += 1) github.add({ ...pull, labels: [] });
  github.add({ ...pull, state: "MERGED", labels: ["patch"] });
  expect((await planned(github)).changes.map(({ bump }) => bump)).toEqual(["minor", "major", "patch"]);
});

test("200 labelled pull requests that each close an issue are released with at most 10 requests", async () => {
  const github = await released();
  const messages = Array.from({ length: 200 }, (_, index) => `Change ${index} (#${2 * index + 2})`);
  for (const [index, sha] of github.commits(messages, { committer: GITHUB }).entries()) {
    const closes = [github.issue([index === 7 ? "minor" : "bug"])];
    const fields = {
      title: `Change ${index}`,
      body: `Fixes #${closes[0].number}`,
      author: "contributor",
      base: "main",
      branch: "topic",
      closes,
    };
    github.add({
      kind: "PullRequest",
      state: "MERGED",
      ...fields,
      labels: [index === 7 ? "feature" : "patch"],
      mergeCommit: sha,
      landed: [sha],
    });
  }
  expect((await succeed(github)).outputs.version).toBe("1.3.0");
  expect(github.apiRequests.length).toBeLessThanOrEqual(10);
});

test("labels that cannot be read stop the run before any write, unless they are switched off", async () => {
  const github = await released();
  github.commit("feat: a");
  github.intercept = (request, proceed) =>
    request.isQuery ? { body: { errors: [{ message: "Out of order" }] } } : proceed();
  const { code, error } = await runAction(github);
  expect(code).toBe(1);
  expect(error).toContain('Cannot read the labels of pull requests and issues: GitHub answered "Out of order"');
  expect(github.writes).toEqual([]);
  expect((await succeed(github, { inputs: { config: "labels: false" } })).outputs.released).toBe("true");
});
