import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import type { Asset, AssetFile, Release, Releases } from "../../hosts/api.js";
import { writeOnce } from "../../hosts/retries.js";
import { ReleaseError } from "../../support/errors.js";
import type { Logger } from "../../support/logger.js";
import { again, retry } from "../../support/retry.js";
import { listOf } from "../../support/text.js";
import { stateOfRelease } from "../state/version-state.js";
import { storedName } from "./find-assets.js";

type Lacking = AssetFile & { asset: Asset | undefined };

const MAX_ROUNDS = 3;
const POLL_SECONDS = 2;
const PATIENT_BYTES_A_SECOND = 2_000_000;

function assetOf(file: AssetFile, assets: readonly Asset[], files: readonly AssetFile[]): Asset | undefined {
  const isTaken = (name: string): boolean => files.some((other) => storedName(other.name) === name);
  const wanted = storedName(file.name);
  // Which signs GitHub keeps is not documented, so a name that lost these too is still found.
  const plain = storedName(wanted.replace(/[+@]/g, "."));
  const called = (stored: string): Asset | undefined => assets.find(({ name }) => storedName(name) === stored);
  return called(wanted) ?? (plain === wanted || isTaken(plain) ? undefined : called(plain));
}

async function isSameFile(file: AssetFile, { size, sha256 }: Asset): Promise<boolean> {
  if (size !== file.size || sha256 === undefined) return size === file.size;
  const hash = createHash("sha256");
  await pipeline(createReadStream(file.path), hash);
  return hash.digest("hex") === sha256;
}

/** The asset that a failed upload left, if it is whole. One that is not is deleted. */
function lookAfterFailure(
  releases: Releases,
  find: () => Promise<Asset | undefined>,
  size: number,
  wasClash: boolean,
): Promise<Asset | undefined> {
  // In a clash another run is uploading this file. Deleting its half would only make it delete ours.
  const patience = wasClash ? 10 + size / PATIENT_BYTES_A_SECOND : 0;
  return retry(async (tries) => {
    const asset = await find();
    if (!asset || (asset.isComplete && (wasClash || (asset.size ?? size) === size))) return asset;
    if (tries * POLL_SECONDS < patience) return again(POLL_SECONDS);
    await releases.deleteAsset(asset);
    return undefined;
  });
}

/** The files that the Release does not have whole. People may have downloaded what is published, so that is not compared. */
export async function lackingFiles(
  api: Releases | undefined,
  release: Release | undefined,
  files: readonly AssetFile[],
  compares = true,
): Promise<Lacking[]> {
  const assets = api && release ? await api.assets(release) : [];
  const lacking: Lacking[] = [];
  for (const file of files) {
    const asset = assetOf(file, assets, files);
    const isWhole = asset?.isComplete && (!compares || !release?.draft || (await isSameFile(file, asset)));
    if (!isWhole) lacking.push({ ...file, asset });
  }
  return lacking;
}

/**
 * Makes sure that the Release has every file, whole. Returns whether it wrote anything. `mayReplace` is false once
 * another run is known to work on the Release too, whose builds are as good as ours.
 */
export async function uploadAssets(
  releases: Releases,
  release: Release,
  { files, mayReplace }: { files: readonly AssetFile[]; mayReplace: boolean },
  log: Logger,
): Promise<boolean> {
  return retry(async (round) => {
    const isFirstLook = round === 0 && mayReplace;
    const lacking = await lackingFiles(releases, release, files, isFirstLook);
    for (const { asset } of lacking) if (asset && isFirstLook && !release.immutable) await releases.deleteAsset(asset);
    if (lacking.length === 0) return round > 0;
    const problem = `The Release of ${release.tag} lacks ${listOf(lacking.map(({ name }) => name))}`;
    if (release.immutable && stateOfRelease(release) === "incomplete" && isFirstLook) {
      log.warn(`${problem}, and was published as immutable. To ship those files, release a new version.`);
      return false;
    }
    if (release.immutable) {
      const fix = "To ship those files, release a new version.";
      throw new ReleaseError("host-refused", `${problem}, and is immutable.`, fix);
    }
    if (round === MAX_ROUNDS)
      throw new ReleaseError("host-refused", `${problem} after ${MAX_ROUNDS} uploads.`, "Run it again.");
    for (const file of lacking) {
      log.info(`Uploading ${file.name}.`);
      const find = async (): Promise<Asset | undefined> => assetOf(file, await releases.assets(release), files);
      const look = (wasClash: boolean): Promise<Asset | undefined> =>
        lookAfterFailure(releases, find, file.size, wasClash);
      await writeOnce(log, () => releases.upload(release, file), look);
    }
    return again(0);
  });
}
