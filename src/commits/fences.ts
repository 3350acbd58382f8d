const FENCE = /^(`{3,}|~{3,})(.*)$/s;
const LIST_MARKER = /^(?:[-*+]|\d{1,9}[.)]) {1,4}(?=\S)/;
const MAX_INDENT = 3;

interface Indented {
  indent: number;
  text: string;
}

function indented(line: string): Indented {
  const text = line.trimStart();
  return { indent: line.slice(0, line.length - text.length).replace(/ {0,3}\t/g, "    ").length, text };
}

/** The line that closes a fence, or else the first one that is no longer in its list item, whose text starts at `margin`. */
function endOf(
  lines: readonly Indented[],
  start: number,
  marks: string,
  margin: number,
): { at: number; closes: boolean } {
  for (let at = start + 1; at < lines.length; at += 1) {
    const { indent, text } = lines[at] as Indented;
    if (text !== "" && indent < margin) return { at, closes: false };
    const [, own = "", rest = ""] = (indent - margin <= MAX_INDENT && FENCE.exec(text)) || [];
    if (own.startsWith(marks) && rest.trim() === "") return { at, closes: true };
  }
  return { at: lines.length, closes: false };
}

/**
 * The lines that open and close fenced code, by CommonMark's rules. Only a fence that never closes is none here, since
 * it would hide all that its author wrote after it.
 */
export function fencedLines(texts: readonly string[]): Map<number, "opens" | "closes"> {
  const roles = new Map<number, "opens" | "closes">();
  if (!texts.some((text) => text.includes("```") || text.includes("~~~"))) return roles;
  const lines = texts.map(indented);
  const margins: number[] = [];
  // A search that has failed is not made again for as long a fence, which keeps this quick on any text.
  const unclosed = new Map<string, { length: number; until: number }>();
  for (let at = 0; at < lines.length; at += 1) {
    const { indent, text } = lines[at] as Indented;
    while (text !== "" && indent < (margins.at(-1) ?? 0)) margins.pop();
    if (indent - (margins.at(-1) ?? 0) > MAX_INDENT) continue;
    const marker = LIST_MARKER.exec(text)?.[0] ?? "";
    if (marker) margins.push(indent + marker.length);
    const [, marks, rest = ""] = FENCE.exec(text.slice(marker.length)) ?? [];
    if (!marks || (marks.startsWith("`") && rest.includes("`"))) continue;
    const margin = margins.at(-1) ?? 0;
    const key = `${marks.charAt(0)} ${margin}`;
    const failed = unclosed.get(key);
    if (failed && at < failed.until && marks.length >= failed.length) continue;
    const end = endOf(lines, at, marks, margin);
    if (end.closes) {
      roles.set(at, "opens").set(end.at, "closes");
      at = end.at;
    } else unclosed.set(key, { length: marks.length, until: end.at });
  }
  return roles;
}
