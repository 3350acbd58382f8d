import { findRelease } from "../apply/publish-release.js";
import { readProvenance, type Provenance } from "../git/tag-objects.js";
import { fetchMissing } from "../history/load-graph.js";
import type { KnownRefs } from "../history/read-refs.js";
import type { Release } from "../host/host.js";
import type { Policy } from "../plan/branches.js";
import { isOfLine } from "../plan/guards.js";
import type { ExistingRelease, Package, Tag } from "../plan/types.js";
import { versionTags } from "../plan/versions.js";
import { readReleaseMark } from "../render/markers.js";
import { floatingBehind } from "./finish.js";
import type { Session } from "./session.js";
import type { Target } from "./target.js";

/** How far a run goes. */
export type Goal = "plan" | "tag" | "release";

/** A release that the commit already has a tag for. */
export interface Existing extends ExistingRelease {
  release: Release | undefined;
  /** This is a re-run of the run that made or finished it. */
  isRepeat: boolean;
  /** Whether a release of it counts as this run's subject, and not merely as the previous one. */
  isSubject: boolean;
  provenance: Provenance | null;
}

export async function provenanceOf(session: Session, tag: Tag): ReturnType<typeof readProvenance> {
  if (tag.object === tag.sha) return null;
  await fetchMissing(session, [tag.sha]);
  await fetchMissing(session, [tag.object]);
  return readProvenance(session.git, tag);
}

function isWhole(release: Release | undefined, wantsDraft: boolean, hasFloatingBehind: boolean): boolean {
  if (!release) return false;
  const { withdrawn, unfinished } = readReleaseMark(release.body);
  if (withdrawn) return true;
  // An immutable Release that lacks assets is as whole as it can get.
  if (unfinished && !release.immutable) return false;
  return release.draft ? wantsDraft : !hasFloatingBehind;
}

export async function findExisting(
  session: Session,
  refs: KnownRefs,
  target: Target & { policy: Policy },
  settings: Package,
  goal: Goal,
): Promise<Existing | undefined> {
  const { host, run, options } = session;
  const { version, bump } = options.overrides;
  const here = refs.tags.filter(({ sha, name }) => sha === target.head && (target.tag ?? name) === name);
  for (const tag of versionTags(here, settings.tagFormat)) {
    const provenance = await provenanceOf(session, tag);
    const isOwnRun = provenance !== null && provenance.run === run.runId;
    const isMeant = version
      ? tag.semver.compare(version) === 0
      : isOfLine(tag, target.policy) || (isOwnRun && run.runId !== undefined && run.isRerun);
    if (!target.tag && !(provenance && isMeant)) continue;

    const release = host ? await findRelease(host.releases, tag.name, "all") : undefined;
    const mark = readReleaseMark(release?.body ?? "");
    const isBehind =
      !target.policy.isSideChannel &&
      floatingBehind(session, { package: settings, version: tag.version, tag: tag.name }, refs).length > 0;
    const pending = host !== null && goal !== "tag" && !isWhole(release, options.draft === true, isBehind);
    const isRepeat = run.isRerun && !mark.withdrawn && (isOwnRun || (mark.run !== undefined && mark.run === run.runId));
    const asksForMore = bump !== undefined && bump !== "none" && !version && provenance?.bump !== bump;
    const isSubject = target.tag !== undefined || isRepeat || (pending && !asksForMore);
    return { tag: tag.name, pending, release, isRepeat, isSubject, provenance };
  }
  return undefined;
}
