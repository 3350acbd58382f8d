import type { Logger } from "../support/logger.js";
import type { Discussions, Item } from "./api.js";
import { writeOnce } from "./write-once.js";

/** Makes sure that a pull request or issue has the label, and that it is closed if it should be. */
export async function markItem(
  discussions: Discussions,
  item: Item,
  { label, close }: { label: string | undefined; close: boolean },
  log: Logger,
): Promise<void> {
  if (label === undefined && !close) return;
  const isLabelled = ({ labels }: { labels: string[] }): boolean =>
    labels.some((name) => name.toLowerCase() === label?.toLowerCase());
  const state = await discussions.stateOf(item);
  if (label !== undefined && !isLabelled(state)) {
    await writeOnce(
      log,
      () => discussions.addLabel(item, label).then(() => true),
      async () => isLabelled(await discussions.stateOf(item)) || undefined,
    );
  }
  if (close && state.isOpen) {
    await writeOnce(
      log,
      () => discussions.closeIssue(item).then(() => true),
      async () => !(await discussions.stateOf(item)).isOpen || undefined,
    );
  }
}
