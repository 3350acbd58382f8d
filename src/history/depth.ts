import { descendantsOf, inOrder, rangeOf, reachableFrom, type Graph } from "../plan/graph.js";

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
 * Answers from a part of the history. What lies beyond its edge is unknown, but is older than the edge. So an answer is
 * final if the rivals and the whole range descend from every commit of the edge: none of them can turn up beyond it, be
 * it as an ancestor of the heads or of the candidate.
 */
export function answerer(graph: Graph, shallow: ReadonlySet<string>): (question: Question) => Answer {
  const isCut = (sha: string): boolean =>
    shallow.has(sha) || (graph.get(sha) ?? []).some((parent) => !graph.has(parent));
  const cuts = [...graph.keys()].filter(isCut);
  const doubts = new Map<string, string[]>();
  /** The commits that could be the edge's own ancestors, for all that is known. */
  const doubtful = (heads: readonly string[], edge: readonly string[]): string[] => {
    const above = edge.map((sha) => descendantsOf(graph, sha));
    return inOrder(graph, heads).filter((sha) => isCut(sha) || !above.every((set) => set.has(sha)));
  };

  return ({ heads, candidates }) => {
    const reachable = reachableFrom(graph, heads);
    const edge = cuts.filter((sha) => reachable.has(sha));
    const found = candidates.find((sha) => reachable.has(sha));
    if (found === undefined && edge.length > 0) return { isFinal: false, rivals: [] };

    const rivals = found === undefined ? candidates : candidates.slice(0, candidates.indexOf(found));
    // A rival's own history tells whether it is a newer release that contains the heads, or a rewritten one.
    if (rivals.length > 0 && cuts.length > 0 && rangeOf(graph, rivals, heads).some(isCut))
      return { isFinal: false, rivals };
    if (found === undefined || edge.length === 0) return { isFinal: true, rivals };

    const released = reachableFrom(graph, [found]);
    const inDoubt = doubts.get(heads.join()) ?? doubtful(heads, edge);
    doubts.set(heads.join(), inDoubt);
    const isAboveEdge = (sha: string): boolean => edge.every((cut) => reachableFrom(graph, [sha]).has(cut));
    return { isFinal: inDoubt.every((sha) => released.has(sha)) && rivals.every(isAboveEdge), rivals };
  };
}
