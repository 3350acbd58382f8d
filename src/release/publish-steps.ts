import type { Config } from "../config/schema.js";
import type { PackageOutcome, PackageOutcomes } from "../report/outcome.js";
import { groupBy, type NonEmpty } from "../support/collections.js";
import type { ProjectPackage } from "../workspace/packages.js";
import { AWAITS_SHIPPING, stateOf, type VersionState } from "./state/version-state.js";
import { stepsBy, storedAtStart, type Step } from "./step.js";
import { findAssetsStep, uploadStep } from "./steps/assets.js";
import { floatingTagsStep } from "./steps/floating-tags.js";
import { createSteps, publishStep, recordStep, type WantedRelease } from "./steps/host-release.js";
import {
  addsToHandmade,
  followsUp,
  JOINT_FOLLOW_UPS,
  needsWorkTree,
  SET_UPS,
  SHIPMENTS,
  ships,
  TAG_FOLLOW_UPS,
} from "./steps/list.js";

export interface Publishing {
  packages: readonly ProjectPackage[];
  keepsDraft: boolean;
  runId: string | undefined;
  /** False for an earlier commit's releases, whose assets and packages this run cannot build. */
  hasWorkTree: boolean;
}

const anyWants = (releases: PackageOutcomes, wants: (config: Config) => boolean): boolean =>
  releases.some(({ decision }) => wants(decision.package.config));

function endStateOf(releases: PackageOutcomes, { keepsDraft, hasWorkTree }: Publishing): VersionState {
  // The mark stays, for a re-run of the release's own run to complete it.
  if (!hasWorkTree && anyWants(releases, needsWorkTree)) return keepsDraft ? "unshipped" : "incomplete";
  if (keepsDraft) return "draft";
  return anyWants(releases, followsUp) ? "announcing" : "released";
}

function statesBefore(end: VersionState): readonly VersionState[] {
  if (end === "unshipped") return [];
  return end === "incomplete" ? ["unshipped", "draft"] : AWAITS_SHIPPING.filter((state) => state !== end);
}

function wantedRelease(releases: NonEmpty<PackageOutcome>, mayBeLatest: boolean, order: Publishing): WantedRelease {
  const { keepsDraft, hasWorkTree, runId } = order;
  const stored = storedAtStart(releases[0]);
  const endsAs = endStateOf(releases, order);
  // An immutable Release takes no assets once it is public, so with anything to add it starts as a draft.
  const hasMore = anyWants(releases, (config) => config.assets.length > 0 || (ships(config) && !keepsDraft));
  const isAdopted = stateOf(stored) === "handmade" && anyWants(releases, addsToHandmade);
  const finishesAnothers = hasWorkTree && stored.isTagged && stored.record?.run !== runId;
  const run = finishesAnothers ? runId : undefined;
  return {
    releases,
    startsAs: hasWorkTree && hasMore ? "unshipped" : endsAs,
    endsAs,
    publishesFrom: statesBefore(endsAs).filter((state) => state !== "handmade" || isAdopted),
    mayBeLatest,
    run: isAdopted ? (runId ?? "local") : run,
  };
}

/** A run that has nothing to add publishes what another run began, and cannot tell whether that is whole. */
function warningStep(releases: NonEmpty<PackageOutcome>): Step {
  const { tag } = releases[0].decision;
  const warning = `The run that began the Release of ${tag} did not finish, and this step has nothing to upload or publish. Check that it is whole.`;
  const dueIn = ["unshipped", "incomplete"] as const;
  return { id: `warn:${tag}`, phase: "ship", releases, dueIn, run: ({ log }) => log.warn(warning) };
}

/**
 * All that follows the tags: each Release with what it ships, in dependency order, then the floating tags, then the
 * announcements. `late` releases are whole, and only take the assets that this job brings.
 */
export function publishSteps(due: PackageOutcomes, publishing: Publishing, late: PackageOutcomes = []): Step[] {
  const { packages, keepsDraft, hasWorkTree } = publishing;
  const hasRoot = packages.some((own) => own.path === ".");
  const lead = hasRoot ? due.find(({ decision }) => decision.package.path === ".") : due.at(-1);
  const wanted = [...groupBy([...due, ...late], ({ decision }) => decision.tag).values()].map((sharing) =>
    wantedRelease(sharing, lead !== undefined && sharing.includes(lead), publishing),
  );
  const mayShip = hasWorkTree && !keepsDraft;

  const stepsOf = (each: WantedRelease, index: number): Step[] => {
    const { releases } = each;
    const heading = `Release ${index + 1} of ${wanted.length}: ${releases[0].decision.tag}`;
    const steps = createSteps(each);
    if (wanted.length > 1) steps.unshift({ id: heading, phase: "ship", run: ({ log }) => log.info(heading) });
    if (hasWorkTree && !anyWants(releases, needsWorkTree)) steps.unshift(warningStep(releases));
    if (hasWorkTree && anyWants(releases, ({ assets }) => assets.length > 0)) {
      steps.unshift(findAssetsStep(releases, late));
      steps.push(uploadStep(releases));
    }
    if (late.includes(releases[0])) return steps;
    const shipments = mayShip ? releases.flatMap((one) => stepsBy(SHIPMENTS, [one])) : [];
    return [...steps, ...shipments, publishStep(each)];
  };
  return [
    ...stepsBy(SET_UPS, mayShip ? due.filter(({ decision }) => decision.pending) : []),
    ...wanted.flatMap(stepsOf),
    floatingTagsStep(due),
    ...stepsBy(JOINT_FOLLOW_UPS, due),
    ...wanted.flatMap((each) => [...stepsBy(TAG_FOLLOW_UPS, each.releases), recordStep(each)]),
  ];
}
