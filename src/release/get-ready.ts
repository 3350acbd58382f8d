import { ownPackage, type Session } from "../commands/context/session.js";
import type { Target } from "../commands/context/target.js";
import type { Planned } from "../commands/plan.js";
import { build, commitFiles, makesCommit, warnOfOtherEdits } from "../commands/prepare.js";
import type { Drafts } from "../files/file-editor.js";
import type { ReleaseCommit } from "../git/release-commit.js";
import { createTagObjects } from "../git/tag-objects.js";
import type { Tag } from "../git/types.js";
import type { AssetFile } from "../hosts/api.js";
import { findRelease } from "../hosts/find-release.js";
import type { Decision } from "../plan/types.js";
import type { Outcome, PackageOutcome } from "../report/outcome.js";
import { unique } from "../support/collections.js";
import { ReleaseError } from "../support/errors.js";
import { shortSha } from "../support/words.js";
import { NoSuchAsset } from "./assets/find-assets.js";
import type { Existing, Goal } from "./existing.js";
import { assetsOf } from "./finish.js";
import { hasParts, needsBuilding, shipsElsewhere } from "./parts.js";

/** All that can be found wrong has been, and nothing is on the remote yet. */
export interface Ready {
  commit: ReleaseCommit | undefined;
  tags: Tag[];
  /** The releases to finish, each with its files. */
  assets: Map<PackageOutcome, AssetFile[]>;
}

export const isNew = ({ decision }: PackageOutcome): boolean => decision.release === "new";

/** A release pull request that was merged before the commit at hand, so that the work tree is not what it releases. */
export const isEarlier = ({ decision }: PackageOutcome, { head }: Outcome): boolean =>
  decision.releasePullRequest !== undefined && decision.release === "new" && decision.sha !== head;

/** The jobs of a matrix each bring their own files to a Release that the first of them made. */
async function lateAssets(
  session: Session,
  { decision, release }: PackageOutcome,
  found: Existing | undefined,
): Promise<AssetFile[] | undefined> {
  if (!found || !release || ownPackage(session, decision).config.assets.length === 0) return undefined;
  if (!release.draft && found.provenance?.run !== session.run.runId) return undefined;
  try {
    return await assetsOf(session, decision);
  } catch (error) {
    // A build that runs only when a release is pending has left no files now.
    if (error instanceof NoSuchAsset) return undefined;
    throw error;
  }
}

async function findAllAssets(
  session: Session,
  { outcome, existing }: Planned,
  target: Target,
): Promise<Ready["assets"]> {
  const assets: Ready["assets"] = new Map();
  for (const each of outcome.packages) {
    const { pending, policy, release: kind, package: settings } = each.decision;
    // A pushed tag may come with a Release that a person made, which still gets the assets.
    const isWanted = target.tag === undefined ? pending && policy.publishes : kind === "existing";
    if (isWanted && isEarlier(each, outcome)) {
      assets.set(each, []);
      if (hasParts(ownPackage(session, each.decision).config)) {
        session.log.warn(
          `${each.decision.tag} is of an earlier commit than this run has built. Re-run the run of that merge to add its files.`,
        );
      }
      continue;
    }
    // A dry run has not run the hook that may build them.
    const isUnbuilt =
      pending &&
      (!needsBuilding(each) ||
        (session.options.dryRun && ownPackage(session, each.decision).config.hooks.prepare.length > 0));
    const files = isWanted
      ? isUnbuilt
        ? []
        : await assetsOf(session, each.decision)
      : await lateAssets(session, each, existing.get(settings.name));
    if (files) assets.set(each, files);
  }
  return assets;
}

/** What goes to a registry cannot be taken back, so it must be built from the very commit that is released. */
async function checkShipping(session: Session, target: Target, building: readonly PackageOutcome[]): Promise<void> {
  const { checkout, options } = session;
  const shipping = building
    .map(({ decision }) => decision)
    .filter(
      (decision) => (decision.policy.publishes || target.tag) && shipsElsewhere(ownPackage(session, decision).config),
    );
  const [first] = shipping;
  if (!first) return;
  if (checkout.head !== target.head && checkout.head !== first.sha) {
    throw new ReleaseError(
      `The work tree is commit ${shortSha(checkout.head)}, but ${shortSha(target.head)} is to be published.`,
      'Give actions/checkout that commit as its "ref".',
    );
  }
  const isBuilt = (decision: Decision): boolean =>
    !options.dryRun || ownPackage(session, decision).config.hooks.prepare.length === 0;
  const toNpm = shipping.filter((decision) => ownPackage(session, decision).config.npm && isBuilt(decision));
  if (toNpm.length > 0 && !options.draft && !options.offline) await (await import("./npm.js")).checkNpm(session, toNpm);
}

/** Writes the files, and makes the commit and the tags without pushing them. A dry run only checks. */
export async function getReady(
  session: Session,
  planned: Planned,
  target: Target,
  goal: Goal,
  drafts: Drafts,
): Promise<Ready> {
  const { git, host, run, options } = session;
  const fresh = planned.outcome.packages.filter(isNew);
  await warnOfOtherEdits(session, drafts);
  const building = planned.outcome.packages.filter((each) => needsBuilding(each) && !isEarlier(each, planned.outcome));
  if (!options.dryRun) await build(session, planned.outcome, building, drafts);
  if (goal === "release") await checkShipping(session, target, building);
  const assets =
    goal === "release" ? await findAllAssets(session, planned, target) : new Map<PackageOutcome, AssetFile[]>();
  // One look shows that the token works. In a monorepo, any other Release that exists is found when it clashes.
  if (host && goal === "release")
    for (const each of fresh.slice(0, 1)) each.release = await findRelease(host.releases, each.decision.tag, "recent");

  const { sha: source = null, releasePullRequest } = fresh[0]?.decision ?? {};
  if (source === null) return { commit: undefined, tags: [], assets };
  const made =
    !options.dryRun && !releasePullRequest && makesCommit(session, drafts)
      ? await commitFiles(session, drafts, fresh, source)
      : undefined;
  const commit = made?.files.length ? made : undefined;
  const provenance = {
    run: run.runId,
    bump: options.overrides.version ? undefined : options.overrides.bump,
    tagOnly: fresh.every(({ decision }) => !decision.policy.publishes),
    source: commit && source,
  };
  const wanted = unique(fresh.map(({ decision }) => decision.tag)).map((name) => ({
    name,
    sha: commit?.sha ?? source,
  }));
  return { commit, tags: await createTagObjects(git, wanted, { provenance, signing: options.signing }), assets };
}
