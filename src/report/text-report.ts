import { referenceTo } from "../commits/references.js";
import type { Change, Ignored } from "../plan/types.js";
import { previewHeadline, previewLines, type PreviewOutcome } from "../preview/render.js";
import { shortSha } from "../support/words.js";
import { headline, notable, overallReason, type Outcome, type PackageOutcome } from "./outcome.js";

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
export function renderTextReport({ packages, remarks, preview }: Outcome): string {
  if (packages.length === 1)
    return [...packages.map((outcome) => packageReport(outcome, preview)), ...remarks].join("\n\n");
  const top = [
    ...(preview ? [previewHeadline(preview)] : []),
    overallReason(packages),
    ...(preview ? previewLines(preview) : []),
  ].join("\n");
  return [
    top,
    ...notable(packages).map((outcome) => packageReport(outcome, undefined, `${outcome.decision.package.name}: `)),
    ...remarks,
  ].join("\n\n");
}
