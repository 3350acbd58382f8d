import { readShallowCommits } from "../git/checkout.js";
import { readGraph } from "../git/commits.js";
import { fetchMissing, type Remote } from "../git/remote.js";
import type { Tag } from "../git/types.js";
import { stableTags } from "../plan/baseline.js";
import { reachableFrom, type Graph } from "../plan/graph.js";
import type { Package } from "../plan/types.js";
import { unique } from "../support/collections.js";
import { ReleaseError } from "../support/errors.js";
import { answerer, type Question } from "./depth.js";
import type { Sources } from "./sources.js";

/** Most releases lie within a few commits, so that long histories are seldom read whole. */
const WINDOWS = [250, 4000];

/** The more packages there are, the further back the oldest of their releases lies. */
const COMMITS_A_QUESTION = 10;
const FETCHING = "Fetching the missing history, without file contents.";

const widened = (window: number): number => WINDOWS.find((size) => size > window) ?? Infinity;

function tooShallow(why: string): ReleaseError {
  const problem = `This clone is shallow and does not reach the previous release, and ${why}.`;
  const fix = 'Run "git fetch --unshallow --tags" first; in a workflow, give actions/checkout "fetch-depth: 0".';
  return new ReleaseError("missing-history", problem, fix);
}

/** Commits come without their files, so a round trip costs more than a few dozen too many. */
const FIRST_DEPTH = 64;
const DEPTH_GROWTH = 4;

/** Whether the clone has nothing but the commit that is checked out, as after actions/checkout. */
const isBare = ({ checkout }: Sources): boolean => readShallowCommits(checkout).has(checkout.head);

/** Nearly every run needs the newest commits, and asking for them does not depend on the refs. */
export async function fetchAhead(sources: Sources): Promise<void> {
  const { remote, checkout, log } = sources;
  if (isBare(sources) && (await remote?.fetchQuickly([checkout.head], FIRST_DEPTH)))
    log.info("Fetched the newest history, without file contents.");
}

/**
 * Reads the commit graph as far back as the questions need, and fetches what the clone lacks of that. `tags` are those whose
 * objects will be wanted next, and come along with the first fetch.
 */
export async function loadGraph(
  sources: Sources,
  questions: readonly Question[],
  tags: readonly Tag[] = [],
): Promise<Graph> {
  const { git, checkout, remote, log } = sources;
  const needsAll = questions.some(({ candidates }) => candidates.length === 0);
  const heads = unique(questions.flatMap((question) => question.heads));
  const tips = new Set(heads);
  const notCheckedOut = heads.filter((sha) => sha !== checkout.head);
  const needsHistory = questions.some((each) => each.heads.length > 1 || each.candidates[0] !== each.heads[0]);
  let depth = isBare(sources) ? FIRST_DEPTH : FIRST_DEPTH * DEPTH_GROWTH;
  let hasFetched = false;
  const deepen = async (from: Remote, starts: readonly string[]): Promise<void> => {
    const along = hasFetched ? [] : tags.map(({ object }) => object);
    if (!hasFetched) log.info(FETCHING);
    await from.fetch(unique([...starts, ...along]), needsAll ? "all" : depth);
    hasFetched = true;
    depth *= DEPTH_GROWTH;
  };
  if (remote && needsHistory && isBare(sources)) await deepen(remote, heads);
  else await fetchMissing(sources, notCheckedOut);

  const firstWindow = needsAll ? Infinity : widened(questions.length * COMMITS_A_QUESTION);
  let stuckAt = "";
  for (let window = firstWindow; ; window = widened(window)) {
    const earlierEdge = readShallowCommits(checkout);
    const graph = await readGraph(git, [...tips], window);
    const isWhole = graph.size < window;
    const absent = heads.find((sha) => !graph.has(sha));
    if (absent && !isWhole) continue;
    if (absent) {
      const fix = "Fetch it, then run this again.";
      throw new ReleaseError("missing-history", `This clone does not have commit ${absent}.`, fix);
    }

    // Another process may move the edge meanwhile, and an end of the history must never pass for its beginning.
    const shallow = new Set([...earlierEdge, ...readShallowCommits(checkout)]);
    const answers = questions.map(answerer(graph, shallow));
    const rivals = unique(answers.flatMap((each) => each.rivals)).filter((sha) => !tips.has(sha));
    if (rivals.length > 0) {
      await fetchMissing(sources, rivals);
      for (const sha of rivals) tips.add(sha);
    } else if (answers.every(({ isFinal }) => isFinal)) {
      for (const { sha } of tags) if (graph.has(sha)) remote?.present.add(sha);
      return graph;
    } else if (isWhole) {
      if (!remote) throw tooShallow("nothing may be fetched");
      const edge = [...shallow].filter((sha) => graph.has(sha));
      if (stuckAt === edge.join()) throw tooShallow("the remote has no more history");
      stuckAt = edge.join();
      await deepen(remote, edge);
    }
  }
}

/** Whether one of the branches' tips leads to the commit. Release tags bound how far back a shallow clone has to look. */
export async function contains(
  sources: Sources,
  tips: readonly string[],
  sha: string,
  releases: { tags: readonly Tag[]; packages: readonly Package[] },
): Promise<boolean> {
  if (tips.length === 0) return false;
  if (tips.includes(sha)) return true;
  const tags = releases.packages.slice(0, 1).flatMap((settings) => stableTags(releases.tags, settings));
  const candidates = [sha, ...tags.map((tag) => tag.sha)];
  const graph = await loadGraph(sources, [{ heads: tips, candidates }]);
  return reachableFrom(graph, tips).has(sha);
}
