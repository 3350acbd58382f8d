import { fetchMissing } from "../git/fetch-missing.js";
import { pushRefs } from "../git/push-refs.js";
import { writeLocalTags, type Refs } from "../git/refs.js";
import { createTagObjects } from "../git/tag-objects.js";
import type { FloatingTag } from "../plan/floating.js";
import { ReleaseError } from "../support/errors.js";
import type { Writer } from "./writer.js";

export interface Move {
  floating: FloatingTag;
  /** The commit; undefined removes the tag. */
  to: string | undefined;
}

const MAX_ROUNDS = 5;

/** Moves floating tags as `movesFor` says, asking it again if another run moved one first. Returns whether any moved. */
export async function moveFloatingTags(
  writer: Writer,
  movesFor: (refs: Refs) => Move[] | Promise<Move[]>,
): Promise<boolean> {
  const { git, remote, signing, log } = writer;
  for (let round = 0; round < MAX_ROUNDS; round += 1) {
    const moves = await movesFor(await remote.refs());
    if (moves.length === 0) return false;
    const wanted = moves.flatMap(({ floating, to }) => (to ? { name: floating.name, sha: to, object: to } : []));
    await fetchMissing(
      writer,
      wanted.map(({ sha }) => sha),
    );
    // Only a signature needs a tag object.
    const tags = signing ? await createTagObjects(git, wanted, { signing }) : wanted;
    const updates = moves.map(({ floating: { name, current } }) => ({
      ref: `refs/tags/${name}`,
      object: tags.find((tag) => tag.name === name)?.object ?? "",
      replaces: current?.object ?? "",
    }));
    if ((await pushRefs(remote, updates, log)) === "lost") continue;
    await writeLocalTags(git, tags);
    for (const { floating, to } of moves) log.info(`${to ? "Moved" : "Removed"} ${floating.name}.`);
    return true;
  }
  throw new ReleaseError("Other runs keep moving the floating tags.", "Run it again when they have ended.");
}
