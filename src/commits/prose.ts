import { fencedLines } from "./fences.js";

export interface Line {
  text: string;
  /** The part of the line in which the author speaks: nothing in a code fence, quote, `<details>` or HTML comment. */
  prose: string;
  fenced: boolean;
}

// Code spans come first, so that a tag which is only talked about opens nothing.
const MARKUP = /(`[^`]{1,200}`|<!--|-->|<details(?:\s[^<>]{0,200})?>|<\/details>)/i;

/** Splits Markdown or a commit message into lines, in one pass however long it is. */
export function readLines(text: string): Line[] {
  let inComment = false;
  let details = 0;

  const lines = text.split(/\r\n?|\n/);
  const lastComment = text.includes("<!--") ? lines.findLastIndex((line) => line.includes("-->")) : -1;
  const lastDetails = /<details/i.test(text) ? lines.findLastIndex((line) => /<\/details>/i.test(line)) : -1;

  const proseOf = (line: string, at: number): string => {
    let prose = "";
    // Markup that never closes is only a word.
    for (const [index, part] of line.split(MARKUP).entries()) {
      const markup = index % 2 === 1 && !part.startsWith("`") ? part.toLowerCase() : "";
      if (inComment) inComment = markup !== "-->";
      else if (markup === "<!--" && at <= lastComment) inComment = true;
      else if (markup.startsWith("<details") && at <= lastDetails) details += 1;
      else if (markup === "</details>") details = Math.max(0, details - 1);
      else if (details === 0) prose += part;
    }
    return prose;
  };

  const fenced = fencedLines(lines);
  let isInFence = false;
  return lines.map((line, at) => {
    const role = fenced.get(at);
    if (isInFence || (role === "opens" && !inComment)) {
      isInFence = role !== "closes";
      return { text: line, prose: "", fenced: true };
    }
    const prose = proseOf(line, at);
    return { text: line, prose: /^[ \t]*>/.test(line) ? "" : prose, fenced: false };
  });
}
