import type { Forecast, Preview } from "../plan/plan-preview.js";
import type { MergeMethod } from "../plan/simulate-merge.js";
import type { Decision, PullRequest } from "../plan/types.js";
import { count } from "../support/words.js";
import { advice } from "./advice.js";
import { cell, code, cutToFit, inline, lineStart, table, warningBlock } from "./markdown.js";
import { previewMarker } from "./markers.js";
import type { PackageOutcome } from "./outcome.js";

export interface PreviewOutcome extends Preview {
  base: string;
  pullRequest: PullRequest | null;
  /** What is wrong with the pull request itself. */
  problems: string[];
}

const MAX_COMMENT = 65_536;
const MAX_WARNINGS = 5;
const METHOD_NAMES: Record<MergeMethod, string> = { squash: "Squash", merge: "Merge commit", rebase: "Rebase" };

function step({ previousVersion, version }: Decision): string {
  return previousVersion === null ? `${version}, the first version` : `${previousVersion} → ${version}`;
}

/** Completes "Merging …". */
function result({ failure, decisions }: Forecast): string {
  const due = decisions.filter(({ pending }) => pending);
  if (failure) return "makes the release fail";
  return due.length === 0 ? "releases nothing" : `releases ${due.map(step).join(", ")}`;
}

function methodsDiffer({ forecasts }: Preview): boolean {
  return new Set(forecasts.map(result)).size > 1;
}

/** Tells the pull request's own part from that of what waits on the base, where there is both. */
function shares({ chosen: { decisions, own, verdict }, base, pullRequest }: PreviewOutcome): string {
  const waiting = decisions.flatMap(({ changes }) => changes).filter((change) => !own.includes(change));
  if (waiting.length === 0 || !verdict) return "";
  const subject = pullRequest ? "This pull request" : "This branch";
  const asks = verdict.bump === "none" ? "no release" : `a ${verdict.bump} release`;
  const wait = `${count(waiting.length, "other change")} ${waiting.length === 1 ? "waits" : "wait"} on ${base}.`;
  const isReason = decisions.some(({ reason }) => reason.includes(verdict.why));
  return isReason ? wait : `${subject} alone asks for ${asks}: ${verdict.why}. ${wait}`;
}

export function previewHeadline({ chosen, base }: PreviewOutcome): string {
  return `Merging into ${base} ${result(chosen)}`;
}

export function previewLines(preview: PreviewOutcome): string[] {
  const each = preview.forecasts.map((forecast) => `  ${METHOD_NAMES[forecast.method]}: ${result(forecast)}`);
  return [shares(preview), ...(methodsDiffer(preview) ? ["The merge method matters:", ...each] : [])].filter(Boolean);
}

/** What is read at a glance, in the comment and in the job summary alike. */
export function previewBlocks(preview: PreviewOutcome): string[] {
  const { chosen, forecasts, levers, problems } = preview;
  const reason = chosen.failure?.message ?? chosen.decisions.map((decision) => decision.reason).join(" ");
  const warnings = [...problems, ...chosen.decisions.flatMap((decision) => decision.warnings)];
  const more = warnings.length - MAX_WARNINGS;
  const rows = forecasts.map((forecast) => [
    METHOD_NAMES[forecast.method],
    cell(result(forecast).replace(/^releases /, "")),
    cell(forecast.failure?.message.split("\n")[0] ?? forecast.verdict?.why ?? ""),
  ]);
  const way = advice(levers, code);
  return [
    `### Merging ${inline(result(chosen))}`,
    lineStart(`${reason} ${shares(preview)}`),
    ...(methodsDiffer(preview) ? [table(["Merge method", "Releases", "Why"], rows)] : []),
    ...warningBlock(more > 0 ? [...warnings.slice(0, MAX_WARNINGS), `The log has ${more} more.`] : warnings),
    ...(way && !chosen.failure ? [`**To change it,** ${way}.`] : []),
  ];
}

export function renderPreviewComment(
  preview: PreviewOutcome,
  packages: readonly PackageOutcome[],
  key: string,
): string {
  const top = cutToFit([previewMarker(key), ...previewBlocks(preview)].join("\n\n"), MAX_COMMENT / 2, "…");
  const notes = packages
    .map((each) => each.notes.full)
    .filter(Boolean)
    .join("\n\n");
  if (notes === "") return top;
  const [open, close] = ["\n\n<details><summary>Release notes</summary>\n\n", "\n\n</details>"];
  const room = MAX_COMMENT - top.length - open.length - close.length;
  return `${top}${open}${cutToFit(notes, room, "The notes are too long to show in full.")}${close}`;
}
