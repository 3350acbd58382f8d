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
