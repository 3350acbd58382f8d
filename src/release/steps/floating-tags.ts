import { pushRefs } from "../../git/push-refs.js";
import { readLocalRefs, writeLocalTags, type Refs } from "../../git/refs.js";
import { fetchMissing } from "../../git/remote.js";
import { createTagObjects } from "../../git/tag-objects.js";
import type { Tag } from "../../git/types.js";
import { floatingBehind, type FloatingTag, type PackageVersion } from "../../plan/floating.js";
import { prefixesOfMajor, fewEnough } from "../../plan/tag-prefixes.js";
import { decisionsOf, type PackageOutcomes } from "../../report/outcome.js";
import { unique } from "../../support/collections.js";
import { failedWith, ReleaseError } from "../../support/errors.js";
import { again, retry } from "../../support/retry.js";
import { listOf } from "../../support/text.js";
import { countsAsPrerelease } from "../settings.js";
import { IS_PUBLIC, isInForce } from "../state/version-state.js";
import type { Step, Tools } from "../step.js";

export interface Move {
  floating: FloatingTag;
  /** The commit; undefined removes the tag. */
  to: string | undefined;
}

const MAX_ROUNDS = 5;

function withWayByHand(error: ReleaseError, moves: readonly Move[]): ReleaseError {
  const refspecs = moves.map(({ floating, to = "" }) => `${to}:refs/tags/${floating.name}`).join(" ");
  const stay = `${listOf(moves.map(({ floating }) => floating.name))} did not move.`;
  return new ReleaseError(
    error.code,
    `${error.message}\n${stay} To do it by hand, run this in an up-to-date clone:`,
    `git push --force origin ${refspecs}\n`,
  );
}

/** Moves the versions' floating tags as `movesFor` says, and asks it again after a lost race. Returns whether any moved. */
export function moveFloatingTags(
  tools: Tools,
  versions: readonly Omit<PackageVersion, "tag">[],
  movesFor: (refs: Refs) => Move[] | Promise<Move[]>,
): Promise<boolean> {
  const { git, signing, log } = tools;
  const remote = tools.requireRemote();
  const prefixes = versions.flatMap((each) => prefixesOfMajor(each.package, each.version, remote.knownTags));
  return retry(async (tries) => {
    const moves = await movesFor(await remote.refs(fewEnough(prefixes)));
    if (moves.length === 0) return false;
    const wanted = moves.flatMap(({ floating, to }) => (to ? { name: floating.name, sha: to, object: to } : []));
    await fetchMissing(tools, unique(wanted.map(({ sha }) => sha)));
    // Only a signature needs a tag object.
    const tags = signing ? await createTagObjects(git, wanted, signing) : wanted;
    const updates = moves.map(({ floating: { name, current } }) => ({
      ref: `refs/tags/${name}`,
      object: tags.find((tag) => tag.name === name)?.object ?? "",
      replaces: current?.object ?? "",
    }));
    const result = await pushRefs(remote, updates, log).catch((error: unknown) => {
      throw failedWith(error, "push-refused") ? withWayByHand(error, moves) : error;
    });
    if (result === "lost") {
      if (tries + 1 < MAX_ROUNDS) return again(0);
      const fix = "Run it again when they have ended.";
      throw new ReleaseError("too-many-races", "Other runs keep moving the floating tags.", fix);
    }
    await writeLocalTags(git, tags);
    for (const { floating, to } of moves) log.info(`${to ? "Moved" : "Removed"} ${floating.name}.`);
    return true;
  });
}

function movesTo(versions: readonly PackageVersion[], tags: readonly Tag[]): Move[] {
  const moves = versions.flatMap((each) =>
    floatingBehind(each, tags).map((floating) => ({
      floating,
      to: floating.series.find(({ name }) => name === each.tag)?.sha,
    })),
  );
  return [...new Map(moves.map((move) => [move.floating.name, move])).values()];
}

/** One push for all of them. Returns whether any moved. */
export async function advanceFloatingTags(tools: Tools, versions: readonly PackageVersion[]): Promise<boolean> {
  const floating = versions.filter((each) => each.package.floatingTags.length > 0);
  return floating.length > 0 && moveFloatingTags(tools, floating, ({ tags }) => movesTo(floating, tags));
}

export function floatingTagsStep(all: PackageOutcomes): Step {
  return {
    id: "floating-tags",
    phase: "after",
    isRequired: true,
    releases: all.filter((each) => !countsAsPrerelease(each)),
    dueIn: IS_PUBLIC.filter((state) => state !== "incomplete"),
    async describe({ due, git, remote, shared }) {
      const stable = due.filter(({ release }) => !release?.prerelease);
      const versions = decisionsOf(stable).filter((each) => each.package.floatingTags.length > 0);
      if (versions.length === 0) return undefined;
      const { tags } = await (remote?.refs() ?? readLocalRefs(git, undefined));
      const names = movesTo(versions, [...tags, ...(shared.tagObjects ?? [])]).map(({ floating }) => floating.name);
      return names.length > 0 ? `move ${listOf(names)}` : undefined;
    },
    async run(run) {
      const versions = run.due
        .filter((each) => isInForce(run.progressOf(each).release))
        .map(({ decision }) => decision);
      return (await advanceFloatingTags(run, versions)) ? { version: { hasWritten: true } } : {};
    },
  };
}
