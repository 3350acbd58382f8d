import type { Release, Releases } from "./api.js";

/** Only the list shows drafts. */
export async function findRelease(
  releases: Releases,
  tag: string,
  scope: "recent" | "all",
): Promise<Release | undefined> {
  return (await releases.published(tag)) ?? (await releases.listed(tag, scope))[0];
}
