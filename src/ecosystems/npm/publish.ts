import { setTimeout as sleep } from "node:timers/promises";
import { ownPackage, projectOf, type Session } from "../../commands/context/session.js";
import type { Tag } from "../../git/types.js";
import type { Decision } from "../../plan/types.js";
import { cleanVersion, compareVersions, versionTags, withoutBuild } from "../../plan/versions.js";
import { groupBy } from "../../support/collections.js";
import { ReleaseError } from "../../support/errors.js";
import { readManifest } from "../../workspace/manifests.js";
import { WITHDRAWN_REASON } from "./deprecation-rules.js";
import { distTagFor } from "./dist-tag.js";
import { outputOf, packageManagerOf, publishArguments, runManager } from "./package-manager.js";
import { isRejected, readPublished } from "./registry-client.js";
import { npmTargetIn, npmTargetOf, publishes, type NpmTarget } from "./target.js";

const RETRY_SECONDS = [2, 10];
const IS_THERE = /cannot publish over|EPUBLISHCONFLICT|\b409\b.*already present/i;
const SCRIPT_FAILED = /^npm (?:error|ERR!) command failed|ELIFECYCLE|YN0036/m;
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

/** A script of the package can replace the manifest that was given the version, and npm does not say so. */
async function assertPublishedAs(
  session: Session,
  { place, registry, name }: NpmTarget,
  version: string,
): Promise<void> {
  const published = (await npmTargetIn(session, place.folder))?.files.at(-1);
  const { version: written = version } =
    (published ? await readManifest(projectOf(session), published) : undefined) ?? {};
  if (withoutBuild(written) === version || (await readPublished(registry, name)).versions.includes(version)) return;
  throw new ReleaseError(
    `${name}@${written} was published in place of ${version}: a script of the package replaced its package.json.`,
    "Deprecate that version. Build before this step, or have the script copy the version from the package's own package.json.",
  );
}

/** Makes sure that the version is on the registry. The manifests must be staged. */
export async function publishToNpm(session: Session, decision: Decision, tags: readonly Tag[]): Promise<void> {
  const target = publishes(session, decision) ? await npmTargetOf(session, ownPackage(session, decision)) : undefined;
  if (!target) return;
  const { name, place, registry } = target;
  const version = withoutBuild(decision.version);
  const manager = packageManagerOf(place);
  for (let attempt = 0, failure = ""; ; attempt += 1) {
    const { versions, deprecated, distTags } = await readPublished(registry, name);
    if (versions.includes(version)) {
      session.log.info(`${name}@${version} is on the registry.`);
      return;
    }
    if (attempt > 0 && (attempt > RETRY_SECONDS.length || !MAY_PASS.test(failure))) {
      const fix = /ENEEDAUTH|E40[134]|EOTP/.test(failure)
        ? `${CREDENTIALS} Then re-run this job.`
        : "Mend that, then re-run this job; it goes on from here.";
      throw new ReleaseError(`Cannot publish ${name}@${version}: ${failure.slice(-4000)}`, fix);
    }
    // The dist-tag is asked and not the list of versions, which also holds those of side channels and withdrawn ones.
    const tagged = decision.policy.range ? versionTags(tags, decision.package.tagFormat).map((tag) => tag.version) : [];
    const standing = tagged.filter((other) => deprecated.get(other) !== WITHDRAWN_REASON);
    const distTag = distTagFor(decision, [distTags[target.usualTag] ?? "", ...standing]).replace(
      /^latest$/,
      target.usualTag,
    );
    session.log.info(`Publishing ${name}@${version} with ${manager}, as ${distTag}.`);
    const result = await runManager(manager, publishArguments(manager, distTag), place, registry);
    failure = outputOf(result);
    if (result.ok) {
      session.log.info(failure);
      return assertPublishedAs(session, target, version);
    }
    // A new version can stay hidden for minutes while the registry scans it.
    if (IS_THERE.test(failure) && !SCRIPT_FAILED.test(failure)) {
      session.log.info(failure);
      return;
    }
    await sleep(MAY_PASS.test(failure) ? (RETRY_SECONDS[attempt] ?? 0) * 1000 : 0);
  }
}
