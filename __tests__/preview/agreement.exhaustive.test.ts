import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { startGitHub } from "../support/github/server.js";
import { preview } from "../support/preview.js";
import { succeed } from "../support/runner.js";

const METHODS = { squash: "Squash", merge: "Merge commit", rebase: "Rebase" };

const title = fc.constantFrom(
  "feat: a",
  "fix(ui): b",
  "docs: c",
  "Plain words",
  "More words",
  "refactor!: d",
  'Revert "feat: waiting"',
);
const body = fc.constantFrom(
  "",
  "",
  "",
  "BREAKING CHANGE: e",
  "Fixes #1",
  "See #1",
  "```\nBREAKING CHANGE: f\n```",
  "Release-As: 7.0.0",
);
const message = fc.tuple(title, body).map((parts) => parts.join("\n\n"));
const labels = fc.constantFrom([], [], [], [], [], ["patch"], ["minor"], ["skip-release"], ["bug"]);
const scenario = fc.record({
  title,
  body,
  labels,
  commits: fc.array(message, { minLength: 1, maxLength: 3 }),
  closed: labels,
  waiting: fc.subarray(["docs: waiting", "fix: waiting", "feat: waiting"], { maxLength: 1 }),
  isUpdated: fc.boolean(),
  config: fc.constantFrom("", "", "", "labels: false"),
  settings: fc.record({
    squashMergeCommitTitle: fc.constantFrom("COMMIT_OR_PR_TITLE", "PR_TITLE"),
    squashMergeCommitMessage: fc.constantFrom("COMMIT_MESSAGES", "PR_BODY", "BLANK"),
    mergeCommitTitle: fc.constantFrom("MERGE_MESSAGE", "PR_TITLE"),
    mergeCommitMessage: fc.constantFrom("PR_TITLE", "PR_BODY", "BLANK"),
  }),
});

/** What the comment promises for a method: its row, or the heading where all methods agree. */
function promised(comment, method) {
  const [, words] =
    new RegExp(`^\\| ${METHODS[method]} \\| (.*?) \\|`, "m").exec(comment) ??
    /^### Merging releases (.*)/m.exec(comment);
  return words === "nothing" ? "1.2.3" : words.replace("1.2.3 → ", "");
}

test("merging by each method releases the version that the preview showed for it", async () => {
  let disagreeing = 0;
  await fc.assert(
    fc.asyncProperty(scenario, async ({ closed, waiting, isUpdated, config, settings, ...fields }) => {
      const github = await startGitHub();
      Object.assign(github.settings, settings);
      github.released("v1.2.3");
      github.issue(["minor"]);
      const pull = github.openPullRequest({ ...fields, closes: [github.issue(closed)] });
      const base = github.commits(["chore: meanwhile", ...waiting]).at(-1);
      if (isUpdated)
        github.setHead(
          pull,
          github.inWorkTree(pull.head, (git) => git(["merge", "--no-edit", base])),
        );

      const { comment, outputs } = await preview(github, pull, { inputs: { config } });
      expect(outputs.version).toBe(promised(comment, "squash"));
      if (comment.includes("Merge method")) disagreeing += 1;
      for (const method of Object.keys(METHODS)) {
        github.setBranch("main", base);
        github.merge(pull, method);
        const { version, tag, released } = (await succeed(github, { inputs: { config } })).outputs;
        expect({ method, version }).toEqual({ method, version: promised(comment, method) });
        if (released === "true") github.git(["tag", "--delete", tag]);
        github.releases = [];
      }
    }),
    { seed: 11, numRuns: Number(process.env.PREVIEW_RUNS ?? 14), endOnFailure: true },
  );
  expect(disagreeing).toBeGreaterThan(2);
}, 900_000);
