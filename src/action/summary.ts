import { Links } from "../notes/links.js";
import { cell, cutToFit, inline, lineStart, link, table, warningBlock } from "../notes/markdown.js";
import type { Change } from "../plan/types.js";
import { previewBlocks } from "../preview/render.js";
import {
  headline,
  notable,
  overallReason,
  stepsLeftOutLines,
  type Outcome,
  type PackageOutcome,
} from "../report/outcome.js";

/** The runner drops a summary above 1 MiB, and a character can take three bytes. */
const MAX_SUMMARY = 340_000;

function changeRow({ title, bump, why, pullRequest, commits }: Change, links: Links): string[] {
  const source = pullRequest ? links.pullRequest(pullRequest.number) : commits[0] && links.commit(commits[0]);
  return [`${cell(title)}${source ? ` (${source})` : ""}`, bump === "none" ? bump : `**${bump}**`, cell(why)];
}

/** The table of changes, and the list of what was ignored. */
function explanation({ decision: { changes, ignored } }: PackageOutcome, links: Links): string[] {
  const rows = changes.map((change) => changeRow(change, links));
  const items = ignored.map(
    ({ title, why, commits: [sha] }) => `- ${lineStart(title)}${sha ? ` (${links.commit(sha)})` : ""}: ${inline(why)}`,
  );
  const counted = rows.length > 0 ? [table(["Change", "Bump", "Why"], rows)] : [];
  return [...counted, ...(items.length > 0 ? ["**Ignored**", items.join("\n")] : [])];
}

function verdict(outcome: PackageOutcome, isOneOfMany: boolean): string[] {
  const { decision, release } = outcome;
  return [
    `### ${inline(`${isOneOfMany ? `${decision.package.name}: ` : ""}${headline(outcome)}`)}`,
    `${lineStart(decision.reason)}${release ? ` ${link("Open the Release", release.url)}.` : ""}`,
    ...warningBlock(decision.warnings),
  ];
}

/** The job summary: each change, its bump and why, and what was ignored. */
export function renderSummary(whole: Outcome): string {
  const { packages, repository, remarks, preview } = whole;
  const links = new Links(repository);
  const blocks = [
    ...(preview ? previewBlocks(preview) : []),
    ...(!preview && packages.length > 1 ? [lineStart(overallReason(packages))] : []),
    ...notable(packages).flatMap((outcome) => [
      ...(preview && packages.length === 1 ? [] : verdict(outcome, packages.length > 1)),
      ...explanation(outcome, links),
      ...(outcome.notes.fitted
        ? ["<details><summary>Release notes</summary>", outcome.notes.fitted, "</details>"]
        : []),
    ]),
    ...[...stepsLeftOutLines(whole), ...remarks].map(lineStart),
  ];
  return `${cutToFit(blocks.join("\n\n"), MAX_SUMMARY, "The rest is in the log and in the plan file.")}\n`;
}
