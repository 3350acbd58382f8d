import { ReleaseError } from "../support/errors.js";
import { listOf, shortSha } from "../support/text.js";
import type { Baseline } from "./baseline.js";
import { descendantsOf } from "./graph.js";
import type { History } from "./types.js";
import type { VersionInputs } from "./version-inputs.js";
import {
  cleanVersion,
  compareVersions,
  counterOf,
  increment,
  isInRange,
  isStable,
  versionTags,
  type VersionTag,
} from "./versions.js";

/** Whether a branch with this policy makes versions such as the tag's. */
export function isOfLine(tag: VersionTag, { prerelease, range }: Baseline["policy"]): boolean {
  return isInRange(tag.version, range) && (prerelease ? counterOf(tag)?.channel === prerelease : isStable(tag));
}

/** The first release of a later commit that contains this one. */
export function supersedingRelease({ graph, head }: History, baseline: Baseline): VersionTag | undefined {
  const { tags, previous, policy } = baseline;
  const counts = (tag: VersionTag): boolean =>
    isOfLine(tag, policy) || (isStable(tag) && isInRange(tag.version, policy.range));
  const higher = tags.filter((tag) => (!previous || tag.semver.compare(previous.semver) > 0) && counts(tag));
  if (higher.length === 0) return undefined;
  const later = descendantsOf(graph, head);
  return higher.findLast(({ sha }) => later.has(sha));
}

export function assertUnused(version: string, { tags }: Baseline): void {
  const holder = tags.find((tag) => tag.semver.compare(version) === 0);
  if (!holder) return;
  let free = increment(version, "patch");
  while (tags.some((tag) => tag.semver.compare(free) === 0)) free = increment(free, "patch");
  throw new ReleaseError(
    "version-taken",
    `The next version is ${version}, but the tag ${holder.name} already holds it, on commit ${shortSha(holder.sha)}, ` +
      "which is not in this branch's history. A version is never reused or moved.",
    `Merge ${holder.name} into this branch, or choose a free version with the version input or a commit with the ` +
      `footer "Release-As: ${free}".`,
  );
}

export function assertInRange(version: string, { history, baseline, sinceStable }: VersionInputs): void {
  const { stable, policy } = baseline;
  if (isInRange(version, policy.range)) return;
  const problem = `The branch ${history.branch ?? ""} releases only ${policy.range ?? ""}, but the next version would be ${version}`;
  const isInside = stable !== undefined && isInRange(stable.version, policy.range);
  const culprits = sinceStable.changes.filter(
    ({ bump }) => isInside && bump !== "none" && !isInRange(increment(stable.version, bump), policy.range),
  );
  if (culprits.length === 0) {
    throw new ReleaseError(
      "version-out-of-range",
      `${problem}${stable ? `, after ${stable.name}` : ""}.`,
      'Cut the branch from a release in its range, or name a version in it with the version input or a "Release-As" footer.',
    );
  }
  throw new ReleaseError(
    "version-out-of-range",
    `${problem}, because of ${listOf(culprits.slice(0, 5).map(({ title, why }) => `"${title}" (${why})`))}.`,
    "Revert that here, or lower it with a label on its pull request or with the bump input.",
  );
}

/** A first release in a repository that has version tags is seldom meant, and cannot be taken back. */
export function doubtFirstRelease({
  history,
  settings: { tagFormat, territory, name: own, declaredVersion = "", initialVersion },
  baseline: { reachable },
}: VersionInputs): string[] {
  const versioned = history.tags.filter(({ name }) =>
    territory ? name.startsWith(own) && /^\W?v?\d+\.\d/.test(name.slice(own.length)) : /\d\.\d/.test(name),
  );
  const tag = versioned.findLast(({ sha }) => reachable.has(sha)) ?? versioned.at(-1);
  const declared = cleanVersion(declaredVersion);
  if (!tag && declared && compareVersions(declared, initialVersion) > 0) {
    return [
      `${own} has no tag, so it starts at ${initialVersion}, although its manifest says ${declared}. Tag that version, or set initialVersion or baseline.`,
    ];
  }
  if (!tag) return [];
  const [fitting] = versionTags([tag], tagFormat);
  const why = !fitting
    ? `does not have the form ${tagFormat} with three numbers. To go on from it, set tag-format or initialVersion`
    : `${isStable(fitting) ? "is not in this branch's history" : "is a prerelease"}. To go on from it, set initialVersion`;
  return [`This is a first release, because the tag ${tag.name} ${why}.`];
}
