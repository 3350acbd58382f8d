import { referenceTo } from "../commits/references.js";
import type { Change, Ignored } from "../plan/types.js";
import type { PreviewOutcome } from "../preview/forecast.js";
import { previewHeadline, previewLines } from "../preview/render.js";
import { shortSha } from "../support/text.js";
import { headline, notable, overallReason, stepsLeftOutLines, type Outcome, type PackageOutcome } from "./outcome.js";

function changeLines({ bump, title, why, pullRequest, commits }: Change): string {
  const source = pullRequest ? referenceTo(pullRequest) : shortSha(commits[0] ?? "");
  return [`  ${bump.padEnd(5)}  ${title}${source && ` (${source})`}`, `         ${why}`].join("\n");
}

function ignoredLine({ title, why, commits: [sha] }: Ignored): string {
  return `  - ${title}${sha ? ` (${shortSha(sha)})` : ""}: ${why}`;
}

function packageReport(outcome: PackageOutcome, preview: PreviewOutcome | undefined, prefix = ""): string {
  const { reason, changes, ignored, previousTag } = outcome.decision;
  return [
    preview ? previewHeadline(preview) : prefix + headline(outcome),
    reason,
    ...(preview ? previewLines(preview) : []),
    ...(outcome.release ? [outcome.release.url] : []),
    ...(changes.length > 0 ? ["", previousTag ? `Changes since ${previousTag}:` : "Changes:"] : []),
    ...changes.map(changeLines),
    ...(ignored.length > 0 ? ["", "Ignored:"] : []),
    ...ignored.map(ignoredLine),
  ].join("\n");
}

/** The decision and its reasons, for a terminal or a log. */
export function renderTextReport(outcome: Outcome): string {
  const { packages, preview } = outcome;
  const remarks = [stepsLeftOutLines(outcome).join("\n"), ...outcome.remarks].filter(Boolean);
  if (packages.length <= 1) return [...packages.map((each) => packageReport(each, preview)), ...remarks].join("\n\n");
  const reason = overallReason(packages);
  const top = preview ? [previewHeadline(preview), reason, ...previewLines(preview)].join("\n") : reason;
  const reports = notable(packages).map((each) => packageReport(each, undefined, `${each.decision.package.name}: `));
  return [top, ...reports, ...remarks].join("\n\n");
}
