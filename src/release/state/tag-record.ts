import { RELEASE_TRAILER } from "./release-commits.js";

/** What a tag of ours records about how it was made. */
export interface TagRecord {
  /** The workflow run. */
  run?: string;
  /** The bump that was asked for by input, so that asking again does not bump the same commit twice. */
  bump?: string;
  /** Its branch publishes nothing, so no Release is missing. */
  tagOnly?: boolean;
  /** The commit that was released, where the tag is on a release commit above it. */
  source?: string;
  /** Seconds since 1970, for a tag that exists. */
  madeAt?: number;
}

const TAG_ONLY = "Release-Publish: false";

export function tagTrailers({ run, bump, tagOnly, source }: TagRecord): string {
  const trailers = [
    RELEASE_TRAILER,
    run && `Release-Run: ${run}`,
    bump && `Release-Bump: ${bump}`,
    tagOnly && TAG_ONLY,
    source && `Release-Source: ${source}`,
  ];
  return trailers.filter(Boolean).join("\n");
}

/** What the object of an annotated tag records, if it is ours. */
export function tagRecordIn(content: string): TagRecord | undefined {
  const lines = content.split("\n");
  const trailer = (key: string): string | undefined =>
    lines.find((line) => line.startsWith(`${key}: `))?.slice(key.length + 2);
  if (!lines.includes(RELEASE_TRAILER)) return undefined;
  const madeAt = Number(/^tagger .*> (\d+) /m.exec(content)?.[1]);
  const [run, bump, source] = ["Release-Run", "Release-Bump", "Release-Source"].map(trailer);
  return { run, bump, source, tagOnly: lines.includes(TAG_ONLY), madeAt };
}
