import { readCommits } from "../git/commits.js";
import type { Refs } from "../git/refs.js";
import { candidatesOf, findBaseline } from "../plan/baseline.js";
import { rangeOf } from "../plan/graph.js";
import type { History, Package, PlanRequest } from "../plan/types.js";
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
}

/** Reads all that planning needs: the commits since the previous releases, with their pull requests and issues. */
export async function readHistory(sources: Sources, scope: Scope): Promise<History> {
  const { head, branch, defaultBranch, packages, existing, pullRequest, queued } = scope;
  const { tags } = scope.refs;
  const existingTag = ({ name }: Package): string | undefined => existing?.get(name)?.tag;

  const candidates = packages.map((settings) => candidatesOf(tags, settings, existingTag(settings)));
  const questions = candidates.map((list) => ({ heads: [head], candidates: list.map(({ sha }) => sha) }));
  const graph = await loadGraph(sources, questions);

  const wanted = new Set(
    packages.flatMap((each) => findBaseline({ head, graph, tags }, each, existingTag(each)).range),
  );
  const range = rangeOf(graph, [head], []).filter((sha) => wanted.has(sha));
  const commits = await readCommits(sources.git, range, graph);
  const { repository, host, log } = sources;
  const history = {
    head,
    branch,
    defaultBranch,
    repository,
    graph,
    tags,
    commits,
    pullRequests: new Map(),
    issues: null,
  };
  if (!host || packages.every(({ labels }) => labels === false)) return history;

  const options = { graph, head, pullRequest, queued, log };
  const linked = { ...history, pullRequests: await linkPullRequests(host.tracker, [...commits.values()], options) };
  return { ...linked, issues: await readIssues(host.tracker, linked) };
}
