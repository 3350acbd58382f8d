import { rangeOf, reachableFrom } from "./graph.js";
import type { History, Package, Rewrite, Tag } from "./types.js";
import { isStable, versionTags, type VersionTag } from "./versions.js";

export interface Baseline {
  /** All tags that fit the package's format, highest first. */
  tags: VersionTag[];
  existing: VersionTag | undefined;
  reachable: ReadonlySet<string>;
  previous: VersionTag | undefined;
  /** Set if the previous release is known only by an equivalent commit. */
  rewrite: Rewrite | undefined;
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
  { head, graph, tags: allTags, rewrites }: Pick<History, "head" | "graph" | "tags" | "rewrites">,
  settings: Package,
  existingTag?: string,
): Baseline {
  const tags = versionTags(allTags, settings.tagFormat);
  const existing = tags.find(({ name }) => name === existingTag);
  const reachable = reachableFrom(graph, [head]);
  const candidates = previousCandidates(tags, existing);
  const contained = candidates.find(({ sha }) => reachable.has(sha));
  const previous = candidates.find((tag) => tag === contained || rewrites?.has(tag.name));
  const rewrite = previous && rewrites?.get(previous.name);
  const range = rangeOf(graph, [head], contained ? [contained.sha] : []).filter((sha) => !rewrite?.released.has(sha));
  return { tags, existing, reachable, previous, rewrite, range };
}
