import type { Tag } from "../git/types.js";
import { unique } from "../support/collections.js";
import { ReleaseError } from "../support/errors.js";
import { listOf, shortSha } from "../support/text.js";
import { previousVersion, type Baseline, type HistoryOutline } from "./baseline.js";
import { releasedAlongside } from "./dependents.js";
import { isOfLine } from "./guards.js";
import { inducedChange } from "./induced.js";
import { releaseTags } from "./release-tags.js";
import type { Change, Decision, Package, PublishedVersion } from "./types.js";
import { bumpTo, gatherInputs, type VersionInputs } from "./version-inputs.js";
import { channelOf, increment, isPrerelease, isStable, tagHolding, type VersionTag } from "./versions.js";

// A release that was tagged and never shipped keeps its number, since its run may yet finish. So the next version counts
// on from its tag, while the changes, the notes and the previous release are those of the last one that did ship.

type Outline = Omit<HistoryOutline, "graph">;

const shippedTags = new WeakMap<object, Pick<Outline, "tags" | "published">>();

/** The history without the releases that have not shipped. */
export function asShipped<View extends Outline>(outline: View, packages: readonly Package[]): View {
  const { unshipped, tags, published } = outline;
  if (!unshipped?.size) return outline;
  // Part of such a release may have reached the registry.
  const shippedOf = (own: Package): [string, readonly PublishedVersion[]] => {
    const left = releaseTags(tags, own).filter(({ name }) => unshipped.has(name));
    const isLeft = ({ version }: PublishedVersion): boolean => left.some((tag) => tag.version === version);
    return [own.name, published?.get(own.name)?.filter((each) => !isLeft(each)) ?? []];
  };
  const dropped = tags.filter(({ name }) => unshipped.has(name));
  // Left alone, v1.3 would pass for the release itself.
  const floatsOverOne = ({ name, sha }: Tag): boolean =>
    dropped.some((each) => each.sha === sha && each.name.startsWith(`${name}.`));
  const known = shippedTags.get(unshipped) ?? {
    tags: tags.filter((tag) => !unshipped.has(tag.name) && !floatsOverOne(tag)),
    published: published && new Map(packages.map(shippedOf)),
  };
  shippedTags.set(unshipped, known);
  return { ...outline, ...known, unshipped: undefined };
}

const outOfForce = new WeakMap<object, WeakMap<object, Outline["unshipped"]>>();

/** The history without those, and without the releases that were rolled back. */
export function asInForce<View extends Outline>(outline: View, packages: readonly Package[]): View {
  const { withdrawn, unshipped } = outline;
  if (!withdrawn?.size) return asShipped(outline, packages);
  const memory = outOfForce.get(withdrawn) ?? new WeakMap<object, Outline["unshipped"]>();
  const key = unshipped ?? withdrawn;
  const both =
    memory.get(key) ?? new Map([...[...withdrawn].map((name) => [name, "waiting"] as const), ...(unshipped ?? [])]);
  outOfForce.set(withdrawn, memory.set(key, both));
  return { ...asShipped({ ...outline, unshipped: both }, packages), withdrawn: undefined };
}

const NEVER_SHIPPED = "was tagged, but never shipped";

/** The change that makes a release due because the one before it failed. The run of that very commit finishes it instead. */
export function unshippedChanges({ history, baseline: { previous, policy, floor } }: VersionInputs): Change[] {
  const hasFailed = previous && history.unshipped?.get(previous.name) === "failed";
  if (!hasFailed || floor || previous.sha === history.head || !isOfLine(previous, policy)) return [];
  return [inducedChange(undefined, `Ship ${previous.name}`, "patch", `${previous.name} ${NEVER_SHIPPED}`)];
}

/** A force-push may have dropped the commit of a failed release, whose number stays taken. */
export function pastUnshipped(version: string, inputs: VersionInputs): string {
  const holder = tagHolding(version, inputs.baseline.tags);
  const isLeft = holder && isStable(holder) && inputs.history.unshipped?.has(holder.name);
  return isLeft ? pastUnshipped(increment(version, "patch"), inputs) : version;
}

export function assertNotUnshipped(version: string, { history, baseline }: VersionInputs): void {
  const holder = tagHolding(version, baseline.tags);
  if (!holder || history.unshipped?.get(holder.name) !== "failed" || holder.sha === history.head) return;
  throw new ReleaseError(
    "version-taken",
    `The requested version ${version} ${NEVER_SHIPPED}, and a version is never reused or moved.`,
    `Ask for a higher one, or re-run the run of commit ${shortSha(holder.sha)} to finish it.`,
  );
}

/** Oldest first. */
function supersededBy(
  { version }: Decision,
  { baseline }: VersionInputs,
  shipped: Baseline,
  among: { has: (name: string) => boolean },
): VersionTag[] {
  const isBetween = ({ semver }: VersionTag): boolean =>
    semver.compare(version) < 0 && (!shipped.previous || semver.compare(shipped.previous.semver) > 0);
  const isAlike = (tag: VersionTag): boolean =>
    isStable(tag) ? !isPrerelease(version) : channelOf(tag.version) === channelOf(version);
  return baseline.tags.filter((tag) => among.has(tag.name) && isBetween(tag) && isAlike(tag)).reverse();
}

/** The decision as it is told: with all that is new since the last release that shipped. */
export function withSuperseded(decision: Decision, inputs: VersionInputs, packages: readonly Package[]): Decision {
  const { history, settings, baseline } = inputs;
  const isTagged = decision.release === "new" || decision.release === "existing";
  if (!isTagged || !history.unshipped?.size || baseline.floor) return decision;
  const shipped = gatherInputs(asShipped(history, packages), settings, packages, baseline.existing?.name);
  const superseded = supersededBy(decision, inputs, shipped.baseline, history.unshipped);
  if (superseded.length === 0) return decision;

  const earlier = superseded.flatMap(({ sha }) => releasedAlongside(settings, packages, history.tags, sha));
  const induced = [...earlier, ...decision.changes.filter((change) => change.induced)];
  const newest = new Map(induced.map((change) => [change.dependency, change]));
  const { changes, ignored, warnings } = shipped.sincePrevious;
  const names = superseded.map(({ name }) => name);
  const isOnlyCause = unshippedChanges(inputs).some(({ why }) => why === decision.cause);
  const reason = isOnlyCause
    ? `It supersedes ${listOf(names)}, which never shipped.`
    : decision.reason.replace(/\.?$/, () => `; it supersedes ${listOf(names)}, which never shipped.`);
  return {
    ...decision,
    previousVersion: previousVersion(shipped.baseline) ?? null,
    previousTag: shipped.baseline.previous?.name ?? null,
    previousSha: shipped.baseline.previous?.sha,
    bump: bumpTo(decision.version, shipped, undefined),
    reason,
    changes: [...changes, ...newest.values()],
    ignored,
    warnings: unique([...warnings, ...decision.warnings]),
    supersedes: names,
    replaces: superseded.map(({ version }) => version),
  };
}

/** People were sent back to the release before a withdrawn one, so the next notes tell all that is new to them. */
export function withRecovered(decision: Decision, inputs: VersionInputs, packages: readonly Package[]): Decision {
  const { history, settings, baseline } = inputs;
  const { release, previousTag, changes } = decision;
  if (release === "none" || release === "snapshot" || !history.withdrawn?.has(previousTag ?? "")) return decision;
  const standing = gatherInputs(asInForce(history, packages), settings, packages, baseline.existing?.name);
  const tags = supersededBy(decision, inputs, standing.baseline, history.withdrawn);
  const since = standing.baseline.previous?.name ?? null;
  const all = [...standing.sincePrevious.changes, ...changes.filter(({ induced }) => induced)];
  return tags.length > 0 ? { ...decision, recovers: { tags, since, changes: all } } : decision;
}
