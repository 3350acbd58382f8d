import type { Release, Releases } from "../host/host.js";
import { withReleaseMark } from "../render/markers.js";
import type { Logger } from "../support/logger.js";
import { writeOnce } from "./ensure.js";

export interface WantedRelease {
  tag: string;
  notes: string;
  prerelease: boolean;
  draft: boolean;
  /** Asked at the last moment, since another run may release a higher version meanwhile. */
  isLatest: () => Promise<boolean>;
  /** The run to record in the Release, if the tag does not name it. */
  run: string | undefined;
}

export interface Ensured {
  release: Release;
  /** False if it was all there, or another run was first. */
  wrote: boolean;
}

export async function findRelease(
  releases: Releases,
  tag: string,
  scope: "recent" | "all",
): Promise<Release | undefined> {
  return (await releases.published(tag)) ?? (await releases.drafts(tag, scope))[0];
}

/** Makes sure that the tag has one Release. `found` is what it had when the run last looked. */
export async function ensureRelease(
  releases: Releases,
  wanted: WantedRelease,
  found: Release | undefined,
  log: Logger,
): Promise<Ensured> {
  const { tag, prerelease, draft, run } = wanted;
  if (found && (draft || !found.draft)) return { release: found, wrote: false };
  const state = { draft, prerelease, ...(!draft && { latest: await wanted.isLatest() }) };
  const body = withReleaseMark(found?.body || wanted.notes, { run });
  return writeOnce<Ensured>(
    log,
    async () => {
      const release = await (found
        ? releases.update(found, { ...state, body })
        : releases.create({ tag, name: tag, ...state, body }));
      return { release, wrote: true };
    },
    async (failure) => {
      const release = await (draft ? findRelease(releases, tag, "recent") : releases.published(tag));
      return release && { release, wrote: failure === "unsure" };
    },
  );
}
