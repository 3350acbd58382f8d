import { policyOf, type Policy, type Whereabouts } from "./branches.js";
import { firstParentsOf, reachableFrom, type CommitSet } from "./graph.js";
import type { History, Package, Rewrite, Tag } from "./types.js";
import { counterOf, isInRange, isStable, versionTags, type VersionTag } from "./versions.js";

export type Survey = Whereabouts & Pick<History, "graph" | "tags" | "rewrites">;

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
  /** Set if the stable release is known only by an equivalent commit. */
  rewrite: Rewrite | undefined;
  /** Whether a commit came after the previous release, and after the last stable one. */
  isRecent: (sha: string) => boolean;
  isUnstable: (sha: string) => boolean;
}

export function stableTags(tags: readonly Tag[], { tagFormat }: Package): VersionTag[] {
  return versionTags(tags, tagFormat).filter(isStable);
}

export function findCandidates(survey: Omit<Survey, "graph">, settings: Package, existingTag?: string): Candidates {
  const policy = policyOf(survey, settings);
  const tags = versionTags(survey.tags, settings.tagFormat);
  const existing = existingTag === undefined ? undefined : tags.find(({ name }) => name === existingTag);
  const channel = existing ? counterOf(existing)?.channel : policy.prerelease;
  // A prerelease that has no counter, such as 2.0.0-rc1, follows any other.
  const followsAny = existing !== undefined && !isStable(existing) && !channel;
  const lower = existing ? tags.filter((tag) => tag.semver.compare(existing.semver) < 0) : tags;
  const previous = lower.filter(
    (tag) =>
      isStable(tag) ||
      followsAny ||
      (channel && counterOf(tag)?.channel === channel && isInRange(tag.version, policy.range)),
  );
  return { policy, tags, existing, previous, stable: previous.filter(isStable) };
}

export function findBaseline(survey: Survey, settings: Package, existingTag?: string): Baseline {
  const { head, graph, rewrites } = survey;
  const { policy, tags, existing, ...candidates } = findCandidates(survey, settings, existingTag);
  const reachable = reachableFrom(graph, [head]);
  const contained = candidates.stable.find(({ sha }) => reachable.has(sha));
  const stable = candidates.stable.find((tag) => tag === contained || rewrites?.has(tag.name));
  const previous = candidates.previous.find((tag) => tag === stable || reachable.has(tag.sha));
  const rewrite = stable && rewrites?.get(stable.name);
  const line = settings.firstParent ? firstParentsOf(graph, head) : reachable;
  const since = (tag: Tag | undefined): Baseline["isRecent"] => {
    const released = reachableFrom(graph, tag ? [tag.sha] : []);
    return (sha) => !released.has(sha) && line.has(sha) && !rewrite?.released.has(sha);
  };
  const isUnstable = since(contained);
  return {
    policy,
    tags,
    existing,
    reachable,
    stable,
    previous,
    rewrite,
    isUnstable,
    isRecent: previous === stable ? isUnstable : since(previous),
  };
}
