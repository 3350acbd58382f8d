import { setTimeout as sleep } from "node:timers/promises";
import { distTagFor } from "../plan/dist-tag.js";
import type { Decision, Tag } from "../plan/types.js";
import { cleanVersion, compareVersions, versionTags } from "../plan/versions.js";
import { isRejected, readPublished } from "../registries/npm.js";
import { outputOf, packageManagerOf, publishArguments, runManager } from "../registries/package-manager.js";
import { groupBy } from "../support/collections.js";
import { ReleaseError } from "../support/errors.js";
import { npmTargetOf, publishes, type NpmTarget } from "./npm-target.js";
import { ownPackage, type Session } from "./session.js";

const RETRY_SECONDS = [2, 10];
const IS_THERE = /cannot publish over|previously (?:published|staged)|EPUBLISHCONFLICT|already present/i;
const MAY_PASS = /\bE?(?:429|50\d)\b|ECONNRESET|ETIMEDOUT|socket hang up/;
const CREDENTIALS =
  'Set NPM_TOKEN, or use trusted publishing: the permission "id-token: write", and this workflow as the package\'s publisher.';

async function checkAccess(target: NpmTarget): Promise<void> {
  const { place, registry, name } = target;
  const manager = packageManagerOf(place);
  const found = await runManager(manager, ["--version"], place, registry);
  if (!found.ok)
    throw new ReleaseError(`${manager} does not run: ${outputOf(found)}`, `Set ${manager} up before this step.`);
  const version = cleanVersion(found.stdout.toString()) ?? "0.0.0";
  const hasIdentity = Boolean(place.env.ACTIONS_ID_TOKEN_REQUEST_URL ?? place.env.NPM_ID_TOKEN);
  if (hasIdentity && (manager !== "npm" || compareVersions(version, "11.5.1") >= 0)) return;
  if (!registry.authorization) {
    const fix = hasIdentity
      ? `Trusted publishing takes npm 11.5.1, and this is ${version}. Set up Node.js 24, or set NPM_TOKEN.`
      : CREDENTIALS;
    throw new ReleaseError(`There are no credentials to publish ${name} to ${registry.url}.`, fix);
  }
  if (await isRejected(registry))
    throw new ReleaseError(
      `${registry.url} does not accept the token.`,
      "It may have expired: npm's write tokens last 90 days at most.",
    );
}

/** Finds, before the tag, what would keep the packages from being published. */
export async function checkNpm(session: Session, decisions: readonly Decision[]): Promise<void> {
  const targets: NpmTarget[] = [];
  for (const decision of decisions.filter((each) => publishes(session, each))) {
    const target = await npmTargetOf(session, ownPackage(session, decision));
    if (!target) session.log.info(`${decision.package.name} is private or no npm package, and is not published.`);
    else if (!(await readPublished(target.registry, target.name)).versions.includes(decision.version))
      targets.push(target);
    else if (decision.release === "new")
      session.log.warn(
        `${target.name}@${decision.version} is on the registry already, and stays as it is. "baseline: npm" would count on from there.`,
      );
  }
  const ways = groupBy(
    targets,
    ({ place, registry }) => `${packageManagerOf(place)} ${registry.url} ${registry.authorization ?? ""}`,
  );
  for (const [target] of ways.values()) if (target) await checkAccess(target);
}

/** Makes sure that the version is on the registry. The manifests must be staged. */
export async function publishToNpm(session: Session, decision: Decision, tags: readonly Tag[]): Promise<void> {
  const target = publishes(session, decision) ? await npmTargetOf(session, ownPackage(session, decision)) : undefined;
  if (!target) return;
  const { name, place, registry } = target;
  const version = decision.version.replace(/\+.*/, "");
  const manager = packageManagerOf(place);
  for (let attempt = 0, failure = ""; ; attempt += 1) {
    const { versions, distTags } = await readPublished(registry, name);
    if (versions.includes(version)) return session.log.info(`${name}@${version} is on the registry.`);
    if (attempt > 0 && (attempt > RETRY_SECONDS.length || !MAY_PASS.test(failure))) {
      const fix = /ENEEDAUTH|E40[134]|EOTP/.test(failure)
        ? `${CREDENTIALS} Then re-run this job.`
        : "Mend that, then re-run this job; it goes on from here.";
      throw new ReleaseError(`Cannot publish ${name}@${version}: ${failure.slice(-4000)}`, fix);
    }
    // The dist-tag is asked and not the list of versions, which also holds those of side channels and withdrawn ones.
    const tagged = decision.policy.range ? versionTags(tags, decision.package.tagFormat).map((tag) => tag.version) : [];
    const distTag = distTagFor(decision, [distTags[target.usualTag] ?? "", ...tagged]).replace(
      /^latest$/,
      target.usualTag,
    );
    session.log.info(`Publishing ${name}@${version} with ${manager}, as ${distTag}.`);
    const result = await runManager(manager, publishArguments(manager, distTag), place, registry);
    failure = outputOf(result);
    // A new version can stay hidden for minutes while the registry scans it.
    if (result.ok || IS_THERE.test(failure)) return session.log.info(failure);
    await sleep(MAY_PASS.test(failure) ? (RETRY_SECONDS[attempt] ?? 0) * 1000 : 0);
  }
}
