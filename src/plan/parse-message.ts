import { CommitParser } from "conventional-commits-parser";
import { shorten } from "../support/words.js";
import type { Bump } from "./bump.js";
import { findBreakingNotes, findReleaseAs } from "./footers.js";
import { readLines, type Line } from "./prose.js";
import { findReferences, type References } from "./references.js";
import type { Repository } from "./types.js";

export interface Reverted {
  shas: string[];
  pullRequest: number | undefined;
  title: string;
}

export interface Message {
  header: string;
  /** In lower case; null if the header does not fit the convention. */
  type: string | null;
  scope: string | null;
  subject: string;
  breaking: boolean;
  breakingNotes: string[];
  releaseAs: string[];
  reverts: Reverted | null;
  references: References;
  /** What it asks for, and the words that complete "the commit …". Undefined if it says nothing. */
  says: { bump: Bump; because: string } | undefined;
}

const MAX_HEADER = 1000;
const BUMP_OF_TYPE = new Map<string, Bump>([
  ["feat", "minor"],
  ["fix", "patch"],
  ["perf", "patch"],
  ["revert", "patch"],
]);

const headerParser = new CommitParser({
  headerPattern: /^([a-z][\w-]*)(?:\((.*?)\))?(!)?: +(\S.*)$/i,
  headerCorrespondence: ["type", "scope", "bang", "subject"],
  revertPattern: /^(?:Revert|Reapply) "(.+)"/i,
  revertCorrespondence: ["header"],
  issuePrefixes: undefined,
  referenceActions: undefined,
});

/** The first line that has any text. */
export function headerOf(message: string): string {
  return shorten(/\S[^\r\n]*/.exec(message)?.[0].trimEnd() ?? "", MAX_HEADER);
}

/** The pull request that GitHub's revert button names. */
export function revertedPullRequest(text: string, repository: Repository | null): number | undefined {
  const [, slug, number] = /^Reverts ([\w.-]{1,100}\/[\w.-]{1,100})?#(\d{1,10})\b/m.exec(text) ?? [];
  const isOurs = !slug || !repository || slug.toLowerCase() === repository.slug.toLowerCase();
  return number && isOurs ? Number(number) : undefined;
}

function revertedBy(body: readonly Line[], title: string, repository: Repository | null): Reverted {
  const text = body.map(({ prose }) => prose).join("\n");
  const hashes = [...text.matchAll(/This reverts commit\s([0-9a-f]{7,64})\b/gi)];
  const shas = hashes.map(([, sha = ""]) => sha.toLowerCase());
  return { shas, pullRequest: revertedPullRequest(text, repository), title };
}

function verdictOf(type: string | null, bang: boolean, hasFooter: boolean): Message["says"] {
  if (hasFooter) return { bump: "major", because: "has a BREAKING CHANGE footer" };
  if (bang) return { bump: "major", because: 'is marked as breaking with "!"' };
  if (type === null) return undefined;
  return { bump: BUMP_OF_TYPE.get(type) ?? "none", because: type === "revert" ? "is a revert" : `has type ${type}` };
}

export function parseMessage(text: string, repository: Repository | null): Message {
  const header = headerOf(text);
  const parsed = header ? headerParser.parse(header) : undefined;
  const quotedTitle = parsed?.revert?.header;
  const type = quotedTitle ? "revert" : (parsed?.type?.toLowerCase() ?? null);
  const subject = parsed?.subject ?? header;
  // A header that talks about `<details>` or a fence must not hide the body.
  const body = readLines(text.trimStart().replace(/^[^\r\n]*/, ""));
  const lines = [{ text: header, prose: header, fenced: false }, ...body];
  const notes = findBreakingNotes(lines);
  const says = verdictOf(type, Boolean(parsed?.bang), notes.length > 0);
  return {
    header,
    type,
    scope: parsed?.scope ?? null,
    subject,
    breaking: says?.bump === "major",
    breakingNotes: notes.filter((note) => note !== ""),
    releaseAs: findReleaseAs(body),
    reverts: type === "revert" ? revertedBy(body, quotedTitle ?? subject, repository) : null,
    references: findReferences(lines, repository),
    says,
  };
}
