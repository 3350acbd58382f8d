import type { Refs } from "../git/refs.js";
import { createTagObjects } from "../git/tag-objects.js";
import { readTagRecords } from "../history/read-tag-records.js";
import { findRelease, type Release } from "../hosts/api.js";
import { writeOnce } from "../hosts/retries.js";
import { markLatest, updateRelease } from "../hosts/writes.js";
import { floatingTagsOf } from "../plan/floating.js";
import type { Package } from "../plan/types.js";
import { isStable, type VersionTag } from "../plan/versions.js";
import type { PackageOutcome } from "../report/outcome.js";
import { listOf } from "../support/text.js";
import { AWAITS_SHIPPING, IS_PUBLIC, isInForce, withState } from "./state/version-state.js";
import { stepsBy, type Step, type StepResult, type Tools } from "./step.js";
import { moveFloatingTags, type Move } from "./steps/floating-tags.js";
import { WITHDRAWALS } from "./steps/list.js";

const NOTICE = "> [!CAUTION]\n> This release was withdrawn. Do not use it.";

/** A prerelease can never be Latest. A tag with no Release gets one too, or a later run would publish it as good. */
async function withdraw(
  { requireApi, log }: Tools,
  { decision: { tag }, release: found }: PackageOutcome,
): Promise<StepResult> {
  const { releases } = requireApi();
  const body = withState(`${NOTICE}\n\n${found?.body ?? ""}`, "withdrawn");
  const fields = { name: `${found?.name || tag} (withdrawn)`, body, prerelease: true, latest: false };
  if (found) return { version: { release: await updateRelease(releases, found, fields, log) } };
  const look = (): Promise<Release | undefined> => releases.published(tag);
  return { version: { release: await writeOnce(log, () => releases.create({ tag, ...fields }), look) } };
}

/** The commit of the first tag that is in force, or that has no Release and had nothing to ship. */
async function firstGood(tools: Tools, tags: readonly VersionTag[]): Promise<string | undefined> {
  for (const tag of tags) {
    const release = await findRelease(tools.requireApi().releases, tag.name, "all");
    const isGood = release ? isInForce(release) : !(await readTagRecords(tools, [tag])).get(tag.name)?.ships?.length;
    if (isGood) return tag.sha;
  }
  return undefined;
}

async function movesBack(tools: Tools, own: Package, bad: VersionTag, { tags }: Refs): Promise<Move[]> {
  const moves: Move[] = [];
  for (const floating of isStable(bad) ? floatingTagsOf(bad.version, own.floatingTags, own, tags) : []) {
    if (floating.current?.sha !== bad.sha) continue;
    const lower = floating.series.filter(({ semver }) => semver.compare(bad.semver) < 0);
    const to = await firstGood(tools, lower);
    if (to !== bad.sha) moves.push({ floating, to });
  }
  return moves;
}

/** `successor` is the Release that becomes Latest, if one does. */
export function rollbackSteps(withdrawn: PackageOutcome, bad: VersionTag, successor: Release | undefined): Step[] {
  const own = withdrawn.decision.package;
  // Each step takes the version from some users, so none waits for another that fails.
  const common = { phase: "after", isRequired: true, releases: [withdrawn] } as const;
  const release: Step = {
    ...common,
    id: `withdraw:${bad.name}`,
    dueIn: ["tagged", "staged", ...AWAITS_SHIPPING, ...IS_PUBLIC],
    describe: () => `mark the Release of ${bad.name} as withdrawn`,
    run: (run) => withdraw(run, withdrawn),
  };
  const latest = (next: Release): Step => ({
    ...common,
    id: "latest",
    describe: async ({ host, api }) =>
      host.hasLatest && (await api?.releases.latest())?.id !== next.id ? `make ${next.tag} Latest` : undefined,
    run: ({ requireApi, log }) => markLatest(requireApi().releases, next, log),
  });
  const floating: Step = {
    ...common,
    id: "floating-tags",
    async describe(run) {
      const moves = await movesBack(run, own, bad, await run.requireRemote().refs());
      return listOf(moves.map(({ floating: { name }, to }) => (to ? `move ${name} back` : `remove ${name}`)));
    },
    // Writing an object shows that the key can sign.
    async check({ git, signing }) {
      if (signing) await createTagObjects(git, [bad], signing);
    },
    async run(run) {
      await moveFloatingTags(run, [{ package: own, version: bad.version }], (refs) => movesBack(run, own, bad, refs));
    },
  };
  const onRegistries = stepsBy(WITHDRAWALS, [withdrawn]).map((step) => ({ ...step, ...common }));
  return [...onRegistries, release, ...(successor ? [latest(successor)] : []), floating];
}
