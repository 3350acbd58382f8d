import { pushRefs } from "../git/push-refs.js";
import { readLocalRefs, writeLocalTags } from "../git/refs.js";
import { adoptCommit, type ReleaseCommit } from "../git/release-commit.js";
import type { RefUpdate } from "../git/remote.js";
import type { Tag } from "../git/types.js";
import type { Sources } from "../history/sources.js";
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

/** Pushes the tags, and the release commit if there is one, all or none. False if someone else changed one of those refs first. */
export async function pushRelease(
  writer: Writer,
  tags: readonly Tag[],
  commit?: ReleaseCommit & { branch: string; parent: string },
): Promise<boolean> {
  const updates: RefUpdate[] = tags.map(({ name, object }) => ({ ref: `refs/tags/${name}`, object }));
  if (commit) updates.unshift({ ref: `refs/heads/${commit.branch}`, object: commit.sha, follows: commit.parent });
  if ((await pushRefs(writer.remote, updates, writer.log)) === "lost") return false;
  writer.log.info(`Pushed ${commit ? "the release commit and " : ""}${tags.map(({ name }) => name).join(", ")}.`);
  await keepTags(writer, tags);
  if (commit) await adoptCommit(writer.git, writer.checkout, commit);
  return true;
}
