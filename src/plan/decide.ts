import { isHigher, strongest } from "../commits/bump.js";
import { capitalized, shortSha } from "../support/text.js";
import { nextDespite } from "./asked.js";
import { previousVersion } from "./baseline.js";
import { assertInRange, assertUnused, isOfLine, supersedingRelease } from "./guards.js";
import { nextVersion, snapshotVersion } from "./next-version.js";
import type { NextVersion } from "./overrides.js";
import { assertNotUnshipped, pastUnshipped, unshippedChanges } from "./superseding.js";
import type { Decision, PlanRequest } from "./types.js";
import { bumpTo, withInduced, type VersionInputs } from "./version-inputs.js";
import { bumpBetween, channelOf, compareVersions, formatTag, isInRange, isPrerelease, tagHolding } from "./versions.js";

export function withWarnings(decision: Decision, warnings: readonly string[]): Decision {
  return { ...decision, warnings: [...decision.warnings, ...warnings] };
}

/** The decision that nothing is released. */
function current({ settings, baseline, sincePrevious }: VersionInputs, reason: string): Decision {
  const { previous, stable, rewrite, policy } = baseline;
  const version = previousVersion(baseline);
  const rewritten =
    stable &&
    rewrite &&
    `History was rewritten: this branch no longer has ${stable.name}. Going on from its equivalent, commit ${shortSha(rewrite.equivalent)}.`;
  return {
    package: settings,
    release: "none",
    pending: false,
    bump: "none",
    previousVersion: version ?? null,
    previousTag: previous?.name ?? null,
    previousSha: previous?.sha,
    version: version ?? "0.0.0",
    tag: previous && previous.version === version ? previous.name : formatTag(settings.tagFormat, version ?? "0.0.0"),
    sha: previous?.sha ?? null,
    channel: previous && isOfLine(previous, policy) ? policy.channel : null,
    policy,
    reason,
    changes: sincePrevious.changes,
    ignored: sincePrevious.ignored,
    warnings: [...sincePrevious.warnings, ...(rewritten ? [rewritten] : [])],
  };
}

function withVersion(inputs: VersionInputs, version: string, reason: string, request: PlanRequest): Decision {
  const { history, settings, baseline } = inputs;
  const { policy } = baseline;
  const isPolicys = isPrerelease(version)
    ? policy.prerelease !== null && version.includes(`-${policy.prerelease}.`)
    : !policy.prerelease;
  const bump = bumpTo(version, inputs, request.bump);
  const tag = formatTag(settings.tagFormat, version);
  const channel = isPolicys ? policy.channel : channelOf(version);
  return { ...current(inputs, reason), bump, version, tag, sha: history.head, channel };
}

function pinnedVersion(inputs: VersionInputs, { versions, by }: NonNullable<PlanRequest["pinned"]>): NextVersion {
  const { settings, baseline, sincePrevious } = inputs;
  const version = versions.get(settings.name);
  if (version === undefined) return { version: null, reason: `No release: ${by} did not include it.` };
  const { previous } = baseline;
  if (previous && compareVersions(version, previous.version) <= 0) {
    const reason = `No release: ${by} named ${version}, and ${previous.name} has been released since.`;
    return { version: null, reason };
  }
  const named = { version, reason: `${capitalized(by)} named ${version}.`, isChosen: true };
  const asked = strongest(sincePrevious.changes);
  if (!previous || !asked || isPrerelease(version) || !isHigher(asked.bump, bumpBetween(previous.version, version)))
    return named;
  const warning = `${capitalized(by)} named ${formatTag(settings.tagFormat, version)}, which stands, although "${asked.title}" now asks for a ${asked.bump} release.`;
  return { ...named, warnings: [warning] };
}

function dueVersion(given: VersionInputs, request: PlanRequest): NextVersion {
  if (request.pinned) return pinnedVersion(given, request.pinned);
  if (request.version) assertNotUnshipped(request.version, given);
  const inputs = withInduced(given, unshippedChanges(given));
  const ask = request.version || request.bump ? undefined : request.asked?.get(given.settings.name);
  const next = ask ? nextDespite(ask, inputs) : nextVersion(inputs, request);
  return next.version === null || next.isChosen ? next : { ...next, version: pastUnshipped(next.version, inputs) };
}

function snapshotOf(inputs: VersionInputs, request: PlanRequest, whyUntagged: string): Decision {
  const { isUnlisted, channel } = inputs.baseline.policy;
  const { version, warnings } = snapshotVersion(inputs, request);
  const hint = isUnlisted
    ? " To release from it, add it to branches in the config, and list those that release now there too."
    : "";
  const reason = `No release: ${whyUntagged}, so the version is a snapshot.${hint}`;
  return withWarnings(
    { ...withVersion(inputs, version, reason, request), release: "snapshot", bump: "none", channel },
    warnings,
  );
}

/** One package's decision. `groupVersion` is the one that its group has settled on. */
export function decide(inputs: VersionInputs, request: PlanRequest, groupVersion?: string): Decision {
  const { history, settings, baseline } = inputs;
  const { existing, policy } = baseline;
  const asked = request.existing?.get(settings.name);

  if (asked && existing) {
    const state = asked.pending
      ? "is tagged, and its release is still to be finished"
      : "is the release of this commit";
    const described = withVersion(inputs, existing.version, `${existing.name} ${state}.`, {});
    return { ...described, release: "existing", pending: asked.pending, tag: existing.name, sha: existing.sha };
  }
  const hold = request.hold ?? (history.branch === null ? policy.untagged : undefined);
  if (hold) return current(inputs, `No release: ${hold}.`);
  if (policy.untagged) return snapshotOf(inputs, request, policy.untagged);
  const newer = supersedingRelease(history, baseline);
  const place =
    newer?.sha === history.head ? "on this commit, already has it all" : "on a newer commit, already contains this one";
  if (newer) return current(inputs, `No release: ${newer.name}, ${place}.`);

  const { version, reason, cause, isChosen, hint, warnings = [] } = dueVersion(inputs, request);
  if (version === null) return withWarnings({ ...current(inputs, reason), cause, isChosen, hint }, warnings);
  const due = withVersion(inputs, groupVersion ?? version, reason, request);
  return withWarnings({ ...due, cause, isChosen, release: "new", pending: true }, warnings);
}

/** A maintenance line cannot release a dependent that has moved on elsewhere, which must not hold up the fix. */
export function unlessMovedOn(decision: Decision, inputs: VersionInputs): Decision {
  const { release, version, policy, changes, package: own } = decision;
  const causes = changes.filter(({ bump }) => bump !== "none");
  if (release !== "new" || !policy.range || own.group !== undefined || causes.length === 0) return decision;
  const holder = tagHolding(version, inputs.baseline.tags);
  if (causes.some(({ induced }) => induced !== "dependency") || (!holder && isInRange(version, policy.range)))
    return decision;
  const obstacle = holder ? `${holder.name} was released from another branch` : `${version} is outside ${policy.range}`;
  const why = `${own.name} is left out although ${causes[0]?.why ?? ""}: ${obstacle}.`;
  return withWarnings(current(inputs, `No release: ${why}`), [why]);
}

/** Checks a version once it is final, which in a monorepo it is only when all packages have been decided. */
export function verified(decision: Decision, inputs: VersionInputs): Decision {
  if (decision.release !== "new") return decision;
  assertInRange(decision.version, inputs);
  assertUnused(decision.version, inputs.baseline);
  return decision;
}
