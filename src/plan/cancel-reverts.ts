import { shortSha } from "../support/words.js";
import { isBareMerge, type Entry } from "./entries.js";
import { broughtBy } from "./graph.js";
import { pullRequestNamedIn, withoutPullRequestNumber } from "./references.js";
import { revertedPullRequest, type Reverted } from "./reverted.js";
import type { Commit, History } from "./types.js";

interface Undone {
  entries: Entry[];
  /** False if it also undoes something that was released, which is a change of its own. */
  whole: boolean;
}

function hasTitle({ message }: Entry, title: string): boolean {
  // A number in the quoted title tells apart two changes that are otherwise called the same.
  return message.header === title || withoutPullRequestNumber(message.header) === title;
}

function findUndone(revert: Entry, reverted: Reverted, earlier: readonly Entry[], history: History): Undone {
  const withMerged = (targets: readonly string[]): Entry[] => {
    const shas = new Set(targets.flatMap((sha) => broughtBy(history.graph, sha)));
    return earlier.filter(({ commit }) => shas.has(commit.sha));
  };
  // In a monorepo a merge commit belongs to no package, so it is looked for among all.
  const mergeNamed = (start: string): Commit | undefined =>
    [...history.commits.values()].find(({ sha, parents }) => parents.length > 1 && sha.startsWith(start));
  const named = reverted.shas.map(
    (start) => earlier.find(({ commit }) => commit.sha.startsWith(start))?.commit ?? mergeNamed(start),
  );
  const byHash = named.map((commit) => withMerged(commit ? [commit.sha] : []));
  if (byHash.some((entries) => entries.length > 0))
    return { entries: byHash.flat(), whole: byHash.every((entries) => entries.length > 0) };

  if (reverted.title === "") return { entries: [], whole: false };
  if (reverted.shas.length > 0) {
    // A rebase merge changes the hashes, so within one pull request the title still finds the commit.
    const siblings = earlier.filter(
      ({ pullRequest }) => pullRequest && pullRequest.number === revert.pullRequest?.number,
    );
    return { entries: siblings.filter((entry) => hasTitle(entry, reverted.title)).slice(-1), whole: true };
  }

  const number = reverted.pullRequest ?? revertedPullRequest(revert.pullRequest?.body ?? "", history.repository);
  if (number !== undefined) {
    const numberOf = (entry: Entry): number | undefined =>
      entry.pullRequest?.number ?? pullRequestNamedIn(entry.message.header);
    return {
      entries: withMerged(earlier.filter((entry) => numberOf(entry) === number).map(({ commit }) => commit.sha)),
      whole: true,
    };
  }

  const sameTitle = earlier.findLast(
    (entry) => hasTitle(entry, reverted.title) || entry.pullRequest?.title === reverted.title,
  );
  if (!sameTitle) return { entries: [], whole: false };
  const isWholePullRequest = sameTitle.pullRequest?.title === reverted.title;
  const ofPullRequest = earlier.filter(({ pullRequest }) => pullRequest?.number === sameTitle.pullRequest?.number);
  return { entries: isWholePullRequest ? ofPullRequest : [sameTitle], whole: true };
}

/** The commits that cancel each other, each with the reason. */
export function cancelReverts(entries: readonly Entry[], history: History): Map<Entry, string> {
  const cancelled = new Map<Entry, string>();
  // Newest first, so that a revert which is itself reverted undoes nothing.
  for (const [index, revert] of [...entries.entries()].reverse()) {
    const reverted = revert.message.reverts;
    if (!reverted || cancelled.has(revert)) continue;
    // A pull request that is titled as a revert repeats its own commit's words in its merge commit.
    if (revert.commit.parents.length > 1 && reverted.shas.length === 0) continue;
    const earlier = entries.slice(0, index).filter((entry) => !cancelled.has(entry));
    const { entries: undone, whole } = findUndone(revert, reverted, earlier, history);
    const target = undone.findLast((entry) => !isBareMerge(entry)) ?? undone[0];
    if (!target) continue;
    for (const entry of undone) cancelled.set(entry, `reverted by ${shortSha(revert.commit.sha)}`);
    if (whole && reverted.isPure && !revert.message.breaking)
      cancelled.set(revert, `reverts ${shortSha(target.commit.sha)}, which was never released`);
  }
  return cancelled;
}
