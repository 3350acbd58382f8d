import { capitalized, shortSha } from "../support/words.js";
import { findBaseline } from "./baseline.js";
import { isHigher, strongest, type Bump } from "./bump.js";
import { collectChanges } from "./collect-changes.js";
import { entriesOf } from "./entries.js";
import { rangeOf } from "./graph.js";
import { assertInRange, assertUnused, doubtFirstRelease, isOfLine, supersedingRelease } from "./guards.js";
import { nextVersion, snapshotVersion, type Situation } from "./next-version.js";
import type { NextVersion } from "./overrides.js";
import { findAgreement } from "./release-commits.js";
import type { Decision, History, Package, PlanRequest } from "./types.js";
import {
  bumpBetween,
  channelOf,
  compareVersions,
  coreOf,
  formatTag,
  isPrerelease,
  partsOf,
  versionTags,
} from "./versions.js";

function survey(history: History, settings: Package, existingTag: string | undefined): Situation {
  const baseline = findBaseline(history, settings, existingTag);
  const { stable, range, stableRange } = baseline;
  const staysBelowOne =
    settings.zeroMajor === "stay" && partsOf(stable?.version ?? settings.initialVersion).major === 0;
  const collect = (commits: string[]): Situation["recent"] =>
    collectChanges(entriesOf(history, commits, settings.grammar), { ...settings, staysBelowOne }, history);
  const recent = collect(range);
  return { history, settings, baseline, recent, unstable: range === stableRange ? recent : collect(stableRange) };
}

/** The decision that nothing is released. */
function current({ settings, baseline, recent }: Situation, reason: string): Decision {
  const { previous, stable, rewrite, policy } = baseline;
  const rewritten =
    stable &&
    rewrite &&
    `History was rewritten: this branch no longer has ${stable.name}. Going on from its equivalent, commit ${shortSha(rewrite.equivalent)}.`;
  return {
    package: settings,
    release: "none",
    pending: false,
    bump: "none",
    previousVersion: previous?.version ?? null,
    previousTag: previous?.name ?? null,
    version: previous?.version ?? "0.0.0",
    tag: previous?.name ?? formatTag(settings.tagFormat, "0.0.0"),
    sha: previous?.sha ?? null,
    channel: previous && isOfLine(previous, policy) ? policy.channel : null,
    policy,
    reason,
    changes: recent.changes,
    ignored: recent.ignored,
    warnings: [...recent.warnings, ...(rewritten ? [rewritten] : [])],
  };
}

/** Between two stable versions the numbers tell; otherwise the changes do. */
function bumpTo(version: string, { baseline: { previous }, recent }: Situation, requested: Bump | undefined): Bump {
  const byNumbers = bumpBetween(previous?.version ?? "0.0.0", version);
  const asked = requested ?? strongest(recent.changes)?.bump ?? "none";
  return asked === "none" || (previous && coreOf(previous.version) !== coreOf(version)) ? byNumbers : asked;
}

function withVersion(situation: Situation, version: string, reason: string, request: PlanRequest): Decision {
  const { history, settings, baseline } = situation;
  const { policy } = baseline;
  const isPolicys = isPrerelease(version)
    ? policy.prerelease !== null && version.includes(`-${policy.prerelease}.`)
    : !policy.prerelease;
  return {
    ...current(situation, reason),
    bump: bumpTo(version, situation, request.bump),
    version,
    tag: formatTag(settings.tagFormat, version),
    sha: history.head,
    channel: isPolicys ? policy.channel : channelOf(version),
  };
}

function pinnedVersion(situation: Situation, { versions, by }: NonNullable<PlanRequest["pinned"]>): NextVersion {
  const { settings, baseline, recent } = situation;
  const version = versions.get(settings.name);
  if (version === undefined) return { version: null, reason: `No release: ${by} did not include it.` };
  const { previous } = baseline;
  if (previous && compareVersions(version, previous.version) <= 0) {
    return {
      version: null,
      reason: `No release: ${by} named ${version}, and ${previous.name} has been released since.`,
    };
  }
  const asked = strongest(recent.changes);
  if (previous && asked && !isPrerelease(version) && isHigher(asked.bump, bumpBetween(previous.version, version))) {
    recent.warnings.push(
      `${capitalized(by)} named ${version}, which stands, although "${asked.title}" now asks for a ${asked.bump} release.`,
    );
  }
  return { version, reason: `${capitalized(by)} named ${version}.` };
}

function planPackage(history: History, settings: Package, request: PlanRequest): Decision {
  const asked = request.existing?.get(settings.name);
  const situation = survey(history, settings, asked?.tag);
  const { baseline } = situation;
  const { existing, policy } = baseline;

  if (asked && existing) {
    const state = asked.pending
      ? "is tagged, and its release is still to be finished"
      : "is the release of this commit";
    const described = withVersion(situation, existing.version, `${existing.name} ${state}.`, {});
    return { ...described, release: "existing", pending: asked.pending, sha: existing.sha };
  }
  const hold = request.hold ?? (history.branch === null ? policy.untagged : undefined);
  if (hold) return current(situation, `No release: ${hold}.`);
  if (policy.untagged) {
    const version = snapshotVersion(situation, request, situation.recent.warnings);
    const snapshot = withVersion(
      situation,
      version,
      `No release: ${policy.untagged}, so the version is a snapshot.`,
      request,
    );
    return { ...snapshot, release: "snapshot", bump: "none", channel: policy.channel };
  }
  const newer = supersedingRelease(history, baseline);
  if (newer)
    return current(
      situation,
      `No release: ${newer.name}, ${newer.sha === history.head ? "on this commit, already has it all" : "on a newer commit, already contains this one"}.`,
    );

  const { version, reason } = request.pinned
    ? pinnedVersion(situation, request.pinned)
    : nextVersion(situation, request);
  if (version === null) return current(situation, reason);
  assertInRange(version, situation);
  assertUnused(version, baseline);
  const decision = withVersion(situation, version, reason, request);
  const isFirst = !baseline.previous && coreOf(version) === settings.initialVersion;
  const hasOwnPrereleases = baseline.tags.some((tag) => coreOf(tag.version) === coreOf(version));
  if (isFirst && !hasOwnPrereleases) decision.warnings.push(...doubtFirstRelease(situation));
  return { ...decision, release: "new", pending: true };
}

/** The one way to compute versions: a pure function of history, settings and overrides. */
export function planRelease(history: History, packages: readonly Package[], request: PlanRequest = {}): Decision[] {
  const mayAgree = packages.some(({ byPullRequest }) => byPullRequest) && !request.hold;
  const agreement = mayAgree ? findAgreement(history, rangeOf(history.graph, [history.head], [])) : undefined;
  if (!agreement) return packages.map((settings) => planPackage(history, settings, request));

  const tags = agreement.tags.map((name) => ({ name, sha: "", object: "" }));
  const versions = new Map(
    packages.flatMap(({ name, tagFormat }) =>
      versionTags(tags, tagFormat).map(({ version }) => [name, version] as const),
    ),
  );
  const pinned = { versions, by: `the release pull request #${agreement.pullRequest}` };
  const decisions = packages.map((settings) => planPackage({ ...history, head: agreement.sha }, settings, { pinned }));
  if (!decisions.some(({ pending }) => pending))
    return packages.map((settings) => planPackage(history, settings, request));
  return decisions.map((decision) => ({ ...decision, agreed: agreement.pullRequest }));
}
