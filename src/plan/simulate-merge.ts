import { rangeOf } from "./graph.js";
import { headerOf } from "./parse-message.js";
import { referenceTo } from "./references.js";
import type { Commit, History, PullRequest } from "./types.js";

export const MERGE_METHODS = ["squash", "merge", "rebase"] as const;

export type MergeMethod = (typeof MERGE_METHODS)[number];

/** How a repository merges, in the words of GitHub's settings. */
export interface MergeSettings {
  /** In the order of MERGE_METHODS. */
  methods: readonly MergeMethod[];
  squashTitle: "PR_TITLE" | "COMMIT_OR_PR_TITLE";
  squashBody: "PR_BODY" | "COMMIT_MESSAGES" | "BLANK";
  mergeTitle: "PR_TITLE" | "MERGE_MESSAGE";
  mergeBody: "PR_BODY" | "PR_TITLE" | "BLANK";
}

export const DEFAULT_MERGE_SETTINGS: MergeSettings = {
  methods: MERGE_METHODS,
  squashTitle: "COMMIT_OR_PR_TITLE",
  squashBody: "COMMIT_MESSAGES",
  mergeTitle: "MERGE_MESSAGE",
  mergeBody: "PR_TITLE",
};

/** What is to be merged into the history's head. */
export interface Proposal {
  head: string;
  /** Null for a branch that has none yet. */
  pullRequest: PullRequest | null;
  settings: MergeSettings;
  /** The files that it changes in all, in a monorepo. */
  files?: readonly string[];
  /** Whether a merge commit stands for those files. */
  isFirstParent?: boolean;
  /** The commits that a rebase keeps, if it drops any. */
  rebased?: ReadonlySet<string>;
}

/** A commit that the merge has yet to write goes by the hash of the one that it is made from, with this after it. */
const UNWRITTEN = "+";

export function unwritten(sha: string): string {
  return `${sha}${UNWRITTEN}`;
}

export function originOf(sha: string): string {
  return sha.endsWith(UNWRITTEN) ? sha.slice(0, -UNWRITTEN.length) : sha;
}

/** The proposal's commits that the base lacks, oldest first. */
export function proposedCommits(history: History, { head }: Proposal): Commit[] {
  return rangeOf(history.graph, [head], [history.head]).flatMap((sha) => history.commits.get(sha) ?? []);
}

/** GitHub leaves merge commits out of a squash's message, and a rebase drops them. */
export function ordinary(commits: readonly Commit[]): Commit[] {
  return commits.filter(({ parents }) => parents.length < 2);
}

function squashed(commits: readonly Commit[], { pullRequest, settings }: Proposal): Pick<Commit, "message" | "name"> {
  const lone = commits.length === 1 ? commits[0]?.message.trim() : undefined;
  const usesSubject = lone !== undefined && (!pullRequest || settings.squashTitle === "COMMIT_OR_PR_TITLE");
  const title = usesSubject ? headerOf(lone) : (pullRequest?.title ?? "");
  const body = {
    COMMIT_MESSAGES: lone?.replace(/^.*/, "") ?? commits.map(({ message }) => `* ${message.trim()}`).join("\n\n"),
    PR_BODY: pullRequest?.body ?? "",
    BLANK: "",
  }[settings.squashBody];
  const overridesTitle = pullRequest !== null && title !== pullRequest.title;
  const name = overridesTitle
    ? "the only commit, whose subject a squash takes in place of the title,"
    : "the squash commit";
  return { message: `${title}${pullRequest ? ` (${referenceTo(pullRequest)})` : ""}\n\n${body}`, name };
}

function merged({ pullRequest, settings }: Proposal): Pick<Commit, "message" | "name"> {
  const name = "the merge commit";
  if (!pullRequest) return { message: "Merge", name };
  const { title } = pullRequest;
  const reference = referenceTo(pullRequest);
  const header = settings.mergeTitle === "PR_TITLE" ? `${title} (${reference})` : `Merge pull request ${reference}`;
  return {
    message: `${header}\n\n${{ PR_TITLE: title, PR_BODY: pullRequest.body, BLANK: "" }[settings.mergeBody]}`,
    name,
  };
}

function writtenBy(method: MergeMethod, base: string, commits: readonly Commit[], proposal: Proposal): Commit[] {
  const { isFirstParent } = proposal;
  const made = { sha: unwritten(proposal.head), committerEmail: "", committedAt: 0 };
  if (method === "merge")
    return [
      { ...made, parents: [base, proposal.head], files: isFirstParent ? proposal.files : [], ...merged(proposal) },
    ];
  if (method === "squash") return [{ ...made, parents: [base], files: proposal.files, ...squashed(commits, proposal) }];
  const kept = commits.filter(({ sha }) => proposal.rebased?.has(sha) ?? true);
  return kept.map((commit, index) => {
    const before = kept[index - 1];
    return { ...commit, sha: unwritten(commit.sha), parents: [before ? unwritten(before.sha) : base] };
  });
}

/** The history as it will be after the merge, and the commits that the merge adds to it. */
export function simulateMerge(
  history: History,
  proposal: Proposal,
  method: MergeMethod,
): { history: History; landed: Set<string> } {
  const proposed = proposedCommits(history, proposal);
  const written = proposed.length > 0 ? writtenBy(method, history.head, ordinary(proposed), proposal) : [];
  const landed = new Set([...(method === "merge" ? proposed : []), ...written].map(({ sha }) => sha));
  const pullRequests = new Map(history.pullRequests);
  // A release that asks the host nothing sees no pull requests. Commits that an earlier one brought stay with that one.
  if (proposal.pullRequest && history.issues) {
    for (const sha of landed) if (!pullRequests.has(sha)) pullRequests.set(sha, proposal.pullRequest);
  }
  const after = {
    ...history,
    head: written.at(-1)?.sha ?? history.head,
    graph: new Map([...history.graph, ...written.map(({ sha, parents }) => [sha, parents] as const)]),
    commits: new Map([...history.commits, ...written.map((commit) => [commit.sha, commit] as const)]),
    pullRequests,
  };
  return { history: after, landed };
}
