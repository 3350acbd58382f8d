/** A commit that the merge has yet to write goes by the hash of the one that it is made from, with this after it. */
const UNWRITTEN = "+";

export function unwritten(sha: string): string {
  return `${sha}${UNWRITTEN}`;
}

export function originOf(sha: string): string {
  return sha.endsWith(UNWRITTEN) ? sha.slice(0, -UNWRITTEN.length) : sha;
}
