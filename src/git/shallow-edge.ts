import fs from "node:fs";
import { unique } from "../support/collections.js";
import { ReleaseError, messageOf } from "../support/errors.js";
import { readShallowCommits, type Checkout } from "./checkout.js";
import { missingObjects, parentsIn, readObjects } from "./commits.js";
import type { Git } from "./git.js";

type Clone = Pick<Checkout, "shallowFile">;

/** The commits at which the history is to end from now on, and those at which it is to end no longer. */
export interface EdgeChange {
  added: readonly string[];
  removed: readonly string[];
}

function takeLock(lock: string): void {
  try {
    fs.writeFileSync(lock, "", { flag: "wx" });
  } catch (cause) {
    const fix = "If no other git is at work in this clone, delete that file and run this again.";
    throw new ReleaseError("git-failed", `Cannot create ${lock}: ${messageOf(cause)}`, fix, { cause });
  }
}

/** Under git's own lock, since another fetch may have changed the list, or be about to. */
export function changeEdge(clone: Clone, { added, removed }: EdgeChange): void {
  if (added.length + removed.length === 0) return;
  const { shallowFile } = clone;
  const lock = `${shallowFile}.lock`;
  takeLock(lock);
  try {
    const edge = new Set([...readShallowCommits(clone), ...added]);
    for (const sha of removed) edge.delete(sha);
    fs.writeFileSync(lock, [...edge].map((sha) => `${sha}\n`).join(""));
    if (fs.existsSync(shallowFile)) fs.chmodSync(lock, fs.statSync(shallowFile).mode);
    fs.renameSync(lock, shallowFile);
    if (edge.size === 0) fs.rmSync(shallowFile);
  } catch (error) {
    fs.rmSync(lock, { force: true });
    throw error;
  }
}

/**
 * A fetch with a depth ends the history there, even where the clone has more. That would change what later steps count
 * and compare. These are the ends whose parents the clone has.
 */
export async function needlessEnds(git: Git, ends: readonly string[]): Promise<string[]> {
  const objects = await readObjects(git, ends);
  const parents = new Map(ends.map((sha) => [sha, parentsIn(objects.get(sha)?.toString() ?? "")]));
  const missing = new Set(await missingObjects(git, unique([...parents.values()].flat())));
  return [...parents].filter(([, own]) => own.length > 0 && !own.some((sha) => missing.has(sha))).map(([sha]) => sha);
}

/** After a fetch by git, takes back each needless end that is not among the `earlier` ones. */
export async function keepHistory(git: Git, clone: Clone, earlier: ReadonlySet<string>): Promise<void> {
  const added = [...readShallowCommits(clone)].filter((sha) => !earlier.has(sha));
  changeEdge(clone, { added: [], removed: await needlessEnds(git, added) });
}

/** A later `git fetch --unshallow` fails in a clone that has become whole. Ending its history at the first commit hides nothing. */
export async function keepShallow(git: Git, { wasShallow, shallowFile, head }: Checkout): Promise<void> {
  if (wasShallow && !fs.existsSync(shallowFile))
    fs.writeFileSync(shallowFile, await git.run(["rev-list", "--max-parents=0", "--max-count=1", head]));
}
