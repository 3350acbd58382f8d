import type { Comment, PullRequests } from "../host/host.js";
import type { Logger } from "../support/logger.js";
import { writeOnce } from "./ensure.js";

/** Makes sure that the pull request has exactly one comment of ours that starts with the marker, and that it says `body`. */
export async function keepComment(
  pullRequests: PullRequests,
  number: number,
  { marker, body }: { marker: string; body: string },
  log: Logger,
): Promise<void> {
  const own = (): Promise<Comment[]> => pullRequests.ownComments(number, marker);
  const isCurrent = (comment: Comment): boolean => comment.body.replaceAll("\r\n", "\n").trim() === body.trim();

  let comments = await own();
  if (comments.length === 0) {
    await writeOnce(
      log,
      () => pullRequests.comment(number, body),
      async () => (await own())[0],
    );
    // Opening a pull request with a label starts two runs at once, and both may have found no comment.
    comments = await own();
  }
  const [kept, ...doubles] = comments;
  if (kept && !isCurrent(kept)) {
    await writeOnce(
      log,
      () => pullRequests.editComment(kept, body),
      async () => (await own()).find(isCurrent),
    );
  }
  for (const double of doubles) await pullRequests.deleteComment(double);
}
