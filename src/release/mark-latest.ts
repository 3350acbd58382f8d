import type { Release, Releases } from "../hosts/api.js";
import { isStable, type VersionTag } from "../plan/versions.js";
import type { Logger } from "../support/logger.js";
import { updateRelease } from "./publish-release.js";
import { readReleaseMark } from "./state/markers.js";

/** The highest of the tags that is stable and was not withdrawn, with its Release if that is published. */
export async function highestStanding(
  releases: Releases,
  tags: readonly VersionTag[],
  { mustBePublished = false } = {},
): Promise<{ tag: VersionTag; release: Release | undefined } | undefined> {
  for (const tag of tags.filter(isStable)) {
    const release = await releases.published(tag.name);
    const stands = release ? !readReleaseMark(release.body).withdrawn && !release.prerelease : !mustBePublished;
    if (stands) return { tag, release };
  }
  return undefined;
}

export async function markLatest(releases: Releases, release: Release, log: Logger): Promise<void> {
  if ((await releases.latest())?.id === release.id) return;
  await updateRelease(releases, release, { latest: true }, log);
  log.info(`${release.tag} is now Latest.`);
}
