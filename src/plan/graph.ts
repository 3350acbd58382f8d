/** Each commit's parents. A parent that is no key itself lies beyond what was read. */
export type Graph = ReadonlyMap<string, readonly string[]>;

/** The given commits and all that they lead to. */
export function reachableFrom(graph: Graph, starts: Iterable<string>): Set<string> {
  const seen = new Set([...starts].filter((sha) => graph.has(sha)));
  for (const sha of seen) {
    for (const next of graph.get(sha) ?? []) if (graph.has(next)) seen.add(next);
  }
  return seen;
}

/** The same graph with its edges leading from parents to children. */
export function reversed(graph: Graph): Graph {
  const children = new Map([...graph.keys()].map((sha): [string, string[]] => [sha, []]));
  for (const [sha, parents] of graph) {
    for (const parent of parents) children.get(parent)?.push(sha);
  }
  return children;
}

/** The commits reachable from `heads` and not from `bases`, parents before their children. */
export function rangeOf(graph: Graph, heads: readonly string[], bases: readonly string[]): string[] {
  const seen = reachableFrom(graph, bases);
  const range: string[] = [];
  const stack = heads.toReversed().map((sha) => ({ sha, expanded: false }));
  for (let top = stack.pop(); top; top = stack.pop()) {
    const parents = graph.get(top.sha);
    if (top.expanded) range.push(top.sha);
    else if (parents && !seen.has(top.sha)) {
      seen.add(top.sha);
      stack.push({ sha: top.sha, expanded: true }, ...parents.toReversed().map((sha) => ({ sha, expanded: false })));
    }
  }
  return range;
}

/** A commit and, if it is a merge, the commits that it brought in. */
export function broughtBy(graph: Graph, sha: string): string[] {
  const parents = graph.get(sha) ?? [];
  return parents.length > 1 ? rangeOf(graph, [sha], parents.slice(0, 1)) : [sha];
}
