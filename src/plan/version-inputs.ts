import { strongest, type Bump } from "../commits/bump.js";
import { isReleaseCommit } from "../release/state/release-commits.js";
import { shortSha } from "../support/text.js";
import { findBaseline, previousVersion, versionToBump, type Baseline } from "./baseline.js";
import { collectChanges, ignore, type Collected } from "./collect-changes.js";
import { entriesOf, type CommitEntry } from "./entries.js";
import { reachableFrom } from "./graph.js";
import { ownershipOf } from "./ownership.js";
import { squashesOf, withInsides, withoutCopies } from "./travel.js";
import type { Change, History, Ignored, Package } from "./types.js";
import { bumpBetween, coreOf, partsOf } from "./versions.js";

/** All that one package's version follows from. */
export interface VersionInputs {
  history: History;
  settings: Package;
  baseline: Baseline;
  /** Since the previous release, and since the last stable one. They differ only on a prerelease channel. */
  sincePrevious: Collected;
  sinceStable: Collected;
  /** What no stable release has yet, which sets the core of a prerelease. */
  sinceAhead: Collected;
}

/** Commits that touch other packages but name this one in a footer, in their place among its own. */
function withAddressed(own: CommitEntry[], history: History, settings: Package, addressed: string[]): CommitEntry[] {
  const entries = entriesOf(history, addressed, settings.grammar).filter(
    ({ commit, message, pullRequest }) =>
      message.releaseAs.some((value) => value.startsWith(`${settings.name}@`)) && !isReleaseCommit(commit, pullRequest),
  );
  if (entries.length === 0) return own;
  const bySha = new Map([...entries, ...own].map((entry) => [entry.commit.sha, entry]));
  return withInsides(history).flatMap((sha) => bySha.get(sha) ?? []);
}

/** The commits that are new to the branch, and whose changes the previous release has all the same. */
function releasedBefore(
  history: History,
  own: Package,
  { previous, reachable }: Baseline,
  commits: readonly string[],
): Ignored[] {
  const { travel, graph } = history;
  if (!travel || !previous) return [];
  const released = reachableFrom(graph, [previous.sha]);
  const isNew = (sha: string): boolean =>
    !released.has(sha) &&
    history.commits.has(sha) &&
    (reachable.has(sha) || squashesOf(travel, sha).some((squash) => !released.has(squash)));
  return entriesOf(
    history,
    commits.filter((sha) => travel.carriers.has(sha) && isNew(sha)),
    own.grammar,
  ).flatMap((entry) => {
    const carrier = travel.carriers.get(entry.commit.sha)?.find((sha) => released.has(sha));
    return carrier ? ignore(entry, `${previous.name} has it already, in commit ${shortSha(carrier)}`) : [];
  });
}

export function gatherInputs(
  history: History,
  settings: Package,
  packages: readonly Package[],
  existingTag: string | undefined,
): VersionInputs {
  const baseline = findBaseline(history, settings, existingTag);
  const ownership = settings.territory && ownershipOf(history, packages);
  const commits = ownership?.commits.get(settings.name) ?? withInsides(history);
  const isBelowOne = partsOf(versionToBump(baseline) ?? settings.initialVersion).major === 0;
  const early = {
    staysBelowOne: isBelowOne && settings.zeroMajor === "stay",
    lowersFeatures: isBelowOne && settings.zeroMinor === "patch",
  };
  const collect = (isWanted: (sha: string) => boolean): Collected => {
    const entries = entriesOf(history, withoutCopies(commits.filter(isWanted), history), settings.grammar);
    const collected = collectChanges(entries, { ...settings, ...early }, history);
    const addressed = ownership?.addressed.filter(isWanted) ?? [];
    return { ...collected, standing: withAddressed(collected.standing, history, settings, addressed) };
  };
  const sincePrevious = collect(baseline.isSincePrevious);
  const { isSincePrevious, isSinceStable } = baseline;
  const sinceStable = isSincePrevious === isSinceStable ? sincePrevious : collect(isSinceStable);
  sincePrevious.ignored.push(...releasedBefore(history, settings, baseline, commits));
  const sinceAhead = baseline.ahead ? collect(baseline.isSinceAhead) : sinceStable;
  return { history, settings, baseline, sincePrevious, sinceStable, sinceAhead };
}

export function withInduced(inputs: VersionInputs, induced: readonly Change[]): VersionInputs {
  const extend = (collected: Collected): Collected => ({ ...collected, changes: [...collected.changes, ...induced] });
  return {
    ...inputs,
    sincePrevious: extend(inputs.sincePrevious),
    sinceStable: extend(inputs.sinceStable),
    sinceAhead: extend(inputs.sinceAhead),
  };
}

/** Between two stable versions the numbers tell; otherwise the changes do. */
export function bumpTo(version: string, { baseline, sincePrevious }: VersionInputs, requested: Bump | undefined): Bump {
  const previous = previousVersion(baseline);
  const byNumbers = bumpBetween(previous ?? "0.0.0", version);
  const asked = requested ?? strongest(sincePrevious.changes)?.bump ?? "none";
  return asked === "none" || (previous && coreOf(previous) !== coreOf(version)) ? byNumbers : asked;
}
