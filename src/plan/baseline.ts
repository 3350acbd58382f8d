import type { Tag } from "../git/types.js";
import { policyOf, type BranchPosition } from "./branches.js";
import { firstParentsOf, reachableFrom, type CommitSet } from "./graph.js";
import type { History, Package, Policy, Rewrite } from "./types.js";
import { counterOf, isInRange, isStable, VERSION_PLACEHOLDER, versionTags, type VersionTag } from "./versions.js";

export type HistoryOutline = BranchPosition & Pick<History, "graph" | "tags" | "rewrites" | "published">;

export interface Candidates {
  policy: Policy;
  /** All tags that fit the package's format, highest first. */
  tags: VersionTag[];
  existing: VersionTag | undefined;
  /** The tags that could be the previous release, best first. */
  previous: VersionTag[];
  /** Those of them that are stable. */
  stable: VersionTag[];
}

export interface Baseline extends Pick<Candidates, "policy" | "tags" | "existing"> {
  reachable: CommitSet;
  /** The last stable release. */
  stable: VersionTag | undefined;
  /** The same, or on a prerelease channel that channel's last release if it is higher. */
  previous: VersionTag | undefined;
  /** Versions on the registry that no tag holds, highest first. */
  untagged: VersionTag[];
  /** The highest of those that is stable, if it is above the last stable tag. */
  floor: string | undefined;
  /** Set if the stable release is known only by an equivalent commit. */
  rewrite: Rewrite | undefined;
  /** Whether a commit came after the previous release, and after the last stable one. */
  isSincePrevious: (sha: string) => boolean;
  isSinceStable: (sha: string) => boolean;
}

export function stableTags(tags: readonly Tag[], { tagFormat }: Package): VersionTag[] {
  return versionTags(tags, tagFormat).filter(isStable);
}

export function findCandidates(outline: Omit<HistoryOutline, "graph">, own: Package, existingTag?: string): Candidates {
  const policy = policyOf(outline, own);
  const tags = versionTags(outline.tags, own.tagFormat);
  const existing = existingTag === undefined ? undefined : tags.find(({ name }) => name === existingTag);
  const channel = existing ? counterOf(existing)?.channel : policy.prerelease;
  // A prerelease that has no counter, such as 2.0.0-rc1, follows any other.
  const followsAny = existing !== undefined && !isStable(existing) && !channel;
  const lower = existing ? tags.filter((tag) => tag.semver.compare(existing.semver) < 0) : tags;
  const isOfChannel = (tag: VersionTag): boolean =>
    Boolean(channel) && counterOf(tag)?.channel === channel && isInRange(tag.version, policy.range);
  const previous = lower.filter((tag) => isStable(tag) || followsAny || isOfChannel(tag));
  return { policy, tags, existing, previous, stable: previous.filter(isStable) };
}

export function findBaseline(outline: HistoryOutline, settings: Package, existingTag?: string): Baseline {
  const { head, graph, rewrites } = outline;
  const { policy, tags, existing, ...candidates } = findCandidates(outline, settings, existingTag);
  const reachable = reachableFrom(graph, [head]);
  const contained = candidates.stable.find(({ sha }) => reachable.has(sha));
  const stable = candidates.stable.find((tag) => tag === contained || rewrites?.has(tag.name));
  const previous = candidates.previous.find((tag) => tag === stable || reachable.has(tag.sha));
  const rewrite = stable && rewrites?.get(stable.name);
  const line = settings.firstParent ? firstParentsOf(graph, head) : reachable;
  const since = (tag: Tag | undefined): Baseline["isSincePrevious"] => {
    const released = reachableFrom(graph, tag ? [tag.sha] : []);
    return (sha) => !released.has(sha) && line.has(sha) && !rewrite?.released.has(sha);
  };
  const isSinceStable = since(contained);
  // A version that has a tag is the tags' business: it may be a newer commit's, or another branch's.
  const versions = existing ? [] : (outline.published?.get(settings.name) ?? []);
  const held = new Set(versions.length > 0 ? tags.map(({ version }) => version) : []);
  const asTags = versions.filter((name) => !held.has(name)).map((name) => ({ name, sha: "", object: "" }));
  const untagged = versionTags(asTags, VERSION_PLACEHOLDER);
  const onLine = untagged.filter((each) => isStable(each) && isInRange(each.version, policy.range));
  const floor = onLine.find((each) => !stable || each.semver.compare(stable.semver) > 0)?.version;
  const isSincePrevious = previous === stable ? isSinceStable : since(previous);
  const releases = { tags, existing, stable, previous, untagged, floor };
  return { ...releases, policy, reachable, rewrite, isSinceStable, isSincePrevious };
}

/** The higher of the previous tag's version and the registry's. */
export function previousVersion({ previous, floor }: Baseline): string | undefined {
  return floor && (!previous || previous.semver.compare(floor) < 0) ? floor : previous?.version;
}
