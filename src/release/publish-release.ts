import { failedAs, type AssetFile, type Release, type ReleaseFields, type Releases } from "../hosts/api.js";
import { findRelease } from "../hosts/find-release.js";
import { writeOnce } from "../hosts/write-once.js";
import type { Logger } from "../support/logger.js";
import { uploadAssets } from "./assets/upload-assets.js";
import { readReleaseMark, withReleaseMark, type ReleaseMark } from "./state/markers.js";

export interface WantedRelease {
  tag: string;
  notes: string;
  prerelease: boolean;
  draft: boolean;
  assets: readonly AssetFile[];
  /** Some parts cannot be made here, so the Release stays marked for a re-run of its own run to complete. */
  staysUnfinished: boolean;
  /** Publishes elsewhere. It runs while the Release is marked as unfinished, so that a re-run repeats it if it fails. */
  ship: (() => Promise<void>) | undefined;
  /** Steps follow that a re-run must know to be open. */
  announces: boolean;
  /** A Release that a person made, for which nothing has been shipped or announced yet. */
  isAdopted: boolean;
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

const MAX_RESTARTS = 2;

/** Changes a Release once, even if the answer is lost. */
export async function updateRelease(
  releases: Releases,
  release: Release,
  fields: Omit<ReleaseFields, "tag">,
  log: Logger,
): Promise<Release> {
  return writeOnce(
    log,
    () => releases.update(release, fields),
    async () => {
      const now = await findRelease(releases, release.tag, "all");
      if (fields.body === undefined) return (await releases.latest())?.id === release.id ? now : undefined;
      const isDone =
        now?.draft === (fields.draft ?? release.draft) && (now.id !== release.id || now.body === fields.body);
      return isDone ? now : undefined;
    },
  );
}

/** GitHub allows one tag several drafts. Every run settles on the same one, and removes the doubles that runs made. */
async function settleOnOne(releases: Releases, own: Release): Promise<Release> {
  const [kept = own, ...others] = await releases.listed(own.tag, "recent");
  for (const other of others) {
    if (other.draft && (other.id === own.id || readReleaseMark(other.body).unfinished)) await releases.delete(other);
  }
  return kept;
}

async function finalState({ draft, prerelease, isLatest }: WantedRelease): Promise<Omit<ReleaseFields, "tag">> {
  return { draft, prerelease, ...(!draft && { latest: !prerelease && (await isLatest()) }) };
}

function finalMark({ staysUnfinished, announces, draft, run }: WantedRelease): ReleaseMark {
  return { unfinished: staysUnfinished, announcing: announces && !draft ? [] : undefined, run };
}

/** With anything to add it starts as a draft: an immutable Release takes no assets once it is published. */
async function create(releases: Releases, wanted: WantedRelease, log: Logger): Promise<Ensured> {
  const { tag, notes, prerelease, assets, ship } = wanted;
  const hasSteps = assets.length > 0 || (ship !== undefined && !wanted.draft);
  const state = hasSteps ? { draft: true, prerelease } : await finalState(wanted);
  const body = withReleaseMark(notes, hasSteps ? { unfinished: true } : finalMark(wanted));
  const created = await writeOnce<Ensured>(
    log,
    async () => ({ release: await releases.create({ tag, name: tag, body, ...state }), wrote: true }),
    async (failure) => {
      const release = await findRelease(releases, tag, "recent");
      return release && { release, wrote: failure === "unsure" };
    },
  );
  if (!created.release.draft) return created;
  const release = await settleOnOne(releases, created.release);
  return { release, wrote: created.wrote && release.id === created.release.id };
}

async function complete(
  releases: Releases,
  wanted: WantedRelease,
  begun: Ensured,
  mayReplace: boolean,
  log: Logger,
): Promise<Ensured> {
  const uploaded =
    wanted.assets.length > 0 &&
    (await uploadAssets(releases, begun.release, { files: wanted.assets, mayReplace }, log));
  // Uploads take time, in which the Release may have been edited, published or withdrawn.
  const release = (uploaded ? await findRelease(releases, wanted.tag, "recent") : undefined) ?? begun.release;
  if (readReleaseMark(release.body).withdrawn) return { release, wrote: false };
  if (release.id !== begun.release.id)
    return complete(
      releases,
      wanted,
      { release: await settleOnOne(releases, begun.release), wrote: false },
      false,
      log,
    );
  const publishes = release.draft && !wanted.draft;
  const finishes = (readReleaseMark(release.body).unfinished === true || wanted.isAdopted) && !wanted.staysUnfinished;
  if (!publishes && !finishes) return { release, wrote: begun.wrote || uploaded };

  if (!wanted.draft) await wanted.ship?.();
  const body = withReleaseMark(release.body || wanted.notes, finalMark(wanted));
  const updated = await updateRelease(releases, release, { body, ...(publishes && (await finalState(wanted))) }, log);
  // A draft whose creation timed out may have turned up only now.
  if (release.draft) await settleOnOne(releases, release);
  return { release: updated, wrote: updated.id === release.id };
}

/** Makes sure that the tag has one whole Release. `found` is what it had when the run last looked. */
export async function ensureRelease(
  releases: Releases,
  wanted: WantedRelease,
  found: Release | undefined,
  log: Logger,
): Promise<Ensured> {
  for (let restarts = 0, known = found; ; restarts += 1) {
    const begun = known
      ? { release: known.draft ? await settleOnOne(releases, known) : known, wrote: false }
      : await create(releases, wanted, log);
    try {
      return await complete(releases, wanted, begun, restarts === 0 && (known !== undefined || begun.wrote), log);
    } catch (error) {
      // Another run may have published or replaced the draft under our hands.
      if (restarts === MAX_RESTARTS || !begun.release.draft || !failedAs(error, "missing", "refused")) throw error;
      known = await findRelease(releases, wanted.tag, "recent");
      if (known?.id === begun.release.id && known.draft && error.kind === "refused") throw error;
    }
  }
}
