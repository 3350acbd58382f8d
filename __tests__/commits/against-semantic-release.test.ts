import { expect, test } from "@jest/globals";
import { analyzeCommits } from "@semantic-release/commit-analyzer";
import fc from "fast-check";
import { since } from "../support/history.js";
import { settingsFor } from "../support/local.js";
import { variants } from "../support/variants.js";

const context = { cwd: process.cwd(), logger: { log: () => undefined } };

async function both(preset, rules, messages) {
  const history = since("v1.2.3", ...messages);
  const commits = [...history.commits.values()]
    .slice(1)
    .reverse()
    .map(({ sha, message }) => ({ hash: sha, message }));
  const theirs = await analyzeCommits({ preset, releaseRules: rules }, { ...context, commits });
  return {
    theirs: theirs || "none",
    ours: history.plan(await settingsFor({ commits: { convention: preset, rules } })).bump,
  };
}

const one = (...values) => fc.constantFrom(...values);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const types = one("feat", "fix", "perf", "docs", "chore", "deps");
const scopes = one("", "(core)", "(core-ui)", "(a/b)");
const words = one("add it", "mend the README", "use a/b");
const body = one("", "", "\n\nSome words", "\n\nCloses #7");
const footer = one("", "", "", "\n\nBREAKING CHANGE: gone");
const revert = one('Revert "old"\n\nThis reverts commit 0123456789abcdef.');

const MESSAGES = {
  angular: fc.oneof({ weight: 9, arbitrary: joined(types, scopes, one(": "), words, body, footer) }, revert),
  conventionalcommits: fc.oneof(
    { weight: 9, arbitrary: joined(types, scopes, one(": ", ": ", "!: "), words, body, footer) },
    revert,
  ),
  atom: joined(one(":bug: ", ":art: ", ":racehorse: ", ":penguin: "), words, footer),
  codemirror: joined(one("[vim] ", "[vim fix] ", "[css feat] "), words, footer),
  ember: joined(one("[BUGFIX beta] ", "[FEATURE x] ", "[DOC x] ", "[SECURITY y] "), words, footer),
  eslint: joined(one("Fix: ", "Update: ", "New: ", "Breaking: ", "Docs: "), words, footer),
  express: joined(one("deps: ", "perf: ", "docs: "), words, footer),
  jquery: joined(one("Core: ", "perf: "), words, footer),
  jshint: joined(one("[[FIX]] ", "[[FEAT]] ", "[[TEST]] "), words, footer),
};

const rule = fc.oneof(
  ...[
    { type: one("docs", "feat", "chore", "{docs,deps}", "!feat") },
    { type: types, scope: one("core", "core-*", "*") },
    { scope: one("core*", "a/*") },
    { subject: one("*README*", "use*") },
    { breaking: fc.boolean() },
    { revert: one(true) },
    { tag: one("Docs", "BUGFIX") },
    { emoji: one(":art:") },
    { component: one("Core") },
    { body: one("Some*") },
  ].map((criteria) =>
    fc.record({ ...criteria, release: one("major", "minor", "patch", false, null) }, { noNullPrototype: true }),
  ),
);

test.each(variants(Object.keys(MESSAGES)))(
  "with the preset %s, generated commits and rules get the same bump from both",
  async (preset) => {
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(
        // jshint writes its types in capitals, where ours match in any case on purpose.
        fc.array(
          rule.filter(({ type }) => preset !== "jshint" || !type),
          { maxLength: 4 },
        ),
        fc.array(fc.oneof({ weight: 9, arbitrary: MESSAGES[preset] }, words), { maxLength: 4 }),
        async (rules, messages) => {
          const { ours, theirs } = await both(preset, rules, messages);
          expect(ours).toBe(theirs);
          seen.add(ours);
        },
      ),
      { seed: 5, numRuns: 250 },
    );
    expect(seen.size).toBe(4);
  },
);

// The migration page lists each of these.
test.each([
  ["Feat: a", "none", "minor"],
  ["feat!: a", "none", "major"],
  ["fix: a\n\nBREAKING CHANGES: gone", "patch", "major"],
  ["fix: a\n\nBREAKING CHANGE: none", "major", "patch"],
  ["fix: a\n\n```\nBREAKING CHANGE: quoted\n```", "major", "patch"],
  ['Revert "feat: a" (#2)', "none", "patch"],
])("%j is %s there and, on purpose, %s here", async (message, theirs, ours) => {
  expect((await both("angular", [], [message])).theirs).toBe(theirs);
  expect(since("v1.2.3", message).plan().bump).toBe(ours);
});
