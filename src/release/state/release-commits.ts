import type { Commit } from "../../git/types.js";
import type { PullRequest } from "../../hosts/types.js";
import type { History } from "../../plan/types.js";

// Users' repositories store these words, so their spelling never changes.
export const RELEASE_TRAILER = "Released-By: release-action";
const TAG_TRAILER = "Release-Tag: ";
const MARKER = /^<!-- release-action:release (\{.*\}) -->/;

export const releaseBranchOf = (base: string | null | undefined): string => `release-action/${base ?? ""}`;

/** The trailers that end a release commit's message. */
export function releaseTrailers(tags: readonly string[]): string {
  return [RELEASE_TRAILER, ...tags.map((tag) => `${TAG_TRAILER}${tag}`)].join("\n");
}

/** The first line of a release pull request. */
export function releaseMarker(tags: readonly string[]): string {
  return `<!-- release-action:release ${JSON.stringify({ tags }).replaceAll(">", "\\u003e")} -->`;
}

function tagsInMarker(body: string): string[] | undefined {
  try {
    const { tags } = JSON.parse(MARKER.exec(body)?.[1] ?? "{}") as { tags?: unknown };
    return Array.isArray(tags) ? tags.map(String) : undefined;
  } catch {
    return undefined;
  }
}

/** Anyone can copy the marker or name a fork's branch alike, but only those who may push here can make such a branch. */
function isReleasePullRequest(pullRequest: PullRequest | null | undefined): pullRequest is PullRequest {
  return pullRequest?.ownBranch === releaseBranchOf(pullRequest?.base);
}

/** Ours neither cause a release nor appear in notes. The trailer in someone else's pull request hides nothing. */
export function isReleaseCommit({ message }: Commit, pullRequest: PullRequest | null): boolean {
  if (pullRequest) return isReleasePullRequest(pullRequest);
  return message.includes(RELEASE_TRAILER) && new RegExp(`^${RELEASE_TRAILER}$`, "m").test(message);
}

export interface MergedReleasePullRequest {
  pullRequest: number;
  /** The commit with which it landed. */
  sha: string;
  tags: string[];
}

/** The newest merged release pull request, if its tags are still to be made. */
export function findMergedReleasePullRequest(
  { commits, pullRequests, tags: existing, branch }: History,
  contained: readonly string[],
): MergedReleasePullRequest | undefined {
  const sha = contained.findLast((each) => pullRequests.get(each)?.ownBranch === releaseBranchOf(branch));
  const pullRequest = sha && pullRequests.get(sha);
  if (!sha || !pullRequest) return undefined;
  // The commit is what was merged; its description may be a step behind, if the run that updated both was interrupted.
  const messages = contained
    .filter((each) => pullRequests.get(each) === pullRequest)
    .map((each) => commits.get(each)?.message ?? "");
  const trailers = messages.flatMap((message) => message.split(/\r?\n/)).filter((line) => line.startsWith(TAG_TRAILER));
  const named = trailers.map((line) => line.slice(TAG_TRAILER.length).trim());
  const tags = named.length > 0 ? named : tagsInMarker(pullRequest.body);
  const isDone = tags?.some((name) => existing.some((tag) => tag.name === name)) ?? true;
  return tags && !isDone ? { pullRequest: pullRequest.number, sha, tags } : undefined;
}
