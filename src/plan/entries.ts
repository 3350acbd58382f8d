import { groupBy } from "../support/collections.js";
import { shortSha } from "../support/words.js";
import { parseMessage, type Message } from "./parse-message.js";
import type { Commit, History, PullRequest } from "./types.js";

/** A commit with what its message says and the pull request that brought it. */
export interface Entry {
  commit: Commit;
  message: Message;
  pullRequest: PullRequest | null;
}

export function entriesOf(history: History, range: readonly string[]): Entry[] {
  return range.map((sha) => {
    const commit = history.commits.get(sha);
    if (!commit) throw new Error(`commit ${sha} is in the range but was not read`);
    const message = parseMessage(commit.message, history.repository);
    return { commit, message, pullRequest: history.pullRequests.get(sha) ?? null };
  });
}

/** A merge commit whose message says nothing: all that it brings is in other commits. */
export function isBareMerge({ commit, message }: Entry): boolean {
  return commit.parents.length > 1 && !message.says;
}

/** One group for each pull request, and one for each commit that has none. */
export function groupIntoChanges(entries: readonly Entry[]): Entry[][] {
  return [...groupBy(entries, ({ commit, pullRequest }) => pullRequest?.number ?? commit.sha).values()];
}

export function nameOf({ name, sha }: Commit): string {
  return name ?? `commit ${shortSha(sha)}`;
}
