import type { Line } from "./prose.js";

const BREAKING_WITH_COLON = /^(?:\* )?BREAKING(?: CHANGES?|-CHANGE):/i;
const BREAKING_ALONE = /^(?:\* )?BREAKING(?: CHANGES?|-CHANGE)[ \t]*$/;
const DENIAL = /^(?:[-*] )?(?:none|no|n\/a)\.?$/i;
const RELEASE_AS = /^Release-As:/i;

/** Lines that begin something else: a trailer, an issue reference, or the next commit in a squash. */
const ENDS_EXPLANATION = [
  /^(?:[a-z]{1,30}(?:-[a-z]{1,30}){0,3}-(?:by|id|as|to|on|url|link|revid)|refs?|see-also):\s/i,
  /^(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?|refs?):? +(?:\S{0,200}#\d|https?:)/i,
  /^\* \w{1,30}(?:\([^()]{0,200}\))?!?: /,
  /^(?:-{5,}$|\(cherry picked from commit )/,
];

function breakingFooterAt({ text, prose }: Line): string | undefined {
  const keyword = BREAKING_WITH_COLON.exec(prose)?.[0] ?? BREAKING_ALONE.exec(prose)?.[0];
  return keyword !== undefined && text.startsWith(keyword) ? prose.slice(keyword.length) : undefined;
}

/** "BREAKING CHANGE: none" is how templates get filled in. A blank line or another field ends it. */
function deniesBreaking(explanation: string): boolean {
  return DENIAL.test(explanation.split(/\n[ \t]*\n|\n[\w -]{1,40}: /, 1)[0]?.trim() ?? "");
}

/** The explanation of each breaking footer; it is empty where the footer gives none. */
export function findBreakingNotes(lines: readonly Line[]): string[] {
  const notes: string[][] = [];
  let open: string[] | undefined;
  // In a squash's message, a bullet after a blank line is the next commit.
  const firstOfBody = lines.slice(1).find(({ text }) => text !== "");
  const isSquash = firstOfBody?.text.startsWith("* ") === true;
  for (const [index, line] of lines.entries()) {
    if (isSquash && line.prose.startsWith("* ") && lines[index - 1]?.text === "") open = undefined;
    const start = breakingFooterAt(line);
    if (start !== undefined) {
      open = [start];
      notes.push(open);
    } else if (ENDS_EXPLANATION.some((pattern) => pattern.test(line.prose))) open = undefined;
    else open?.push(line.fenced || line.text.startsWith(">") ? line.text : line.prose);
  }
  return notes.map((note) => note.join("\n").trim()).filter((note) => !deniesBreaking(note));
}

/** The values of the `Release-As` footers, as written. */
export function findReleaseAs(lines: readonly Line[]): string[] {
  return lines.filter(({ prose }) => RELEASE_AS.test(prose)).map(({ prose }) => prose.replace(RELEASE_AS, "").trim());
}
