import { fetchMissing } from "../git/fetch-missing.js";
import { readProvenances, type RecordedProvenance } from "../git/tag-objects.js";
import type { Tag } from "../git/types.js";
import type { Sources } from "../history/sources.js";
import { unique } from "../support/collections.js";

/** By name, for those of the tags that are ours. Takes the same few git commands for any number of tags. */
export async function provenancesOf(sources: Sources, tags: readonly Tag[]): Promise<Map<string, RecordedProvenance>> {
  const annotated = tags.filter(({ object, sha }) => object !== sha);
  await fetchMissing(sources, unique(annotated.map(({ sha }) => sha)));
  await fetchMissing(
    sources,
    annotated.map(({ object }) => object),
  );
  return readProvenances(sources.git, annotated);
}
