import type { Refs } from "../git/refs.js";
import { findBaseline, findCandidates, type Survey } from "../plan/baseline.js";
import { rulesMatching } from "../plan/branches.js";
import { inOrder, reachableFrom } from "../plan/graph.js";
import type { Package, Rewrite, Tag } from "../plan/types.js";
import { isInRange } from "../plan/versions.js";
import { contains } from "./contains.js";
import { findRewrite } from "./find-rewrite.js";
import type { Sources } from "./sources.js";

const MAX_LOST = 3;

/** A backport has the same patch as its original, but its tag lives on in a release branch of its own. */
async function isOnOtherLine(
  sources: Sources,
  { branch, defaultBranch }: Survey,
  refs: Refs,
  settings: Package,
  tag: Tag,
): Promise<boolean> {
  for (const [name, tip] of refs.branches) {
    const [rule] = rulesMatching(settings.branches, name, defaultBranch);
    if (name === branch || !rule || rule.prerelease || rule.tag === false) continue;
    if (await contains(sources, tip, tag.sha, { tags: refs.tags, packages: [settings] })) return true;
  }
  return false;
}

/** Looks for a package's newest release on the branch, if the head does not contain its tag. */
export async function readRewrite(
  sources: Sources,
  survey: Survey,
  refs: Refs,
  settings: Package,
  existingTag: string | undefined,
): Promise<[tag: string, Rewrite][]> {
  const { head, graph } = survey;
  const { stable, policy } = findCandidates(survey, settings, existingTag);
  const reachable = reachableFrom(graph, [head]);
  // A force-push may have dropped the newest releases altogether and rewritten the one before them.
  for (const tag of stable.filter(({ version }) => isInRange(version, policy.range)).slice(0, MAX_LOST)) {
    if (reachable.has(tag.sha) || reachableFrom(graph, [tag.sha]).has(head)) break;
    const rewrite = await findRewrite(
      sources,
      graph,
      head,
      inOrder(graph, [head]).filter(findBaseline(survey, { ...settings, firstParent: false }, existingTag).isUnstable),
      tag,
    );
    if (rewrite) return (await isOnOtherLine(sources, survey, refs, settings, tag)) ? [] : [[tag.name, rewrite]];
  }
  return [];
}
