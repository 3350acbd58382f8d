import { slashed, stateless } from "./values.js";

export type Matcher = (text: string) => boolean;

/** Matches by text, glob, `/regular expression/` or RegExp. The glob library is loaded only for a glob. */
export async function matcherFor(pattern: string | RegExp, { anyCase = false, dot = false } = {}): Promise<Matcher> {
  const expression = typeof pattern === "string" ? slashed(pattern) : stateless(pattern);
  if (expression) return (text) => expression.test(text);
  const written = String(pattern);
  if (!/[*?[\]{}()!|\\]/.test(written))
    return (text) => (anyCase ? text.toLowerCase() === written.toLowerCase() : text === written);
  const { default: picomatch } = await import("picomatch");
  const matches = picomatch(written, { nocase: anyCase, dot, windows: false });
  return (text) => matches(text);
}
