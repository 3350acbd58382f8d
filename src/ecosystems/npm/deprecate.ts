import { ownPackage, type Session } from "../../commands/context/session.js";
import type { Decision } from "../../plan/types.js";
import { channelOf, cleanVersion, compareVersions, isPrerelease } from "../../plan/versions.js";
import { ReleaseError } from "../../support/errors.js";
import { listOf } from "../../support/words.js";
import { findDeprecations, USUAL_REASON, WITHDRAWN_REASON, type Deprecation } from "./deprecation-rules.js";
import { outputOf, runManager } from "./package-manager.js";
import { readPublished, type RegistryPackage } from "./registry-client.js";
import { npmTargetOf, publishes, type NpmTarget } from "./target.js";

const isStableVersion = (version: string): boolean => cleanVersion(version) === version && !isPrerelease(version);

async function pendingDeprecations(
  session: Session,
  decision: Decision,
): Promise<{ target: NpmTarget; list: Deprecation[] } | undefined> {
  const own = ownPackage(session, decision);
  const rules = own.config.npm ? own.config.npm.deprecate : [];
  const target = rules.length > 0 ? await npmTargetOf(session, own) : undefined;
  if (!target) return undefined;
  const { versions, deprecated, distTags } = await readPublished(target.registry, target.name);
  // The new version counts although the registry may not show it yet.
  const fresh = publishes(session, decision) ? [decision.version] : [];
  const defaults = [distTags[target.usualTag] ?? "", ...(decision.policy.isSideChannel ? [] : fresh)].filter(
    isStableVersion,
  );
  // A version that was withdrawn, or that only a side channel offers, must not push out the one that people install.
  const isAhead = (version: string): boolean =>
    isStableVersion(version) && defaults.length > 0 && defaults.every((each) => compareVersions(version, each) > 0);
  const all = [...versions, ...fresh].filter(
    (version) => !isAhead(version) && deprecated.get(version) !== WITHDRAWN_REASON,
  );
  return {
    target,
    list: findDeprecations(all, rules).filter(({ version }) => versions.includes(version) && !deprecated.has(version)),
  };
}

export async function deprecationRemarks(session: Session, decisions: readonly Decision[]): Promise<string[]> {
  const remarks: string[] = [];
  for (const decision of decisions) {
    const found = await pendingDeprecations(session, decision);
    if (found?.list.length)
      remarks.push(`It would deprecate ${found.target.name} ${listOf(found.list.map(({ version }) => version))}.`);
  }
  return remarks;
}

/** `isDone` asks the registry, since a command that failed may still have taken effect. */
async function change(target: NpmTarget, args: string[], isDone: (now: RegistryPackage) => boolean): Promise<void> {
  const { place, registry, name } = target;
  const result = await runManager(
    "npm",
    [`--registry=${registry.url}`, "--workspaces=false", ...args],
    place,
    registry,
  );
  if (result.ok || isDone(await readPublished(registry, name))) return;
  throw new ReleaseError(
    `npm ${args[0] ?? ""} failed for ${name}: ${outputOf(result).slice(-2000)}`,
    "This takes NPM_TOKEN, since trusted publishing does not cover it. Then re-run the job.",
  );
}

/** An empty reason lifts the deprecation. */
const deprecate = (target: NpmTarget, { version, reason }: Deprecation): Promise<void> =>
  change(
    target,
    ["deprecate", "--", `${target.name}@${version}`, reason],
    ({ deprecated }) => (deprecated.get(version) ?? "") === reason,
  );

export async function deprecateOld(session: Session, decision: Decision): Promise<void> {
  const found = await pendingDeprecations(session, decision);
  for (const each of found?.list ?? []) {
    session.log.info(`Deprecating ${found?.target.name ?? ""}@${each.version}.`);
    if (found) await deprecate(found.target, each);
  }
}

/** Deprecates a withdrawn version, and moves its dist-tags to the highest lower one of its kind for which `stands` holds. */
export async function withdrawFromNpm(
  session: Session,
  decision: Pick<Decision, "package" | "version">,
  stands: (version: string) => Promise<boolean>,
): Promise<void> {
  const target = await npmTargetOf(session, ownPackage(session, decision));
  if (!target) return;
  const { version } = decision;
  const { versions, deprecated, distTags } = await readPublished(target.registry, target.name);
  if (!versions.includes(version)) {
    session.log.warn(
      `${target.name}@${version} is not on the registry. If it was published minutes ago, run the rollback again later.`,
    );
    return;
  }
  if (deprecated.get(version) !== WITHDRAWN_REASON) await deprecate(target, { version, reason: WITHDRAWN_REASON });

  const isAlike = (other: string): boolean => (isPrerelease(other) ? channelOf(other) === channelOf(version) : true);
  const lower = versions
    .filter((other) => cleanVersion(other) && compareVersions(other, version) < 0 && isAlike(other))
    .sort((left, right) => compareVersions(right, left));
  let previous: string | undefined;
  for (const other of lower) if (!previous && (await stands(other))) previous = other;
  const tags = Object.keys(distTags).filter((name) => distTags[name] === version);
  const reason = tags.length > 0 && previous ? deprecated.get(previous) : undefined;
  if (previous && reason === USUAL_REASON) await deprecate(target, { version: previous, reason: "" });
  else if (reason)
    session.log.warn(`${target.name}@${previous ?? ""} takes its place, and stays deprecated: ${reason}`);
  for (const tag of tags) {
    if (!previous) session.log.warn(`The dist-tag ${tag} stays on ${version}, since there is no earlier version.`);
    else
      await change(
        target,
        ["dist-tag", "add", "--", `${target.name}@${previous}`, tag],
        (now) => now.distTags[tag] === previous,
      );
  }
}
