import { readLines } from "../plan/prose.js";
import { lineEndOf, splitLines } from "./text-file.js";

export const CHANGELOG_TITLE = "# Changelog\n";

interface Heading {
  line: number;
  /** Without the addresses of its links, which name other versions. */
  text: string;
}

function releaseHeadings(text: string): Heading[] {
  const lines = readLines(text).map(({ prose }) => prose);
  return lines.flatMap((prose, line) => {
    const isUnderlined = /^\s{0,3}[^\s*+-]/.test(prose) && /^(?:={3,}|-{3,})\s*$/.test(lines[line + 1] ?? "");
    if (!/^ {0,3}#{1,6}\s/.test(prose) && !isUnderlined) return [];
    const words = prose
      .slice(0, 500)
      .replace(/\]\([^)]*\)|<[^<>]*>/g, " ")
      .replace(/^[ #]+/, "");
    const isRelease =
      /\d+\.\d+\.\d+|^\W*(?:v|version |release )?\d+\.\d+\b/i.test(words) &&
      !/unreleased|upcoming|changelog/i.test(words);
    return isRelease ? { line, text: words } : [];
  });
}

function namesVersion({ text }: Heading, version: string): boolean {
  return /\d+\.\d+\.\d+(?:-[\w.-]*\w)?(?:\+[\w.-]*\w)?/.exec(text)?.[0] === version;
}

/** Puts an entry above the newest release, and so below the title, the introduction and any Unreleased section. */
export function addChangelogEntry(existing: string, version: string, entry: string): string {
  const text = existing.trim() === "" ? CHANGELOG_TITLE.replace("\n", lineEndOf(existing)) : existing;
  const headings = releaseHeadings(text);
  if (headings.some((heading) => namesVersion(heading, version))) return existing;

  const lines = splitLines(text);
  // With no release yet, link definitions at the end of the file stay at the end.
  let at = headings[0]?.line ?? lines.findLastIndex((line) => !/^(?:\[[^\]]+\]: .*)?\s*$/.test(line)) + 1;
  if (!headings[0]) while (lines[at]?.trim() === "") at += 1;
  // Some tools put an anchor on the line above each heading.
  const anchor = lines.slice(0, at).findLastIndex((line) => line.trim() !== "");
  if (headings[0] && /^<a (?:name|id)=[^<>]*><\/a>\s*$/.test(lines[anchor] ?? "")) at = anchor;

  const end = lineEndOf(text);
  const [before, after] = [lines.slice(0, at).join(""), lines.slice(at).join("")];
  const gap = at === 0 || lines[at - 1]?.trim() === "" ? "" : /[\r\n]$/.test(before) ? end : end + end;
  return `${before}${gap}${entry.trimEnd().replaceAll("\n", end)}${end}${after && end}${after}`;
}
