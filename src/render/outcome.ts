import type { Release } from "../host/host.js";
import type { Decision, Repository } from "../plan/types.js";
import type { Notes } from "./notes.js";
import type { PreviewOutcome } from "./preview.js";

export interface PackageOutcome {
  decision: Decision;
  notes: Notes;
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
