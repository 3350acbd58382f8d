import type { PackageOutcome } from "../report/outcome.js";

/** `seconds` since 1970 give the date. */
export function renderChangelogEntry({ decision, notes }: PackageOutcome, seconds: number): string {
  return `## ${decision.version} (${new Date(seconds * 1000).toISOString().slice(0, 10)})\n\n${notes.full}\n`;
}
