import { listOf } from "../support/words.js";
import type { Suggestions } from "./suggestions.js";

/** Words that complete "To change it, …", if anything would. `quote` sets off what is to be typed. */
export function advice(
  { label, labels, titlePrefixes, messagePrefixes }: Suggestions,
  quote: (text: string) => string,
): string | undefined {
  const way = (action: string, choices: readonly string[]): string[] =>
    choices.length > 0 ? [`${action} ${listOf(choices.map(quote), "or")}`] : [];
  const ways = [
    ...way(label === undefined ? "add the label" : `replace the label ${quote(label)} with`, labels),
    ...way("start the title with", titlePrefixes),
    ...way("reword the commits as", messagePrefixes),
  ];
  return ways.length > 0 ? ways.join(", or ") : undefined;
}
