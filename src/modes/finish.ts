import { findAssets } from "../apply/find-assets.js";
import { highestStanding, markLatest } from "../apply/mark-latest.js";
import { moveFloatingTags } from "../apply/move-floating-tags.js";
import { ensureRelease } from "../apply/publish-release.js";
import type { Refs } from "../git/refs.js";
import type { AssetFile } from "../host/host.js";
import { floatingTagsOf, isBehind, type FloatingTag } from "../plan/floating.js";
import type { Decision } from "../plan/types.js";
import { compareVersions, isPrerelease, versionTags, type VersionTag } from "../plan/versions.js";
import { readReleaseMark } from "../render/markers.js";
import type { PackageOutcome } from "../render/outcome.js";
import { fillTemplate } from "../support/template.js";
import { requireHost, writerOf } from "./requirements.js";
import { ownPackage, type Session } from "./session.js";

type Subject = Pick<Decision, "package" | "version" | "tag">;

export interface Parts {
  assets: readonly AssetFile[];
  /** The run that pushed the tag. */
  taggedBy: string | undefined;
  /** The release is an earlier commit's, whose files this run does not have. */
  isEarlier?: boolean;
}

export function assetsOf(session: Session, subject: Subject): Promise<AssetFile[]> {
  const { name, config, folder } = ownPackage(session, subject);
  return findAssets(config.assets, folder, (text) =>
    fillTemplate(text, { name, version: subject.version, tag: subject.tag }),
  );
}

export function floatingBehind(session: Session, subject: Subject, { tags }: Refs): FloatingTag[] {
  const floating = floatingTagsOf(
    subject.version,
    ownPackage(session, subject).config.floatingTags,
    subject.package.tagFormat,
    tags,
  );
  return floating.filter((each) => isBehind(each, subject.tag));
}

/** Returns whether any moved. */
export async function advanceFloatingTags(session: Session, subject: Subject): Promise<boolean> {
  if (ownPackage(session, subject).config.floatingTags.length === 0) return false;
  return moveFloatingTags(writerOf(session), (refs) =>
    floatingBehind(session, subject, refs).map((floating) => ({
      floating,
      to: floating.series.find(({ name }) => name === subject.tag)?.sha,
    })),
  );
}

/** All that follows the tag: the Release with its assets, then the floating tags. Updates the outcome. */
export async function finishRelease(session: Session, each: PackageOutcome, parts: Parts): Promise<void> {
  const { decision, notes } = each;
  const { log, run, options } = session;
  const { config } = ownPackage(session, decision);
  const { releases } = requireHost(session);
  const mark = readReleaseMark(each.release?.body ?? "");
  if (mark.withdrawn) return;
  if (mark.unfinished && config.assets.length === 0 && !parts.isEarlier) {
    log.warn(
      `The run that began the Release of ${decision.tag} did not finish its uploads, and this step has no assets. Check its files.`,
    );
  }

  const higherTags = async (): Promise<VersionTag[]> => {
    const { tags } = await writerOf(session).remote.refs();
    return versionTags(tags, decision.package.tagFormat).filter(
      ({ version }) => compareVersions(version, decision.version) > 0,
    );
  };
  const claimed = { latest: false };
  const wanted = {
    tag: decision.tag,
    notes: notes.fitted,
    prerelease: isPrerelease(decision.version) || decision.policy.isSideChannel,
    draft: options.draft === true,
    assets: parts.assets,
    staysUnfinished: parts.isEarlier === true && config.assets.length > 0,
    isLatest: async () => (claimed.latest = (await highestStanding(releases, await higherTags())) === undefined),
    run: parts.isEarlier || parts.taggedBy === run.runId ? undefined : run.runId,
  };
  const { release, wrote } = await ensureRelease(releases, wanted, each.release, log);
  each.release = release;
  each.released ||= wrote;
  if (release.draft || release.prerelease) return;

  // A higher version may have been published between the question and the write.
  const overtaker = claimed.latest
    ? await highestStanding(releases, await higherTags(), { mustBePublished: true })
    : undefined;
  if (overtaker?.release) await markLatest(releases, overtaker.release, log);
  if (await advanceFloatingTags(session, decision)) each.released = true;
}
