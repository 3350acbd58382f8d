import { closest, distance } from "fastest-levenshtein";

const comparable = (word: string): string => word.toLowerCase().replace(/[-_ ]/g, "");

/** `Did you mean "…"? ` for the choice nearest to a misspelt word, or nothing if none is near. */
export function didYouMean(word: string, choices: readonly string[]): string {
  if (choices.length === 0) return "";
  const typed = comparable(word.slice(0, 100));
  const candidates = choices.map(comparable);
  const nearest = closest(typed, candidates);
  const isNear = distance(typed, nearest) <= Math.max(2, Math.floor(nearest.length / 3));
  const extended = candidates.findIndex((choice) => typed.length >= 4 && choice.includes(typed));
  const choice = choices[isNear ? candidates.indexOf(nearest) : extended];
  return choice === undefined ? "" : `Did you mean "${choice}"? `;
}
