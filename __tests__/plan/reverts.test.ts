import { expect, test } from "@jest/globals";
import { since } from "../support/history.js";

const revertOf = (title, sha) => `Revert "${title}"\n\nThis reverts commit ${sha}.`;
const titles = (history) => history.plan().changes.map(({ title }) => title);

test("a commit and its revert cancel, and the plan says so", () => {
  const history = since("v1.2.3", "fix: a");
  const feature = history.commit("feat!: b");
  const revert = history.commit(revertOf("feat!: b", feature.slice(0, 8)));
  expect(history.plan()).toMatchObject({
    version: "1.2.4",
    changes: [{ title: "fix: a" }],
    ignored: [
      { commits: [feature], why: `reverted by ${revert.slice(0, 7)}` },
      { commits: [revert], why: `reverts ${feature.slice(0, 7)}, which was never released` },
    ],
  });
});

test("reverting the revert brings the commit back", () => {
  const history = since("v1.2.3", "feat: b");
  history.commit(revertOf("feat: b", history.head));
  history.commit(`Reapply "feat: b"\n\nThis reverts commit ${history.head}.`);
  expect(titles(history)).toEqual(["feat: b"]);
});

test("reverting a released commit is a patch, even if a new commit has the same title", () => {
  const history = since("v1.2.3");
  const released = history.head;
  history.commit("fix: typo");
  history.commit(revertOf("fix: typo", released));
  expect(titles(history)).toEqual(["fix: typo", 'Revert "fix: typo"']);
});

test("a squashed revert that lost the hash is matched by its pull request, labels and all", () => {
  const history = since("v1.2.3");
  const { number } = history.pullRequest({ title: "Add b", commits: ["wip", "more"], labels: ["major"] });
  history.pullRequest({
    title: 'Revert "Add b"',
    commits: ['Revert "Add b" (#2)'],
    body: `Reverts acme/widget#${number}`,
  });
  expect(history.plan()).toMatchObject({ pending: false, changes: [] });
});

test("without a pull request, it is matched by the title", () => {
  expect(titles(since("v1.2.3", "feat: b (#1)", 'Revert "feat: b" (#2)'))).toEqual([]);
  expect(titles(since("v1.2.3", "feat: b (#1)", "revert: feat: b"))).toEqual([]);
});

test("a revert never cancels a later commit", () => {
  expect(since("v1.2.3", 'Revert "feat: b"', "feat: b").plan().version).toBe("1.3.0");
});

test.each([
  ["first", "1.2.4", ["fix: on main"]],
  ["second", "2.0.0", ["feat!: merged"]],
])("reverting a merge to its %s parent keeps that side", (side, version, kept) => {
  const history = since("v1.2.3");
  const base = history.head;
  const parents = { first: history.commit("fix: on main"), second: history.commit("feat!: merged", [base]) };
  const merge = history.commit("Merge branch 'topic'", Object.values(parents));
  history.commit(revertOf("Merge branch 'topic'", `${merge}, reversing\nchanges made to ${parents[side]}`));
  expect([history.plan().version, titles(history)]).toEqual([version, kept]);
});

test("reverting a merge cancels all that it brought", () => {
  const history = since("v1.2.3");
  const { shas } = history.pullRequest({
    title: "Add b",
    commits: ["feat: b", "fix: c"],
    labels: ["major"],
    merge: true,
  });
  history.pullRequest({
    title: 'Revert "Add b"',
    commits: [revertOf("Add b", shas.at(-1))],
    labels: ["patch"],
    merge: true,
  });
  expect(history.plan()).toMatchObject({ pending: false, changes: [] });
});

test("reverting part of a pull request leaves the rest", () => {
  const history = since("v1.2.3");
  const { shas } = history.pullRequest({ commits: ["feat: b", "fix: c"], merge: true });
  history.commit(revertOf("feat: b", shas[0]));
  expect(history.plan().version).toBe("1.2.4");
});

test("within a rebased pull request, whose hashes changed, they still cancel", () => {
  const history = since("v1.2.3");
  history.pullRequest({ commits: ["feat: b", revertOf("feat: b", "f".repeat(40)), "fix: c"] });
  expect(history.plan().version).toBe("1.2.4");
});

test("a revert of both a released and a new commit stays a patch", () => {
  const history = since("v1.2.3");
  const released = history.head;
  history.commit(`${revertOf("both", history.commit("feat: b"))}\nThis reverts commit ${released}.`);
  expect(history.plan().version).toBe("1.2.4");
});

test("a reverted Release-As footer is void", () => {
  const history = since("v1.2.3", "fix: a", "chore: b\n\nRelease-As: 9.0.0");
  history.commit(revertOf("chore: b", history.head));
  expect(history.plan().version).toBe("1.2.4");
});

test.each([
  ["revert: let us never speak of it\n\nRefs: SHA", "1.2.3"],
  ["fix: back out b\n\nThis reverts commit SHA.", "1.2.4"],
  ["fix: back out b\n\nThis reverts commit SHA in part.", "2.0.0"],
  ['Revert "feat!: b" and do it properly (#2)\n\nThis reverts commit SHA.', "1.2.4"],
  ['Revert "feat!: b" (#2)\n\nThis reverts commit SHA.\n\n* fix: do it properly', "1.2.4"],
  ["revert: only the JSON part\n\nReverts #1 in part.", "2.0.0"],
])("%j after a breaking commit gives %s", (message, version) => {
  const history = since("v1.2.3", "feat!: b (#1)");
  history.commit(message.replace("SHA", history.head));
  expect(history.plan().version).toBe(version);
});

test("bringing back a breaking change after a release warns", () => {
  expect(since("v1.2.3", 'Reapply "feat!: b"').plan().warnings).toEqual([
    expect.stringContaining("brings back a major change"),
  ]);
});
