import type { Config } from "../config/schema.js";
import type { PackageOutcome } from "../report/outcome.js";
import { readReleaseMark } from "./state/markers.js";

/** Whether something must be published elsewhere before the Release is. */
export function shipsElsewhere({ npm, hooks }: Config): boolean {
  return (npm !== false && npm.publish) || hooks.publish.length > 0;
}

/** Whether a release has parts that only its own commit's work tree can provide. */
export function hasParts(config: Config): boolean {
  return config.assets.length > 0 || shipsElsewhere(config);
}

/** Whether anything follows publishing. */
export function announces({ npm, hooks, announce }: Config): boolean {
  const { comments, label, closeIssues, webhooks } = announce;
  return (
    comments ||
    Boolean(label) ||
    closeIssues ||
    webhooks.length > 0 ||
    hooks.success.length > 0 ||
    (npm !== false && npm.deprecate.length > 0)
  );
}

/** Whether a pending release still needs its files: one that only waits to be announced does not. */
export function needsBuilding({ decision, release }: PackageOutcome): boolean {
  return decision.pending && readReleaseMark(release?.body ?? "").announcing === undefined;
}
