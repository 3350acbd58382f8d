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
  /** False if the message shows that the commit does more than revert. */
  isPure: boolean;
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

export const HOUSEKEEPING_TYPES = ["build", "chore", "ci", "doc", "docs", "refactor", "style", "test", "tests"];

const MAX_HEADER = 1000;
const BUMP_OF_TYPE = new Map<string, Bump>([
  ["feat", "minor"],
  ["fix", "patch"],
  ["perf", "patch"],
  ["revert", "patch"],
  ...HOUSEKEEPING_TYPES.map((type) => [type, "none"] as const),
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
  const [, slug, number] = /^Reverts ([\w.-]{1,100}\/[\w.-]{1,100})?#(\d{1,10})\.?[ \t]*$/m.exec(text) ?? [];
  const isOurs = !slug || !repository || slug.toLowerCase() === repository.slug.toLowerCase();
  return number && isOurs ? Number(number) : undefined;
}

function revertedBy(
  header: string,
  body: readonly Line[],
  title: string | undefined,
  repository: Repository | null,
): Reverted | null {
  const text = body.map(({ prose }) => prose).join("\n");
  // Under a header that is no revert's, only git's own sentence counts, as a whole line.
  const sentence =
    title === undefined ? /^This reverts commit ([0-9a-f]{7,64})\.?$/gim : /This reverts commit\s([0-9a-f]{7,64})\b/gi;
  const named = [...text.matchAll(sentence)].map(([, sha = ""]) => sha.toLowerCase());
  if (title === undefined)
    return named.length > 0 ? { shas: named, pullRequest: undefined, title: "", isPure: false } : null;
  const refs = /^Refs: (.{7,1000})/m.exec(text)?.[1]?.match(/\b[0-9a-f]{7,64}\b/g) ?? [];
  const addsWords = /^re\w+ "/i.test(header) && !/"(?: \(#\d+\))*$/.test(header);
  const squashesWork = /^\* (?:feat|fix|perf)\b/im.test(text);
  const pullRequest = revertedPullRequest(text, repository);
  return { shas: [...named, ...refs], pullRequest, title, isPure: !addsWords && !squashesWork };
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
  const prefix = quotedTitle ? "revert" : parsed?.type?.toLowerCase();
  // "WIP: …" or "parser: …" only look conventional, and must not silence the title, the issues and defaultBump.
  const type = prefix && (BUMP_OF_TYPE.has(prefix) || parsed?.bang) ? prefix : null;
  const subject = (type && parsed?.subject) ?? header;
  // A header that talks about `<details>` or a fence must not hide the body.
  const body = readLines(text.trimStart().replace(/^[^\r\n]*/, ""));
  const lines = [{ text: header, prose: header, fenced: false }, ...body];
  const notes = findBreakingNotes(lines);
  const says = verdictOf(type, Boolean(parsed?.bang), notes.length > 0);
  return {
    header,
    type,
    scope: type && (parsed?.scope ?? null),
    subject,
    breaking: says?.bump === "major",
    breakingNotes: notes.filter((note) => note !== ""),
    releaseAs: findReleaseAs(body),
    reverts: revertedBy(header, body, type === "revert" ? (quotedTitle ?? subject) : undefined, repository),
    references: findReferences(lines, repository),
    says,
  };
}
