import type { MergeMethod } from "../hosts/types.js";
import type { Decision } from "../plan/types.js";
import { unique } from "../support/collections.js";
import { count } from "../support/text.js";
import type { Forecast, Preview, PreviewOutcome } from "./forecast.js";

// What a preview says in plain text, for the log and the comment alike.

export const METHOD_NAMES: Record<MergeMethod, string> = { squash: "Squash", merge: "Merge commit", rebase: "Rebase" };

export function versionStep({ previousVersion, version }: Decision): string {
  return previousVersion === null ? `${version}, the first version` : `${previousVersion} → ${version}`;
}

export const FAILS = "makes the release fail";

/** Completes "Merging releases …", unless it fails. Several packages are counted, or with `namesTags` listed. */
export function releasedBy({ failure, decisions }: Forecast, namesTags: boolean): string | undefined {
  const due = decisions.filter(({ pending }) => pending);
  if (failure) return undefined;
  if (due.length === 0) return "nothing";
  if (decisions.length === 1) return due.map(versionStep).join();
  return namesTags ? unique(due.map(({ tag }) => tag)).join(", ") : count(due.length, "package");
}

/** Whether the merge leads to a release pull request, and not to the release. */
export function onlyProposes({ decisions }: Forecast): boolean {
  return decisions.some((each) => each.pending && each.package.byPullRequest && !each.releasePullRequest);
}

/** Completes "Merging …". */
export function result(forecast: Forecast, namesTags = false): string {
  const released = releasedBy(forecast, namesTags);
  return released === undefined ? FAILS : `${onlyProposes(forecast) ? "proposes" : "releases"} ${released}`;
}

export function methodsDiffer({ forecasts }: Preview): boolean {
  return new Set(forecasts.map((forecast) => releasedBy(forecast, true))).size > 1;
}

/** Tells the pull request's own part from that of what waits on the base, where there is both. */
export function shares({ chosen: { decisions, own, verdict }, base, pullRequest }: PreviewOutcome): string {
  const waiting = decisions
    .flatMap(({ changes }) => changes)
    .filter((change) => !own.includes(change) && !change.induced);
  if (waiting.length === 0 || !verdict) return "";
  const subject = pullRequest ? "This pull request" : "This branch";
  const asks = verdict.bump === "none" ? "no release" : `a ${verdict.bump} release`;
  const wait = `${count(waiting.length, "other change")} ${waiting.length === 1 ? "waits" : "wait"} on ${base}.`;
  const isReason = decisions.some(({ cause }) => cause === verdict.why);
  return isReason ? wait : `${subject} alone asks for ${asks}: ${verdict.why}. ${wait}`;
}

export function previewHeadline({ chosen, base }: PreviewOutcome): string {
  return `Merging into ${base} ${result(chosen)}`;
}

export function previewLines(preview: PreviewOutcome): string[] {
  const each = preview.forecasts.map((forecast) => `  ${METHOD_NAMES[forecast.method]}: ${result(forecast, true)}`);
  return [shares(preview), ...(methodsDiffer(preview) ? ["The merge method matters:", ...each] : [])].filter(Boolean);
}
