import { readLocalRefs, writeLocalTags } from "../git/refs.js";
import type { Sources } from "../history/sources.js";
import type { Tag } from "../plan/types.js";
import { pushRefs } from "./push-refs.js";
import type { Writer } from "./writer.js";

/** Gives the checkout the tags for later steps to use. A tag that someone has there under the same name stays. */
export async function keepTags({ git, log }: Sources, tags: readonly Tag[]): Promise<void> {
  if (tags.length === 0) return;
  const local = new Map((await readLocalRefs(git, undefined)).tags.map((tag) => [tag.name, tag]));
  await writeLocalTags(
    git,
    tags.filter(({ name }) => !local.has(name)),
  );
  for (const { name, sha } of tags) {
    if ((local.get(name)?.sha ?? sha) !== sha) log.warn(`This clone has its own tag ${name}, unlike the remote's.`);
  }
}

/** Pushes the release tags together. False if another run took one of the names first. */
export async function pushTags(writer: Writer, tags: readonly Tag[]): Promise<boolean> {
  const updates = tags.map(({ name, object }) => ({ ref: `refs/tags/${name}`, object }));
  if ((await pushRefs(writer.remote, updates, writer.log)) === "lost") return false;
  writer.log.info(`Pushed ${tags.map(({ name }) => name).join(", ")}.`);
  await keepTags(writer, tags);
  return true;
}
