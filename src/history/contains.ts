import type { Tag } from "../git/types.js";
import { stableTags } from "../plan/baseline.js";
import { reachableFrom } from "../plan/graph.js";
import type { Package } from "../plan/types.js";
import { loadGraph } from "./load-graph.js";
import type { Sources } from "./sources.js";

/** Whether a branch's tip leads to the commit. Release tags bound how far back a shallow clone has to look. */
export async function contains(
  sources: Sources,
  tip: string | undefined,
  sha: string,
  releases: { tags: readonly Tag[]; packages: readonly Package[] } = { tags: [], packages: [] },
): Promise<boolean> {
  if (tip === undefined || tip === sha) return tip === sha;
  const tags = releases.packages.slice(0, 1).flatMap((settings) => stableTags(releases.tags, settings));
  const candidates = [sha, ...tags.map((tag) => tag.sha)];
  const graph = await loadGraph(sources, [{ heads: [tip], candidates }]);
  return reachableFrom(graph, [tip]).has(sha);
}
