import { CONVENTIONAL } from "../commits/grammar.js";
import { isNumberedLikeIssues } from "../commits/references.js";
import type { Tracker } from "../hosts/api.js";
import type { Issue } from "../hosts/types.js";
import { issueNumbersOf } from "../plan/describe-change.js";
import { entriesOf, groupIntoChanges } from "../plan/entries.js";
import type { History } from "../plan/types.js";
import { unique } from "../support/collections.js";

/** The issues that the messages and descriptions in the histories name, added to those that are known. */
export async function readIssues(tracker: Tracker, histories: readonly History[]): Promise<Map<number, Issue>> {
  const pullRequests = unique(histories.flatMap((history) => [...history.pullRequests.values()]));
  const linked = pullRequests.flatMap(({ closes }) => closes).filter(({ elsewhere }) => !elsewhere);
  const issues = new Map([...(histories[0]?.issues ?? []), ...linked.map((issue) => [issue.number, issue] as const)]);
  const known = new Set([...issues.keys(), ...pullRequests.filter(isNumberedLikeIssues).map(({ number }) => number)]);

  const named = histories.flatMap((history) =>
    groupIntoChanges(entriesOf(history, [...history.commits.keys()], CONVENTIONAL)).flatMap((entries) => {
      const { closes, mentions } = issueNumbersOf(entries, history.repository);
      return [...closes, ...mentions];
    }),
  );
  const unknown = unique(named).filter((number) => !known.has(number));
  const found = await tracker.lookUp(unknown, "issue");
  for (const issue of found.issues) if (!issue.elsewhere) issues.set(issue.number, issue);
  return issues;
}
