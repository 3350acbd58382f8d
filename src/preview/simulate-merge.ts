import { headerOf } from "../commits/parse-message.js";
import { referenceTo } from "../commits/references.js";
import type { Commit } from "../git/types.js";
import type { MergeMethod, MergeSettings, PullRequest } from "../hosts/types.js";
import { rangeOf } from "../plan/graph.js";
import type { History } from "../plan/types.js";
import { unwritten } from "../plan/unwritten.js";

/** What is to be merged into the history's head. */
export interface MergeCandidate {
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

/** The candidate's commits that the base lacks, oldest first. */
export function candidateCommits(history: History, { head }: MergeCandidate): Commit[] {
  return rangeOf(history.graph, [head], [history.head]).flatMap((sha) => history.commits.get(sha) ?? []);
}

/** GitHub leaves merge commits out of a squash's message, and a rebase drops them. */
export function withoutMerges(commits: readonly Commit[]): Commit[] {
  return commits.filter(({ parents }) => parents.length < 2);
}

function squashed(commits: readonly Commit[], candidate: MergeCandidate): Pick<Commit, "message" | "name"> {
  const { pullRequest, settings } = candidate;
  const lone = commits.length === 1 ? commits[0]?.message.trim() : undefined;
  const usesSubject = lone !== undefined && (!pullRequest || settings.squashTitle === "COMMIT_OR_PR_TITLE");
  const title = usesSubject ? headerOf(lone) : (pullRequest?.title ?? "");
  const messages = lone?.replace(/^.*/, "") ?? commits.map(({ message }) => `* ${message.trim()}`).join("\n\n");
  const body = { COMMIT_MESSAGES: messages, PR_BODY: pullRequest?.body ?? "", BLANK: "" }[settings.squashBody];
  const overridesTitle = pullRequest !== null && title !== pullRequest.title;
  const name = overridesTitle
    ? "the only commit, whose subject a squash takes in place of the title,"
    : "the squash commit";
  return { message: `${title}${pullRequest ? ` (${referenceTo(pullRequest)})` : ""}\n\n${body}`, name };
}

function merged({ pullRequest, settings }: MergeCandidate): Pick<Commit, "message" | "name"> {
  const name = "the merge commit";
  if (!pullRequest) return { message: "Merge", name };
  const { title } = pullRequest;
  const reference = referenceTo(pullRequest);
  const header = settings.mergeTitle === "PR_TITLE" ? `${title} (${reference})` : `Merge pull request ${reference}`;
  const bodies = { PR_TITLE: title, PR_BODY: pullRequest.body, BLANK: "" };
  return { message: `${header}\n\n${bodies[settings.mergeBody]}`, name };
}

function writtenBy(method: MergeMethod, base: string, commits: readonly Commit[], candidate: MergeCandidate): Commit[] {
  const { isFirstParent } = candidate;
  const made = { sha: unwritten(candidate.head), committerEmail: "", committedAt: 0 };
  if (method === "merge")
    return [
      { ...made, parents: [base, candidate.head], files: isFirstParent ? candidate.files : [], ...merged(candidate) },
    ];
  if (method === "squash")
    return [{ ...made, parents: [base], files: candidate.files, ...squashed(commits, candidate) }];
  const kept = commits.filter(({ sha }) => candidate.rebased?.has(sha) ?? true);
  return kept.map((commit, index) => {
    const before = kept[index - 1];
    return { ...commit, sha: unwritten(commit.sha), parents: [before ? unwritten(before.sha) : base] };
  });
}

/** The history as it will be after the merge, and the commits that the merge adds to it. */
export function simulateMerge(
  history: History,
  candidate: MergeCandidate,
  method: MergeMethod,
): { history: History; landed: Set<string> } {
  const incoming = candidateCommits(history, candidate);
  const written = incoming.length > 0 ? writtenBy(method, history.head, withoutMerges(incoming), candidate) : [];
  const landed = new Set([...(method === "merge" ? incoming : []), ...written].map(({ sha }) => sha));
  const pullRequests = new Map(history.pullRequests);
  // A release that asks the host nothing sees no pull requests. Commits that an earlier one brought stay with that one.
  if (candidate.pullRequest && history.issues) {
    for (const sha of landed) if (!pullRequests.has(sha)) pullRequests.set(sha, candidate.pullRequest);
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
