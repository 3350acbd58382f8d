import { readObjects, missingObjects } from "../git/commits.js";
import type { Git } from "../git/git.js";
import { fetchMissing } from "../git/remote.js";
import type { Tag } from "../git/types.js";
import { tagRecordIn, type TagRecord } from "../release/state/tag-record.js";
import { unique } from "../support/collections.js";
import { ReleaseError } from "../support/errors.js";
import type { Sources } from "./sources.js";

const known = new WeakMap<Sources["git"], Map<string, TagRecord | undefined>>();

async function readTagObjects(git: Git, tags: readonly Tag[]): Promise<Map<string, Buffer>> {
  const objects = unique(tags.map(({ object }) => object));
  const contents = await readObjects(git, objects);
  if (contents.size === objects.length) return contents;
  const lacking = await missingObjects(git, objects);
  const { name = "" } = tags.find(({ object }) => lacking.includes(object)) ?? tags[0] ?? {};
  throw new ReleaseError(
    "missing-history",
    `This clone lacks the object of the tag ${name}.`,
    'Run "git fetch --tags".',
  );
}

/** By name, for those of the tags that are ours. Takes the same few git commands for any number of tags. */
export async function readTagRecords(sources: Sources, tags: readonly Tag[]): Promise<Map<string, TagRecord>> {
  const byObject = known.get(sources.git) ?? new Map<string, TagRecord | undefined>();
  known.set(sources.git, byObject);
  const unread = tags.filter(({ object, sha }) => object !== sha && !byObject.has(object));
  await fetchMissing(sources, unique(unread.map(({ sha }) => sha)));
  await fetchMissing(sources, unique(unread.map(({ object }) => object)));
  const contents = await readTagObjects(sources.git, unread);
  for (const [object, content] of contents) byObject.set(object, tagRecordIn(content.toString()));
  return new Map(
    tags.flatMap(({ name, object }) => {
      const record = byObject.get(object);
      return record ? [[name, record] as const] : [];
    }),
  );
}
