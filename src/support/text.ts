import { closest, distance } from "fastest-levenshtein";

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export function shortSha(sha: string): string {
  return sha.slice(0, 7);
}

/** "a, b and c" */
export function listOf(words: readonly string[], conjunction: "and" | "or" = "and"): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1) ?? ""}`;
}

export function shorten(text: string, limit: number): string {
  // The cut must not leave half of a surrogate pair behind.
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\uD800-\uDBFF]$/, "")}…`;
}

export function capitalized(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}`;
}

const MAX_FILES_NAMED = 20;

export function listOfFiles(names: readonly string[]): string {
  const more = names.length - MAX_FILES_NAMED;
  return listOf(more > 0 ? [...names.slice(0, MAX_FILES_NAMED), `${more} more files`] : names);
}

/** A host may give back what was written with other line ends, and without the blanks around it. */
export function isStoredAs(stored: string, written: string): boolean {
  return stored.replaceAll("\r\n", "\n").trim() === written.trim();
}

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

/** Replaces each `{{name}}` that has a value. Values are put in as they are and never read as templates. */
export function fillTemplate(template: string, values: Readonly<Record<string, string>>): string {
  return template.replace(/\{\{ *([\w.]+) *\}\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? (values[name] ?? "") : whole,
  );
}

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
