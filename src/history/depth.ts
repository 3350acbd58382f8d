import { rangeOf, reachableFrom, reversed, type Graph } from "../plan/graph.js";

/** "Which is the first of these commits that the heads contain, and what came after it?" */
export interface Question {
  heads: readonly string[];
  candidates: readonly string[];
}

export interface Answer {
  /** Whether more history could not change the answer. */
  isFinal: boolean;
  /** Better candidates than the one found, which the heads do not contain. */
  rivals: readonly string[];
}

/**
 * Answers from a part of the history. What lies beyond its edge is unknown, but is older than the edge. So the
 * answer is final if the rivals and the whole range descend from every commit of the edge: none of them can turn up
 * beyond it, be it as an ancestor of the heads or of the candidate.
 */
export function answer(graph: Graph, shallow: ReadonlySet<string>, { heads, candidates }: Question): Answer {
  const reachable = reachableFrom(graph, heads);
  const isCut = (sha: string): boolean =>
    shallow.has(sha) || (graph.get(sha) ?? []).some((parent) => !graph.has(parent));
  const edge = [...reachable].filter(isCut);
  const found = candidates.find((sha) => reachable.has(sha));
  if (found === undefined && edge.length > 0) return { isFinal: false, rivals: [] };

  const rivals = found === undefined ? candidates : candidates.slice(0, candidates.indexOf(found));
  // A rival's own history tells whether it is a newer release that contains the heads, or a rewritten one.
  if (rivals.length > 0 && rangeOf(graph, rivals, heads).some(isCut)) return { isFinal: false, rivals };
  if (found === undefined || edge.length === 0) return { isFinal: true, rivals };
  const children = reversed(graph);
  const inDoubt = [...rivals, ...rangeOf(graph, heads, [found])];
  const isFinal = edge.every((sha) => {
    const descendants = reachableFrom(children, children.get(sha) ?? []);
    return inDoubt.every((commit) => descendants.has(commit));
  });
  return { isFinal, rivals };
}
