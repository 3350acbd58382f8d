import { rangeOf, reachableFrom } from "./graph.js";
import type { History, Package, Tag } from "./types.js";
import { isStable, versionTags, type VersionTag } from "./versions.js";

export interface Baseline {
  /** All tags that fit the package's format, highest first. */
  tags: VersionTag[];
  existing: VersionTag | undefined;
  reachable: ReadonlySet<string>;
  previous: VersionTag | undefined;
  /** The commits since the previous release, oldest first. */
  range: string[];
}

/** The tags that could be the previous release, best first. For a release that exists, only lower ones can. */
export function previousCandidates(tags: readonly VersionTag[], existing?: VersionTag): VersionTag[] {
  if (!existing) return tags.filter(isStable);
  return tags.filter((tag) => tag.semver.compare(existing.semver) < 0 && (isStable(tag) || !isStable(existing)));
}

export function candidatesOf(allTags: readonly Tag[], settings: Package, existingTag?: string): VersionTag[] {
  const tags = versionTags(allTags, settings.tagFormat);
  return previousCandidates(
    tags,
    tags.find(({ name }) => name === existingTag),
  );
}

export function findBaseline(
  { head, graph, tags: allTags }: Pick<History, "head" | "graph" | "tags">,
  settings: Package,
  existingTag?: string,
): Baseline {
  const tags = versionTags(allTags, settings.tagFormat);
  const existing = tags.find(({ name }) => name === existingTag);
  const reachable = reachableFrom(graph, [head]);
  const previous = previousCandidates(tags, existing).find(({ sha }) => reachable.has(sha));
  return { tags, existing, reachable, previous, range: rangeOf(graph, [head], previous ? [previous.sha] : []) };
}
