import { parseMessage, type Message } from "../commits/parse-message.js";
import type { PullRequest } from "../hosts/types.js";
import { decidingLabel, describesDependency } from "../plan/labels.js";
import type { History, Package } from "../plan/types.js";
import { listOf } from "../support/text.js";
import { candidateCommits, type MergeCandidate } from "./simulate-merge.js";

/** What the author can do to change what a merge releases. Each was tried on the planner, so none is idle advice. */
export interface Suggestions {
  /** The label that decides now. */
  label: string | undefined;
  /** Labels to add, or to use in its place. */
  labels: string[];
  titlePrefixes: string[];
  /** For the commits' messages, where no title would help. */
  messagePrefixes: string[];
}

const USUAL_LABELS = { major: "major", minor: "minor", patch: "patch", skip: "skip-release" } as const;
/** The usual beginnings under the built-in conventions. Those that the package's own does not read are never offered. */
const PREFIX_SETS = [
  ["feat!:", "feat:", "fix:", "chore:"],
  [":boom:", ":sparkles:", ":bug:", ":memo:"],
  ["Breaking:", "New:", "Fix:", "Chore:"],
  ["[[FEAT]]", "[[FIX]]", "[[CHORE]]"],
  ["[FEATURE beta]", "[BUGFIX beta]", "[DOC beta]"],
];

function suggestLabels(
  { labels: names }: Package,
  pullRequest: PullRequest,
  works: (changed: PullRequest) => boolean,
): Pick<Suggestions, "label" | "labels"> {
  if (!names) return { label: undefined, labels: [] };
  const counts = (label: string): boolean => !describesDependency(label, pullRequest.author);
  const offers = Object.entries(USUAL_LABELS).flatMap(
    ([level, usual]) => (names[level as keyof typeof USUAL_LABELS] ?? [usual, `semver:${usual}`]).find(counts) ?? [],
  );
  const labels = offers.filter((label) => works({ ...pullRequest, labels: [label] }));
  return { label: decidingLabel(pullRequest.labels.filter(counts), names)?.label, labels };
}

/** `differs` tells whether a changed history and candidate would release something else. */
export function findSuggestions(
  base: History,
  candidate: MergeCandidate,
  settings: Package,
  differs: (base: History, candidate: MergeCandidate) => boolean,
): Suggestions {
  const { pullRequest } = candidate;
  const read = (prefix: string): Message => parseMessage(`${prefix} x`, null, settings.grammar);
  const understood = (set: string[]): number => new Set(set.map((prefix) => read(prefix).says?.bump ?? "none")).size;
  const best = PREFIX_SETS.reduce((winner, set) => (understood(set) > understood(winner) ? set : winner));
  const prefixes = best.filter((prefix) => read(prefix).says);
  const works = (changed: PullRequest): boolean => differs(base, { ...candidate, pullRequest: changed });
  const titlePrefixes = pullRequest ? prefixes.filter((prefix) => works({ ...pullRequest, title: `${prefix} x` })) : [];
  const reworded = (prefix: string): History => {
    const commits = candidateCommits(base, candidate).map(
      (commit) => [commit.sha, { ...commit, message: `${prefix} x` }] as const,
    );
    return { ...base, commits: new Map([...base.commits, ...commits]) };
  };
  return {
    ...(pullRequest ? suggestLabels(settings, pullRequest, works) : { label: undefined, labels: [] }),
    titlePrefixes,
    messagePrefixes: titlePrefixes.length > 0 ? [] : prefixes.filter((prefix) => differs(reworded(prefix), candidate)),
  };
}

/** Words that complete "To change it, …", if anything would. `quote` sets off what is to be typed. */
export function advice(
  { label, labels, titlePrefixes, messagePrefixes }: Suggestions,
  quote: (text: string) => string,
): string | undefined {
  const way = (action: string, choices: readonly string[]): string[] =>
    choices.length > 0 ? [`${action} ${listOf(choices.map(quote), "or")}`] : [];
  const ways = [
    ...way(label === undefined ? "add the label" : `replace the label ${quote(label)} with`, labels),
    ...way("start the title with", titlePrefixes),
    ...way("reword the commits as", messagePrefixes),
  ];
  return ways.length > 0 ? ways.join(", or ") : undefined;
}
