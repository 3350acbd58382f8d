import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { HostError, type Asset, type AssetFile, type Release, type Releases } from "../../hosts/api.js";
import { writeOnce } from "../../hosts/write-once.js";
import type { Logger } from "../../support/logger.js";
import { listOf } from "../../support/words.js";
import { readReleaseMark } from "../state/markers.js";
import { storedName } from "./find-assets.js";

const MAX_ROUNDS = 3;
const PATIENT_BYTES_A_SECOND = 2_000_000;

function assetOf(file: AssetFile, assets: readonly Asset[], files: readonly AssetFile[]): Asset | undefined {
  const isTaken = (name: string): boolean => files.some((other) => storedName(other.name) === name);
  const wanted = storedName(file.name);
  // Which signs GitHub keeps is not documented, so a name that lost these too is still found.
  const plain = storedName(wanted.replace(/[+@]/g, "."));
  return (
    assets.find(({ name }) => storedName(name) === wanted) ??
    (plain === wanted || isTaken(plain) ? undefined : assets.find(({ name }) => storedName(name) === plain))
  );
}

async function isSameFile(file: AssetFile, { size, sha256 }: Asset): Promise<boolean> {
  if (size !== file.size || sha256 === undefined) return size === file.size;
  const hash = createHash("sha256");
  await pipeline(createReadStream(file.path), hash);
  return hash.digest("hex") === sha256;
}

async function upload(
  releases: Releases,
  release: Release,
  file: AssetFile,
  files: readonly AssetFile[],
  log: Logger,
): Promise<void> {
  log.info(`Uploading ${file.name}.`);
  const look = async (failure: "unsure" | "conflict"): Promise<Asset | undefined> => {
    // In a conflict another run is uploading this file. Deleting its half would only make it delete ours.
    const patience = failure === "conflict" ? 10 + file.size / PATIENT_BYTES_A_SECOND : 0;
    for (let waited = 0; ; waited += 2) {
      const asset = assetOf(file, await releases.assets(release), files);
      if (!asset || (asset.isComplete && (failure === "conflict" || (asset.size ?? file.size) === file.size)))
        return asset;
      if (waited >= patience) return releases.deleteAsset(asset).then(() => undefined);
      await sleep(2000);
    }
  };
  await writeOnce(log, () => releases.upload(release, file), look);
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
  for (let round = 0; ; round += 1) {
    const assets = await releases.assets(release);
    const isFirstLook = round === 0 && mayReplace;
    const lacking: AssetFile[] = [];
    for (const file of files) {
      const asset = assetOf(file, assets, files);
      // People may have downloaded what is published, so that stays even if a new build differs.
      const isWhole = asset?.isComplete && (!isFirstLook || !release.draft || (await isSameFile(file, asset)));
      if (isWhole) continue;
      if (asset && isFirstLook && !release.immutable) await releases.deleteAsset(asset);
      lacking.push(file);
    }
    if (lacking.length === 0) return round > 0;
    const problem = `The Release of ${release.tag} lacks ${listOf(lacking.map(({ name }) => name))}`;
    if (release.immutable && readReleaseMark(release.body).unfinished && round === 0 && mayReplace) {
      log.warn(`${problem}, and was published as immutable. To ship those files, release a new version.`);
      return false;
    }
    if (release.immutable) {
      throw new HostError("refused", `${problem}, and is immutable.`, "To ship those files, release a new version.");
    }
    if (round === MAX_ROUNDS)
      throw new HostError("refused", `${problem} after ${MAX_ROUNDS} uploads.`, "Run it again.");
    for (const file of lacking) await upload(releases, release, file, files, log);
  }
}
