import { Comparer } from "../git/equivalents.js";
import type { Refs } from "../git/refs.js";
import type { Tag } from "../git/types.js";
import { findBaseline, findCandidates, type HistoryOutline } from "../plan/baseline.js";
import { rulesMatching } from "../plan/branches.js";
import { inOrder, reachableFrom } from "../plan/graph.js";
import type { Package, Rewrite } from "../plan/types.js";
import { isInRange } from "../plan/versions.js";
import { findRewrite } from "./find-rewrite.js";
import { contains } from "./load-graph.js";
import type { Sources } from "./sources.js";

const MAX_LOST = 3;

/** What the searches for all packages share. */
interface Search {
  sources: Sources;
  outline: HistoryOutline;
  refs: Refs;
  comparer: Comparer;
  /** Whether a branch's tip leads to a commit, by both hashes. */
  contained: Map<string, boolean>;
}

/** A backport has the same patch as its original, but its tag lives on in a release branch of its own. */
async function isOnOtherLine({ sources, outline, refs, contained }: Search, own: Package, tag: Tag): Promise<boolean> {
  for (const [name, tip] of refs.branches) {
    const [rule] = rulesMatching(own.branches, name, outline.defaultBranch);
    if (name === outline.branch || !rule || rule.prerelease || rule.tag === false) continue;
    const key = `${tip} ${tag.sha}`;
    const bounds = { tags: refs.tags, packages: [own] };
    if (!contained.has(key)) contained.set(key, await contains(sources, tip, tag.sha, bounds));
    if (contained.get(key)) return true;
  }
  return false;
}

/** Looks for a package's newest release on the branch, if the head does not contain its tag. */
async function readRewrite(search: Search, own: Package, existingTag?: string): Promise<[string, Rewrite][]> {
  const { outline, comparer } = search;
  const { head, graph } = outline;
  const { stable, policy } = findCandidates(outline, own, existingTag);
  const reachable = reachableFrom(graph, [head]);
  // A force-push may have dropped the newest releases altogether and rewritten the one before them.
  for (const tag of stable.filter(({ version }) => isInRange(version, policy.range)).slice(0, MAX_LOST)) {
    if (reachable.has(tag.sha) || reachableFrom(graph, [tag.sha]).has(head)) break;
    const { isSinceStable } = findBaseline(outline, { ...own, firstParent: false }, existingTag);
    const rewrite = await findRewrite(comparer, outline, inOrder(graph, [head]).filter(isSinceStable), tag);
    if (rewrite) return (await isOnOtherLine(search, own, tag)) ? [] : [[tag.name, rewrite]];
  }
  return [];
}

/** By the name of the tag whose commit was rewritten. */
export async function readRewrites(
  sources: Sources,
  outline: HistoryOutline,
  refs: Refs,
  packages: readonly Package[],
  existingTag: (settings: Package) => string | undefined,
): Promise<Map<string, Rewrite>> {
  const comparer = new Comparer(sources.git, outline.head, sources.log);
  const search: Search = { sources, outline, refs, comparer, contained: new Map() };
  const found: [string, Rewrite][] = [];
  for (const settings of packages) found.push(...(await readRewrite(search, settings, existingTag(settings))));
  return new Map(found);
}
