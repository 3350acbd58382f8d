import { splitLines } from "./text-file.js";

// In a code span it is only talked about.
const BEGIN = /(?<!`)BEGIN_VERSIONED_TEMPLATE/;
const END = /END_VERSIONED_TEMPLATE(?!_REPLACEMENT)/;
const END_OF_REPLACEMENT = "END_VERSIONED_TEMPLATE_REPLACEMENT";
const PLACEHOLDER = "__NEXT_SEMANTIC_RELEASE_VERSION__";

export function hasTemplate(text: string): boolean {
  return BEGIN.test(text);
}

/** Renders each template in place of what follows it. Throws if a marker is missing, since guessing could lose text. */
export function renderTemplates(text: string, version: string, isMarkdown: boolean): string {
  const lines = splitLines(text);
  const result: string[] = [];
  for (let at = 0; at < lines.length;) {
    const begin = at;
    if (!BEGIN.test(lines[begin] ?? "")) {
      result.push(lines[at] ?? "");
      at += 1;
      continue;
    }
    const next = (from: number, what: string, isIt: (line: string) => boolean): number => {
      const found = lines.findIndex(
        (line, index) => index > from && (isIt(line) || BEGIN.test(line) || line.includes(END_OF_REPLACEMENT)),
      );
      if (found < 0 || !isIt(lines[found] ?? ""))
        throw new Error(`the template that begins on line ${begin + 1} has no ${what}`);
      return found;
    };
    const endsTemplate = (line: string): boolean => END.test(line) || (isMarkdown && /^\s*-->/.test(line));
    const end = next(begin, isMarkdown ? "line that starts with -->" : "END_VERSIONED_TEMPLATE", endsTemplate);
    // The comment that hides a template may close on the line after the marker.
    const closed = !lines[end]?.includes("-->") && /^\s*(?:-->|\*\/)\s*$/.test(lines[end + 1] ?? "") ? end + 1 : end;
    at = next(closed, END_OF_REPLACEMENT, (line) => line.includes(END_OF_REPLACEMENT));
    const filled = lines.slice(begin + 1, end).map((line) => line.replaceAll(PLACEHOLDER, version));
    result.push(...lines.slice(begin, closed + 1), ...filled);
  }
  return result.join("");
}
