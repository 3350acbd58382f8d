import { ownPackage, type Session } from "../commands/context/session.js";
import type { Target } from "../commands/context/target.js";
import type { Provenance } from "../git/tag-objects.js";
import type { KnownRefs } from "../history/read-refs.js";
import type { Release } from "../hosts/api.js";
import { findRelease } from "../hosts/find-release.js";
import { policyOf } from "../plan/branches.js";
import { isOfLine } from "../plan/guards.js";
import { addressees } from "../plan/plan-release.js";
import type { ExistingRelease, Package } from "../plan/types.js";
import { versionTags } from "../plan/versions.js";
import { floatingBehind } from "./floating.js";
import { announces, shipsElsewhere } from "./parts.js";
import { provenancesOf } from "./provenance.js";
import { readReleaseMark } from "./state/markers.js";

/** How far a run goes. */
export type Goal = "plan" | "tag" | "release";

/** A release that the commit already has a tag for. */
export interface Existing extends ExistingRelease {
  release: Release | undefined;
  /** This is a re-run of the run that made or finished it. */
  isRepeat: boolean;
  /** Whether it counts as this run's subject, and not merely as the previous release. */
  isSubject: boolean;
  provenance: Provenance | undefined;
  /** A person made both tag and Release, and no run has shipped or announced it yet. */
  isAdopted: boolean;
}

function isWhole(release: Release | undefined, wantsDraft: boolean, hasFloatingBehind: boolean): boolean {
  if (!release) return false;
  const { withdrawn, unfinished, announcing } = readReleaseMark(release.body);
  if (withdrawn) return true;
  if (unfinished || announcing) return false;
  return release.draft ? wantsDraft : !hasFloatingBehind;
}

/** By package name: the pushed tag's release, or those that runs of ours made of this commit for this branch. */
export async function findExisting(
  session: Session,
  refs: KnownRefs,
  target: Target,
  packages: readonly Package[],
  goal: Goal,
): Promise<Map<string, Existing>> {
  const { host, run, options, facts } = session;
  const { bump } = options.overrides;
  const here = refs.tags.filter(({ sha, name }) => sha === target.head && (target.tag ?? name) === name);
  const provenances = await provenancesOf(session, here);
  const versioned = options.overrides.version ? addressees(session.packages, options.overrides) : [];
  const releases = new Map<string, Release | undefined>();
  const existing = new Map<string, Existing>();

  for (const settings of here.length > 0 ? packages : []) {
    const policy = policyOf({ ...target, defaultBranch: refs.defaultBranch, facts }, settings);
    const version = versioned.includes(settings) ? options.overrides.version : undefined;
    const isOwnRun = (name: string): boolean => provenances.has(name) && provenances.get(name)?.run === run.runId;
    const tag = versionTags(here, settings.tagFormat).find((each) => {
      const isMeant = version
        ? each.semver.compare(version) === 0
        : isOfLine(each, policy) || (run.isRerun && isOwnRun(each.name));
      return target.tag !== undefined || (provenances.has(each.name) && isMeant);
    });
    if (!tag) continue;

    if (host && !releases.has(tag.name)) releases.set(tag.name, await findRelease(host.releases, tag.name, "all"));
    const [release, provenance] = [releases.get(tag.name), provenances.get(tag.name)];
    const mark = readReleaseMark(release?.body ?? "");
    const isBehind =
      !policy.isSideChannel &&
      floatingBehind(session, { package: settings, version: tag.version, tag: tag.name }, refs).length > 0;
    const wantsRelease = host !== null && goal !== "tag" && (target.tag !== undefined || policy.publishes);
    const { config } = ownPackage(session, { package: settings });
    const isAdopted =
      !provenance &&
      release?.draft === false &&
      !Object.values(mark).some(Boolean) &&
      (shipsElsewhere(config) || announces(config));
    const pending = wantsRelease && (isAdopted || !isWhole(release, options.draft === true, isBehind));
    const isRepeat =
      run.isRerun && !mark.withdrawn && (isOwnRun(tag.name) || (mark.run !== undefined && mark.run === run.runId));
    const asksForMore = bump !== undefined && bump !== "none" && !version && provenance?.bump !== bump;
    const isSubject = target.tag !== undefined || isRepeat || (pending && !asksForMore);
    existing.set(settings.name, { tag: tag.name, pending, release, isRepeat, isSubject, provenance, isAdopted });
  }
  return existing;
}
