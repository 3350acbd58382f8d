import { timedPattern } from "../support/timed-pattern.js";

export type Syntax = "json" | "yaml" | "toml" | "xml";

export type KeyPath = readonly (string | number)[];

export interface Span {
  start: number;
  end: number;
}

/** One value in a structured file, with where its own characters stand, inside any quotes. */
export interface Leaf extends Span {
  path: KeyPath;
  value: string;
  /** Where the key of a YAML value's map stands, likewise. */
  ownerKey?: Span;
}

/** A file that is parsed when it is first asked for a value. That throws the parser's own error if it is not valid. */
export interface Document {
  text: string;
  leaves(): Leaf[];
  /** The leaves at a path, in which `*` stands for any key. */
  at(...path: KeyPath): Leaf[];
}

export function leavesAt(leaves: readonly Leaf[], ...wanted: KeyPath): Leaf[] {
  const asDeep = leaves.filter(({ path }) => path.length === wanted.length);
  return asDeep.filter(({ path }) => wanted.every((key, at) => key === "*" || String(key) === String(path[at])));
}

/** With no text, the spans stay as they are. */
export function replace(spans: readonly Span[], text: string | undefined): Edit[] {
  return text === undefined ? [] : spans.map(({ start, end }) => ({ start, end, text }));
}

/** The group called `version`, or else the first group, or else the whole of each match. */
export function spansOf(pattern: RegExp, text: string): Span[] {
  const everywhere = timedPattern(pattern.source, [...new Set(`${pattern.flags}dg`)].join(""));
  return [...text.matchAll(everywhere)].flatMap(({ indices }) => {
    const [start, end] = indices?.groups?.version ?? indices?.[1] ?? indices?.[0] ?? [0, 0];
    return end > start ? { start, end } : [];
  });
}

/** A stretch of text, and what is to stand there. */
export interface Edit extends Span {
  text: string;
}
