import type { Tracker } from "../host/host.js";
import { issueNumbersOf } from "../plan/describe-change.js";
import { entriesOf, groupIntoChanges } from "../plan/entries.js";
import type { History, Issue } from "../plan/types.js";
import { unique } from "../support/collections.js";

/** The issues that the history's messages and descriptions name, added to those that it knows. */
export async function readIssues(tracker: Tracker, history: History): Promise<Map<number, Issue>> {
  const pullRequests = unique(history.pullRequests.values());
  const linked = pullRequests.flatMap(({ closes }) => closes).filter(({ elsewhere }) => !elsewhere);
  const issues = new Map([...(history.issues ?? []), ...linked.map((issue) => [issue.number, issue] as const)]);
  const known = new Set([...issues.keys(), ...pullRequests.map(({ number }) => number)]);

  const named = groupIntoChanges(entriesOf(history, [...history.commits.keys()])).flatMap((entries) => {
    const { closes, mentions } = issueNumbersOf(entries, history.repository);
    return [...closes, ...mentions];
  });
  const found = await tracker.lookUp(unique(named).filter((number) => !known.has(number)));
  for (const issue of found.issues) if (!issue.elsewhere) issues.set(issue.number, issue);
  return issues;
}
