import { readCommits } from "../git/commits.js";
import type { Refs } from "../git/refs.js";
import { candidatesOf, findBaseline } from "../plan/baseline.js";
import { rangeOf, reachableFrom, type Graph } from "../plan/graph.js";
import { unwritten } from "../plan/simulate-merge.js";
import type { History, Package, PlanRequest, Rewrite } from "../plan/types.js";
import { contains } from "./contains.js";
import { findRewrite } from "./find-rewrite.js";
import { linkPullRequests } from "./link-pull-requests.js";
import { loadGraph } from "./load-graph.js";
import { readIssues } from "./read-issues.js";
import type { Sources } from "./sources.js";

export interface Scope {
  head: string;
  branch: string | null;
  defaultBranch: string | null;
  refs: Refs;
  packages: readonly Package[];
  existing?: PlanRequest["existing"];
  /** The pull request that the event says landed as the head. */
  pullRequest?: number;
  queued?: boolean;
  /** Whether the head may have been merged a moment ago, whatever its date says. */
  justLanded?: boolean;
  /** A commit that is to be merged into the head, and whose commits are wanted too. */
  proposal?: string;
}

/** Looks for each package's newest release on the branch, if the head does not contain its tag. */
async function readRewrites(sources: Sources, scope: Scope, graph: Graph): Promise<Map<string, Rewrite>> {
  const { head, branch, defaultBranch, refs, packages, existing } = scope;
  const rewrites = new Map<string, Rewrite>();
  for (const settings of packages) {
    const existingTag = existing?.get(settings.name)?.tag;
    const [newest] = candidatesOf(refs.tags, settings, existingTag);
    const { reachable, range } = findBaseline({ head, graph, tags: refs.tags }, settings, existingTag);
    if (!newest || reachable.has(newest.sha) || reachableFrom(graph, [newest.sha]).has(head)) continue;
    const rewrite = await findRewrite(sources, graph, head, range, newest);
    if (!rewrite) continue;
    // A backport has the same patch as its original, but its tag lives on in a release branch of its own.
    let isBackport = false;
    for (const [name, tip] of refs.branches) {
      const isOtherLine = name !== branch && (name === defaultBranch || /\d\.x$/.test(name));
      isBackport ||=
        isOtherLine && (await contains(sources, tip, newest.sha, { tags: refs.tags, packages: [settings] }));
    }
    if (!isBackport) rewrites.set(newest.name, rewrite);
  }
  return rewrites;
}

/** Reads all that planning needs: the commits since the previous releases, with their pull requests and issues. */
export async function readHistory(sources: Sources, scope: Scope): Promise<History> {
  const { head, branch, defaultBranch, packages, existing, pullRequest, queued, justLanded, proposal } = scope;
  const { tags } = scope.refs;
  const existingTag = ({ name }: Package): string | undefined => existing?.get(name)?.tag;
  const both = proposal ? [head, proposal] : [head];

  const questions = packages.flatMap((settings) => {
    const candidates = candidatesOf(tags, settings, existingTag(settings)).map(({ sha }) => sha);
    return (proposal ? [[head], both] : [[head]]).map((heads) => ({ heads, candidates }));
  });
  const graph = await loadGraph(sources, proposal ? [...questions, { heads: both, candidates: [head] }] : questions);

  const rewrites = await readRewrites(sources, scope, graph);
  const views = [{ head, graph, tags, rewrites }];
  if (proposal)
    views.push({ head: unwritten(proposal), graph: new Map([...graph, [unwritten(proposal), both]]), tags, rewrites });
  const proposed = new Set(proposal ? rangeOf(graph, [proposal], [head]) : []);
  const ranges = views.flatMap((view) => packages.flatMap((each) => findBaseline(view, each, existingTag(each)).range));
  const wanted = new Set([...ranges, ...proposed]);
  const range = rangeOf(graph, both, []).filter((sha) => wanted.has(sha));
  const commits = await readCommits(sources.git, range, graph);
  const { repository, host, log } = sources;
  const history = {
    head,
    branch,
    defaultBranch,
    repository,
    graph,
    tags,
    rewrites,
    commits,
    pullRequests: new Map(),
    issues: null,
  };
  if (!host || packages.every(({ labels }) => labels === false)) return history;

  const options = {
    graph,
    head: justLanded || queued ? head : undefined,
    pullRequest,
    queued,
    unmerged: proposed,
    log,
  };
  const linked = { ...history, pullRequests: await linkPullRequests(host.tracker, [...commits.values()], options) };
  return { ...linked, issues: await readIssues(host.tracker, [linked]) };
}
