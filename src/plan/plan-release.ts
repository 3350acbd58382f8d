import { ReleaseError } from "../support/errors.js";
import { shortSha } from "../support/words.js";
import { findBaseline, type Baseline } from "./baseline.js";
import { strongest } from "./bump.js";
import { collectChanges } from "./collect-changes.js";
import { entriesOf } from "./entries.js";
import { reachableFrom, reversed } from "./graph.js";
import { nextVersion } from "./next-version.js";
import type { Decision, History, Package, PlanRequest } from "./types.js";
import { bumpBetween, channelOf, formatTag, increment, isStable, versionTags, type VersionTag } from "./versions.js";

/** Why this branch makes no releases, if it makes none. */
export function whyBranchHolds({
  branch,
  defaultBranch,
}: Pick<History, "branch" | "defaultBranch">): string | undefined {
  if (branch === null) return "the checkout is on no branch (check one out, or name it with --branch)";
  if (defaultBranch === null) return /^(?:main|master)$/.test(branch) ? undefined : `${branch} is not main or master`;
  return branch === defaultBranch ? undefined : `${branch} is not the default branch, ${defaultBranch}`;
}

/** The first release of a later commit that contains this one. */
function supersedingRelease({ graph, head }: History, { tags, previous }: Baseline): VersionTag | undefined {
  const higher = tags.filter((tag) => isStable(tag) && (!previous || tag.semver.compare(previous.semver) > 0));
  if (higher.length === 0) return undefined;
  const later = reachableFrom(reversed(graph), [head]);
  return higher.findLast(({ sha }) => later.has(sha));
}

function assertUnused(version: string, { tags }: Baseline): void {
  const holder = tags.find((tag) => tag.semver.compare(version) === 0);
  if (!holder) return;
  let free = increment(version, "patch");
  while (tags.some((tag) => tag.semver.compare(free) === 0)) free = increment(free, "patch");
  throw new ReleaseError(
    `The next version is ${version}, but the tag ${holder.name} already holds it, on commit ${shortSha(holder.sha)}, ` +
      "which is not in this branch's history. A version is never reused or moved.",
    `Merge ${holder.name} into this branch, or choose a free version with the version input or a commit with the ` +
      `footer "Release-As: ${free}".`,
  );
}

/** A first release in a repository that has version tags is seldom meant, and cannot be taken back. */
function doubtFirstRelease({ tags }: History, { tagFormat }: Package, { reachable }: Baseline): string[] {
  const versioned = tags.filter(({ name }) => /\d\.\d/.test(name));
  const tag = versioned.findLast(({ sha }) => reachable.has(sha)) ?? versioned.at(-1);
  if (!tag) return [];
  const [fitting] = versionTags([tag], tagFormat);
  const why = !fitting
    ? `does not have the form ${tagFormat} with three numbers. To go on from it, set tag-format or initialVersion`
    : `${isStable(fitting) ? "is not in this branch's history" : "is a prerelease"}. To go on from it, set initialVersion`;
  return [`This is a first release, because the tag ${tag.name} ${why}.`];
}

function planPackage(history: History, settings: Package, request: PlanRequest): Decision {
  const asked = request.existing?.get(settings.name);
  const baseline = findBaseline(history, settings, asked?.tag);
  const { previous, existing } = baseline;
  const collected = collectChanges(entriesOf(history, baseline.range), settings, history);
  const { changes, ignored, warnings } = collected;
  if (previous && baseline.rewrite) {
    const equivalent = shortSha(baseline.rewrite.equivalent);
    warnings.push(
      `History was rewritten: this branch no longer has ${previous.name}. Going on from its equivalent, commit ${equivalent}.`,
    );
  }
  const common = {
    package: settings,
    previousVersion: previous?.version ?? null,
    previousTag: previous?.name ?? null,
    changes,
    ignored,
    warnings,
  };
  const withVersion = (version: string, tag: string, sha: string): Omit<Decision, "release" | "pending" | "reason"> => {
    const bump = bumpBetween(previous?.version ?? "0.0.0", version);
    return { ...common, bump, version, tag, sha, channel: channelOf(version) };
  };
  const nothing = (reason: string): Decision => ({
    ...common,
    release: "none",
    pending: false,
    bump: "none",
    version: previous?.version ?? "0.0.0",
    tag: previous?.name ?? formatTag(settings.tagFormat, "0.0.0"),
    sha: previous?.sha ?? null,
    channel: null,
    reason,
  });

  if (asked && existing) {
    const state = asked.pending
      ? "is tagged, and its release is still to be finished"
      : "is the release of this commit";
    const described = withVersion(existing.version, existing.name, existing.sha);
    return { ...described, release: "existing", pending: asked.pending, reason: `${existing.name} ${state}.` };
  }
  const hold = request.hold ?? whyBranchHolds(history);
  if (hold) return nothing(`No release: ${hold}.`);
  const newer = supersedingRelease(history, baseline);
  if (newer) return nothing(`No release: ${newer.name}, on a newer commit, already contains this one.`);

  const { version, reason } = nextVersion(collected, baseline, settings, request);
  if (version === null) return nothing(reason);
  assertUnused(version, baseline);
  const described = withVersion(version, formatTag(settings.tagFormat, version), history.head);
  if (!previous && version === settings.initialVersion)
    warnings.push(...doubtFirstRelease(history, settings, baseline));
  // A first release has no earlier version to differ from, so its bump is what its changes ask for.
  const asksFor = request.bump ?? strongest(changes)?.bump ?? "none";
  const bump = previous || asksFor === "none" ? described.bump : asksFor;
  return { ...described, bump, release: "new", pending: true, reason };
}

/** The one way to compute versions: a pure function of history, settings and overrides. */
export function planRelease(history: History, packages: readonly Package[], request: PlanRequest = {}): Decision[] {
  return packages.map((settings) => planPackage(history, settings, request));
}
