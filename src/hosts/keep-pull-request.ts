import type { Logger } from "../support/logger.js";
import { isStoredAs } from "../support/words.js";
import type { BranchPair, OwnPullRequest, PullRequests, PullRequestText } from "./api.js";
import { writeOnce } from "./write-once.js";

/** Makes sure that the branch has an open pull request with this text or, with no text, that it has none. */
export async function keepPullRequest(
  pullRequests: PullRequests,
  route: BranchPair,
  wanted: PullRequestText | undefined,
  log: Logger,
): Promise<OwnPullRequest | undefined> {
  const look = (): Promise<OwnPullRequest | undefined> => pullRequests.own(route);
  const open = await look();
  if (!wanted) {
    if (open)
      await writeOnce(
        log,
        () => pullRequests.close(open).then(() => true),
        async () => ((await look()) ? undefined : true),
      );
    return open;
  }
  if (!open) return writeOnce(log, () => pullRequests.create(route, wanted), look);
  const isCurrent = (found: OwnPullRequest | undefined): boolean =>
    found?.title === wanted.title && isStoredAs(found.body, wanted.body);
  if (!isCurrent(open))
    await writeOnce(
      log,
      () => pullRequests.edit(open, wanted).then(() => true),
      async () => isCurrent(await look()) || undefined,
    );
  return open;
}
