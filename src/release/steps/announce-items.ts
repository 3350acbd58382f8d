import type { Config } from "../../config/schema.js";
import type { Discussions, Item } from "../../hosts/api.js";
import { keepComment, markItem } from "../../hosts/writes.js";
import { renderReleasedComment } from "../../notes/announcement.js";
import { isPrerelease } from "../../plan/versions.js";
import type { PackageOutcome, PackageOutcomes } from "../../report/outcome.js";
import { groupBy, unique } from "../../support/collections.js";
import { ReleaseError } from "../../support/errors.js";
import type { Logger } from "../../support/logger.js";
import { count, listOf } from "../../support/text.js";
import { RELEASED_MARKER } from "../state/markers.js";
import type { Run, StepMaker, StepResult } from "../step.js";

/** Each released pull request and closed issue, with the releases that hold it. */
function itemsIn(releases: PackageOutcomes): { item: Item; holders: PackageOutcome[] }[] {
  const pairs = releases.flatMap((each) =>
    each.decision.changes.flatMap(({ pullRequest, closes }) => {
      const items: Item[] = closes.map((number) => ({ kind: "issue", number }));
      if (pullRequest) items.unshift({ kind: "pull-request", number: pullRequest.number });
      return items.map((item) => ({ item, each }));
    }),
  );
  return [...groupBy(pairs, ({ item }) => `${item.kind} ${item.number}`).values()].map((same) => ({
    item: same[0].item,
    holders: unique(same.map(({ each }) => each)),
  }));
}

const settingsOf = ({ decision }: PackageOutcome): Config["announce"] => decision.package.config.announce;

function closesIssues(each: PackageOutcome): boolean {
  return settingsOf(each).closeIssues && !isPrerelease(each.decision.version) && !each.decision.policy.isSideChannel;
}

async function announceItem(api: Discussions, item: Item, holders: PackageOutcomes, log: Logger): Promise<void> {
  const named = holders.filter((each) => settingsOf(each).comments);
  if (named.length > 0)
    await keepComment(api, item, RELEASED_MARKER, (earlier) => renderReleasedComment(earlier, named), log);
  const label = holders.map((each) => settingsOf(each).label).find(Boolean) || undefined;
  await markItem(api, item, { label, close: item.kind === "issue" && holders.some(closesIssues) }, log);
}

async function run({ due, progressOf, requireApi, log }: Run): Promise<StepResult> {
  const failures: ReleaseError[] = [];
  // A missing permission would fail for each of hundreds in the same way.
  const denied = new Set<Item["kind"]>();
  for (const { item, holders } of itemsIn(due.map((each) => ({ ...each, release: progressOf(each).release })))) {
    try {
      if (!denied.has(item.kind)) await announceItem(requireApi().discussions, item, holders, log);
    } catch (error) {
      if (!(error instanceof ReleaseError)) throw error;
      failures.push(error);
      if (error.code === "host-denied") denied.add(item.kind);
    }
  }
  return { failures };
}

function describe({ due }: Run): string | undefined {
  const amounts = [...groupBy(itemsIn(due), ({ item }) => item.kind)].map(([kind, { length }]) =>
    count(length, kind.replace("-", " ")),
  );
  return amounts.length > 0 ? `make sure that the release is announced on ${listOf(amounts)}` : undefined;
}

export const itemAnnouncements: StepMaker = {
  isWanted: ({ announce }) => announce.comments || Boolean(announce.label) || announce.closeIssues,
  make: (releases) => [{ id: "announce", phase: "after", releases, dueIn: ["announcing"], describe, run }],
};
