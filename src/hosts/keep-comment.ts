import type { Logger } from "../support/logger.js";
import { isStoredAs } from "../support/words.js";
import type { Comment, Discussions, Item } from "./api.js";
import { writeOnce } from "./write-once.js";

/** Makes sure that the item has exactly one comment of ours that starts with the marker. `bodyFor` gets what it says now. */
export async function keepComment(
  discussions: Discussions,
  item: Item,
  marker: string,
  bodyFor: (earlier: string | undefined) => string,
  log: Logger,
): Promise<void> {
  const own = (): Promise<Comment[]> => discussions.ownComments(item, marker);
  let comments = await own();
  if (comments.length === 0) {
    await writeOnce(
      log,
      () => discussions.comment(item, bodyFor(undefined)),
      async () => (await own())[0],
    );
    // Opening a pull request with a label starts two runs at once, and both may have found no comment.
    comments = await own();
  }
  const [kept, ...doubles] = comments;
  const body = bodyFor(kept?.body);
  const isCurrent = (comment: Comment): boolean => isStoredAs(comment.body, body);
  if (kept && !isCurrent(kept))
    await writeOnce(
      log,
      () => discussions.editComment(kept, body),
      async () => (await own()).find(isCurrent),
    );
  for (const double of doubles) await discussions.deleteComment(double);
}
