import { readShallowCommits, type Checkout } from "./checkout.js";
import { missingObjects } from "./commits.js";
import type { Git } from "./git.js";
import type { Remote } from "./remote.js";

interface Clone {
  git: Git;
  checkout: Checkout;
  remote: Remote | null;
}

/** Fetches those of the commits or tag objects that the clone lacks, without deepening a shallow one. */
export async function fetchMissing({ git, checkout, remote }: Clone, objects: readonly string[]): Promise<void> {
  if (!remote) return;
  const isShallow = readShallowCommits(checkout).size > 0;
  await remote.fetch(await missingObjects(git, objects), isShallow ? 1 : undefined);
}
