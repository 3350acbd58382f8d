import { readLocalRefs, writeLocalTags } from "../git/refs.js";
import type { Remote } from "../git/remote.js";
import { createTagObject, type Provenance } from "../git/tag-objects.js";
import type { Sources } from "../history/sources.js";
import type { Tag } from "../plan/types.js";
import { pushRefs } from "./push-refs.js";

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

/** Creates the release tags and pushes them together. False if another run took one of the names first. */
export async function pushTags(
  sources: Sources & { remote: Remote },
  names: readonly string[],
  sha: string,
  provenance: Provenance,
): Promise<boolean> {
  const tags: Tag[] = [];
  for (const name of names) tags.push(await createTagObject(sources.git, name, sha, provenance));
  const updates = tags.map(({ name, object }) => ({ ref: `refs/tags/${name}`, object }));
  if ((await pushRefs(sources.remote, updates, sources.log)) === "lost") return false;
  sources.log.info(`Pushed ${names.join(", ")}.`);
  await keepTags(sources, tags);
  return true;
}
