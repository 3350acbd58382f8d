import fs from "node:fs";
import { unique } from "../support/collections.js";
import { readShallowCommits, type Checkout } from "./checkout.js";
import { missingObjects, parentsIn, readObjects } from "./commits.js";
import type { Git } from "./git.js";

/** Through git's own lock file, so that nobody reads half of the list. */
export function writeShallowCommits({ shallowFile }: Pick<Checkout, "shallowFile">, edge: ReadonlySet<string>): void {
  const lock = `${shallowFile}.lock`;
  fs.writeFileSync(lock, [...edge].map((sha) => `${sha}\n`).join(""), { flag: "wx" });
  fs.renameSync(lock, shallowFile);
  if (edge.size === 0) fs.rmSync(shallowFile);
}

/** Whether the refs lead to more than one commit. */
export async function hasHistory(git: Git): Promise<boolean> {
  const { ok, stdout } = await git.attempt(["rev-list", "--all", "--count", "--max-count=2"]);
  return !ok || Number(stdout.toString()) > 1;
}

/**
 * A fetch with a depth ends the history there, even where the clone has more. That would change what later steps count
 * and compare, so this takes back each such end that is not among the `earlier` ones.
 */
export async function keepHistory(
  git: Git,
  clone: Pick<Checkout, "shallowFile">,
  earlier: ReadonlySet<string>,
): Promise<void> {
  const edge = readShallowCommits(clone);
  const added = [...edge].filter((sha) => !earlier.has(sha));
  if (added.length === 0) return;
  const objects = await readObjects(git, added);
  const parents = new Map(added.map((sha) => [sha, parentsIn(objects.get(sha)?.toString() ?? "")]));
  const missing = new Set(await missingObjects(git, unique([...parents.values()].flat())));
  const needless = [...parents].filter(([, own]) => own.length > 0 && !own.some((sha) => missing.has(sha)));
  if (needless.length === 0) return;
  for (const [sha] of needless) edge.delete(sha);
  writeShallowCommits(clone, edge);
}

/** A later `git fetch --unshallow` fails in a clone that has become whole. Ending its history at the first commit hides nothing. */
export async function keepShallow(git: Git, { wasShallow, shallowFile, head }: Checkout): Promise<void> {
  if (wasShallow && !fs.existsSync(shallowFile))
    fs.writeFileSync(shallowFile, await git.run(["rev-list", "--max-parents=0", "--max-count=1", head]));
}
