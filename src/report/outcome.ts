import type { Release } from "../hosts/api.js";
import type { Repository } from "../hosts/types.js";
import { inline } from "../notes/markdown.js";
import type { Notes } from "../notes/notes.js";
import type { Decision } from "../plan/types.js";
import type { PreviewOutcome } from "../preview/render.js";
import { unique } from "../support/collections.js";
import { count } from "../support/words.js";

export interface PackageOutcome {
  decision: Decision;
  notes: Notes;
  /** The same, or those of all packages that share its tag. */
  tagNotes: Notes;
  /** This run made or finished the release, or is a re-run of the run that did. */
  released: boolean;
  release: Release | undefined;
  /** In place of the usual one. */
  headline?: string;
}

/** What a run decided and did, for the edges to report. */
export interface Outcome {
  branch: string | null;
  head: string;
  repository: Repository | null;
  packages: PackageOutcome[];
  /** Why a pending release was not made, or how the plan was limited. */
  remarks: string[];
  preview?: PreviewOutcome;
  /** Fails the run once all else has been reported. */
  failure?: Error;
}

export function headline({ decision, released, release, headline: own }: PackageOutcome): string {
  if (own) return own;
  const { previousVersion, version, tag, pending } = decision;
  const step = previousVersion === null ? `${version}, the first release` : `${previousVersion} → ${version}`;
  if (released) return `${release?.draft ? "Drafted" : release ? "Released" : "Tagged"} ${tag} (${step})`;
  if (pending) return `Release due: ${tag} (${step})`;
  if (decision.release === "snapshot") return `Nothing to release (the snapshot version is ${version})`;
  return decision.sha === null ? "Nothing to release" : `Nothing to release (the current version is ${version})`;
}

export function rootPackage(packages: readonly PackageOutcome[]): PackageOutcome | undefined {
  return packages.length === 1 ? packages[0] : packages.find(({ decision }) => decision.package.path === ".");
}

/** Among several packages, those that there is something to say about. */
export function notable(packages: readonly PackageOutcome[]): readonly PackageOutcome[] {
  if (packages.length === 1) return packages;
  return packages.filter(
    ({ decision, released }) => released || decision.pending || decision.changes.some(({ induced }) => !induced),
  );
}

/** One sentence for all packages. */
export function overallReason(packages: readonly PackageOutcome[]): string {
  const due = packages.filter(({ decision, released }) => released || decision.pending);
  const reasons = unique(packages.map(({ decision }) => decision.reason));
  if (due.length > 0)
    return `${due.length} of ${count(packages.length, "package")} ${due.length === 1 ? "gets" : "get"} a release.`;
  return reasons.length === 1
    ? (reasons[0] ?? "")
    : `No release: none of the ${packages.length} packages has a change that asks for one.`;
}

/** The notes of several packages under their names, each tag's once. */
export function allNotes(packages: readonly PackageOutcome[], of: "notes" | "tagNotes" = "tagNotes"): string {
  const byTag = [
    ...new Map(
      packages.filter((each) => each[of].full).map((each) => [of === "notes" ? each : each.decision.tag, each]),
    ).values(),
  ];
  if (byTag.length === 1 && packages.every(({ decision }) => decision.tag === byTag[0]?.decision.tag))
    return byTag[0]?.[of].full ?? "";
  return byTag
    .map(
      (each) =>
        `## ${inline(each.decision.release === "none" ? each.decision.package.name : each.decision.tag)}\n\n${each[of].full}`,
    )
    .join("\n\n");
}
