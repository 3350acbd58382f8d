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
  const edge = [...reachable].filter((sha) => shallow.has(sha) || graph.get(sha)?.some((parent) => !graph.has(parent)));
  const found = candidates.find((sha) => reachable.has(sha));
  if (found === undefined) return { isFinal: edge.length === 0, rivals: edge.length === 0 ? candidates : [] };

  const rivals = candidates.slice(0, candidates.indexOf(found));
  if (edge.length === 0) return { isFinal: true, rivals };
  const children = reversed(graph);
  const inDoubt = [...rivals, ...rangeOf(graph, heads, [found])];
  const isFinal = edge.every((sha) => {
    const descendants = reachableFrom(children, children.get(sha) ?? []);
    return inDoubt.every((commit) => descendants.has(commit));
  });
  return { isFinal, rivals };
}
