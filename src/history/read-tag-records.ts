import { fetchMissing } from "../git/remote.js";
import { readTagObjects } from "../git/tag-objects.js";
import type { Tag } from "../git/types.js";
import { tagRecordIn, type TagRecord } from "../release/state/tag-record.js";
import { unique } from "../support/collections.js";
import type { Sources } from "./sources.js";

/** By name, for those of the tags that are ours. Takes the same few git commands for any number of tags. */
export async function readTagRecords(sources: Sources, tags: readonly Tag[]): Promise<Map<string, TagRecord>> {
  const annotated = tags.filter(({ object, sha }) => object !== sha);
  await fetchMissing(sources, unique(annotated.map(({ sha }) => sha)));
  await fetchMissing(sources, unique(annotated.map(({ object }) => object)));
  const records = new Map<string, TagRecord>();
  for (const [name, content] of await readTagObjects(sources.git, annotated)) {
    const record = tagRecordIn(content);
    if (record) records.set(name, record);
  }
  return records;
}
