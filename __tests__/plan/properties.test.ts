import { expect, test } from "@jest/globals";
import fc from "fast-check";
import semver from "semver";
import { answerer } from "../../src/history/depth.js";
import { rangeOf, reachableFrom } from "../../src/plan/graph.js";
import { since } from "../support/history.js";

const SEEDED = { seed: 20261220, numRuns: 300 };
const LEVELS = ["none", "patch", "minor", "major"];
const MESSAGES = { "docs: a": 0, "fix: b": 1, "perf(x): c": 1, "feat: d": 2, "fix!: e": 3, "Plain words": undefined };
const LABELS = { "skip-release": 0, patch: 1, "semver:minor": 2, MAJOR: 3 };

const message = fc.constantFrom(...Object.keys(MESSAGES));
const label = fc.option(fc.constantFrom(...Object.keys(LABELS)), { nil: undefined, freq: 2 });
const change = fc.record({
  title: message,
  commits: fc.array(message, { minLength: 1, maxLength: 3 }),
  label,
  closed: label,
  mentioned: label,
  merge: fc.boolean(),
});
const changes = fc.array(change, { maxLength: 6 });

function build(list) {
  const history = since("v1.2.3");
  for (const { label, closed, mentioned, ...rest } of list) {
    const body = `See #${history.issue([mentioned ?? "question"]).number}`;
    history.pullRequest({ ...rest, body, labels: [label ?? "other"], closes: [history.issue([closed ?? "bug"])] });
  }
  return history;
}

/** The documented order of precedence, written down a second time. */
function expectedLevel({ title, commits, label, closed, mentioned }) {
  const fitting = commits.filter((each) => MESSAGES[each] !== undefined);
  const second = [LABELS[closed], ...(fitting.length > 0 ? fitting : [title]).map((each) => MESSAGES[each])].filter(
    (level) => level !== undefined,
  );
  return LABELS[label] ?? (second.length > 0 ? Math.max(...second) : LABELS[mentioned]) ?? 0;
}

test("the version is the previous one raised by the highest change, in any order", () => {
  fc.assert(
    fc.property(changes, (list) => {
      const bump = LEVELS[Math.max(0, ...list.map(expectedLevel))];
      const version = bump === "none" ? "1.2.3" : semver.inc("1.2.3", bump);
      expect(build(list).plan()).toMatchObject({ bump, version });
      expect(build(list.toReversed()).plan().version).toBe(version);
    }),
    SEEDED,
  );
});

test("planning again after a release finds nothing", () => {
  fc.assert(
    fc.property(changes, (list) => {
      const history = build(list);
      const first = history.plan();
      if (first.pending) history.tag(first.tag);
      expect(history.plan()).toMatchObject({ pending: false, version: first.version });
    }),
    SEEDED,
  );
});

test("a commit and its revert leave the version as it was, and every commit is accounted for once", () => {
  fc.assert(
    fc.property(changes, message, (list, title) => {
      const history = build(list);
      const before = history.plan().version;
      history.commit(`Revert "${title}"\n\nThis reverts commit ${history.commit(title)}.`);
      const { version, changes, ignored } = history.plan();
      expect(version).toBe(before);
      expect([...changes, ...ignored].flatMap(({ commits }) => commits).sort()).toEqual(
        [...history.graph.keys()].slice(1).sort(),
      );
    }),
    SEEDED,
  );
});

test("an answer that is final on part of a history is the answer on the whole", () => {
  let finalOnPart = 0;
  const steps = fc.array(fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 2 }), {
    minLength: 8,
    maxLength: 20,
  });
  fc.assert(
    fc.property(
      steps,
      fc.array(fc.nat(12), { minLength: 1, maxLength: 3 }),
      fc.array(fc.nat(20), { minLength: 1, maxLength: 4 }),
      (parents, tagged, cuts) => {
        const whole = new Map(
          parents.map((back, at) => [
            `${at}`,
            back.map((step) => `${at + step}`).filter((sha) => sha < parents.length),
          ]),
        );
        const shallow = new Set(cuts.map(String));
        const candidates = tagged.map(String).filter((sha) => whole.has(sha));
        const cutOff = new Map([...whole].map(([sha, own]) => [sha, shallow.has(sha) ? [] : own]));
        const known = reachableFrom(cutOff, ["0", ...candidates]);
        const part = new Map([...cutOff].filter(([sha]) => known.has(sha)));
        if (!answerer(part, shallow)({ heads: ["0"], candidates }).isFinal) return;
        const resultOn = (graph) => {
          const previous = candidates.find((sha) => reachableFrom(graph, ["0"]).has(sha));
          return { previous, range: rangeOf(graph, ["0"], previous ? [previous] : []).sort() };
        };
        if (part.size < [...reachableFrom(whole, ["0"])].length) finalOnPart += 1;
        expect(resultOn(part)).toEqual(resultOn(whole));
      },
    ),
    { ...SEEDED, numRuns: 5000 },
  );
  expect(finalOnPart).toBeGreaterThan(100);
});
