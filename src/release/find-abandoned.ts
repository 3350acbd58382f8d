import type { KnownRefs } from "../history/read-refs.js";
import { readTagRecords } from "../history/read-tag-records.js";
import type { Sources } from "../history/sources.js";
import { findRelease, type Release, type Releases } from "../hosts/api.js";
import { floatingBehind, type PackageVersion } from "../plan/floating.js";
import { inOrder } from "../plan/graph.js";
import type { History } from "../plan/types.js";
import { decisionsOf, type PackageOutcome } from "../report/outcome.js";
import { now } from "../support/clock.js";
import { groupBy } from "../support/collections.js";
import type { Logger } from "../support/logger.js";
import { again, retry } from "../support/retry.js";
import type { ProjectDecision, ProjectPackage } from "../workspace/packages.js";
import { readAndPlan, type TargetPlan } from "./plan-target.js";
import type { TagRecord } from "./state/tag-record.js";
import { isInForce, stateOfRelease } from "./state/version-state.js";
import { needsWorkTree } from "./steps/list.js";
import type { PlanSources } from "./target.js";

const MAX_EARLIER = 5;
const YOUNG_SECONDS = 600;
const QUIET_SECONDS = 10;
const POLL_SECONDS = 2;

/** What earlier runs of ours left undone. */
export interface Leftovers {
  /** Tags without a Release, or with a draft that was never finished, oldest first. */
  abandoned: PackageOutcome[];
  /** Releases that their floating tags have not followed. */
  behind: PackageVersion[];
}

interface EarlierTag {
  version: PackageVersion & { package: ProjectPackage };
  sha: string;
  record: TagRecord;
}

const isAbandoned = (release: Release | undefined): boolean =>
  ["tagged", "unshipped"].includes(stateOfRelease(release));

/** The run that made a young tag may still be uploading, and publishing its draft would shut its other files out. */
function onceQuiet(releases: Releases, tag: string, log: Logger): Promise<Release | undefined> {
  log.info(
    `The Release of ${tag} is not finished. Watching for ${QUIET_SECONDS} s whether its own run is still at it.`,
  );
  let lastChange = { assets: "", tries: 0 };
  return retry(async (tries) => {
    const release = await findRelease(releases, tag, "recent");
    const assets = JSON.stringify(release ? await releases.assets(release) : null);
    if (assets !== lastChange.assets) lastChange = { assets, tries };
    const isQuiet = (tries - lastChange.tries) * POLL_SECONDS >= QUIET_SECONDS;
    return isAbandoned(release) && !isQuiet ? again(POLL_SECONDS) : release;
  });
}

/** The previous releases that are ours and were tagged last. Those before them were looked at when these were made. */
async function lastTagged(
  sources: Sources,
  { tags, graph, head }: History,
  decisions: readonly ProjectDecision[],
): Promise<EarlierTag[]> {
  const byName = new Map(tags.map((tag) => [tag.name, tag]));
  const previous = decisions.flatMap(({ previousTag }) => byName.get(previousTag ?? "") ?? []);
  const records = await readTagRecords(sources, previous);
  const ours = decisions.flatMap(({ package: own, previousTag, previousVersion }) => {
    const [tag, record] = [byName.get(previousTag ?? ""), records.get(previousTag ?? "")];
    if (!tag || !record || record.tagOnly || previousVersion === null) return [];
    return { version: { package: own, version: previousVersion, tag: tag.name }, sha: tag.sha, record };
  });
  const byCommit = groupBy(ours, ({ sha }) => sha);
  return byCommit.get(inOrder(graph, [head]).findLast((sha) => byCommit.has(sha)) ?? "") ?? ours;
}

/** Looks back from the plan, release by release, until one is whole. If it `watches`, it gives a young tag's own run some time. */
export async function findLeftovers(
  sources: PlanSources,
  refs: KnownRefs,
  plan: TargetPlan,
  watches: boolean,
): Promise<Leftovers> {
  const leftovers: Leftovers = { abandoned: [], behind: [] };
  const { api, log } = sources;
  let decisions = decisionsOf(plan.outcome.packages).filter(({ policy }) => policy.publishes);
  for (let depth = 0; api && depth < MAX_EARLIER; depth += 1) {
    const found = new Map<string, EarlierTag & { release: Release | undefined }>();
    let hasWatched = !watches;
    for (const earlier of await lastTagged(sources, plan.history, decisions)) {
      const { version, record } = earlier;
      let release = await findRelease(api.releases, version.tag, "all");
      const mayBeAlive = needsWorkTree(version.package.config) && now() - (record.madeAt ?? 0) < YOUNG_SECONDS;
      if (isAbandoned(release) && mayBeAlive && !hasWatched) {
        release = await onceQuiet(api.releases, version.tag, log);
        hasWatched = isAbandoned(release);
      }
      if (isAbandoned(release)) found.set(version.package.name, { ...earlier, release });
      else if (isInForce(release) && floatingBehind(version, refs.tags).length > 0) leftovers.behind.push(version);
    }
    const [first] = found.values();
    if (!first) break;

    const existing = new Map([...found].map(([name, { version }]) => [name, { tag: version.tag, pending: true }]));
    const request = { existing, hold: "it is an earlier commit" };
    const { packages } = (await readAndPlan(sources, refs, { head: first.sha, branch: null }, request)).outcome;
    const abandoned = packages.flatMap((each) => {
      const { release, record } = found.get(each.decision.package.name) ?? {};
      return each.decision.release === "existing" ? { ...each, release, record } : [];
    });
    leftovers.abandoned.unshift(...abandoned);
    const here = new Set(refs.tags.filter(({ sha }) => sha === first.sha).map(({ name }) => name));
    decisions = decisionsOf(packages).filter(({ previousTag }) => !here.has(previousTag ?? ""));
  }
  return leftovers;
}
