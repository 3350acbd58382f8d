import { describesDependency } from "../plan/labels.js";
import type { Preview } from "../plan/plan-preview.js";
import type { Package, PullRequest } from "../plan/types.js";
import { listOf } from "../support/words.js";

const DEFAULT_LABELS = { major: "major", minor: "minor", patch: "patch", skip: "skip-release" } as const;
const PREFIXES = ["feat!:", "feat:", "fix:", "chore:"];

function labelsToOffer({ labels }: Package, pullRequest: PullRequest): string[] {
  if (!labels) return [];
  return (["major", "minor", "patch", "skip"] as const).flatMap((level) => {
    const usual = DEFAULT_LABELS[level];
    const names = labels[level] ?? [usual, `semver:${usual}`];
    return names.find((name) => !describesDependency(name, pullRequest.author)) ?? [];
  });
}

/** What would change the bump, as words that complete "To change it, …". `quote` sets off what is to be typed. */
export function advice(
  { chosen, titleCounts }: Preview,
  settings: Package,
  pullRequest: PullRequest | null,
  quote: (text: string) => string,
): string | undefined {
  const oneOf = (words: readonly string[]): string => listOf(words.map(quote), "or");
  const labels = pullRequest ? labelsToOffer(settings, pullRequest) : [];
  const deciding = chosen.own.find((change) => change.pullRequest?.number === pullRequest?.number)?.label;
  if (deciding !== undefined) {
    const others = labels.filter((label) => label.toLowerCase() !== deciding.toLowerCase());
    return `remove the label ${quote(deciding)}${others.length > 0 ? `, or replace it with ${oneOf(others)}` : ""}`;
  }
  const ways = [
    ...(labels.length > 0 ? [`add the label ${oneOf(labels)}`] : []),
    ...(settings.commits ? [`start ${titleCounts ? "the title" : "a commit's message"} with ${oneOf(PREFIXES)}`] : []),
  ];
  return ways.length > 0 ? ways.join(", or ") : undefined;
}
