import { existsSync } from "node:fs";
import path from "node:path";
import type { Tag } from "../../git/types.js";
import { releaseTags } from "../../plan/release-tags.js";
import type { Decision } from "../../plan/types.js";
import { cleanVersion, compareVersions, withoutBuild } from "../../plan/versions.js";
import { WITHDRAWN_NOTICE } from "../../release/state/markers.js";
import type { Machine } from "../../release/step.js";
import { groupBy } from "../../support/collections.js";
import { ReleaseError } from "../../support/errors.js";
import { again, retry } from "../../support/retry.js";
import type { ProjectDecision } from "../../workspace/packages.js";
import { readManifest } from "../read-manifest.js";
import { distTagFor } from "./dist-tag.js";
import { packageJson } from "./package-json.js";
import { outputOf, packageManagerOf, publishArguments, runManager } from "./package-manager.js";
import { isRejected, readPublished, type RegistryPackage } from "./registry-client.js";
import { assertCheckedOutWhole, npmTargetIn, npmTargetOf, type NpmTarget } from "./target.js";

const PUBLISH_RETRY_SECONDS = [2, 10];
const IS_THERE = /cannot publish over|EPUBLISHCONFLICT|\b409\b.*already present/i;
const SCRIPT_FAILED = /^npm (?:error|ERR!) command failed|ELIFECYCLE|YN0036/m;
const MAY_PASS = /\bE?(?:429|50\d)\b|ECONNRESET|ETIMEDOUT|socket hang up/;
const CREDENTIALS =
  'Set NPM_TOKEN, or use trusted publishing: the permission "id-token: write", and this workflow as the package\'s publisher.';

async function checkAccess(target: NpmTarget): Promise<void> {
  const { place, registry, name } = target;
  const manager = packageManagerOf(place);
  const found = await runManager(manager, ["--version"], place, registry);
  if (!found.ok) {
    const fix = `Set ${manager} up before this step.`;
    throw new ReleaseError("missing-program", `${manager} does not run: ${outputOf(found)}`, fix);
  }
  const version = cleanVersion(found.stdout.toString()) ?? "0.0.0";
  const hasIdentity = Boolean(place.env.ACTIONS_ID_TOKEN_REQUEST_URL ?? place.env.NPM_ID_TOKEN);
  if (hasIdentity && (manager !== "npm" || compareVersions(version, "11.5.1") >= 0)) return;
  if (!registry.authorization) {
    const fix = hasIdentity
      ? `Trusted publishing takes npm 11.5.1, and this is ${version}. Set up Node.js 24, or set NPM_TOKEN.`
      : CREDENTIALS;
    throw new ReleaseError("registry-denied", `There are no credentials to publish ${name} to ${registry.url}.`, fix);
  }
  if (await isRejected(registry)) {
    const fix = "It may have expired: npm's write tokens last 90 days at most.";
    throw new ReleaseError("registry-denied", `${registry.url} does not accept the token.`, fix);
  }
}

/** Finds, before the tag, what would keep the packages from being published. */
export async function checkNpm(machine: Machine, decisions: readonly ProjectDecision[]): Promise<void> {
  const { log } = machine;
  const targets: NpmTarget[] = [];
  for (const { package: own, version, release } of decisions) {
    const target = await npmTargetOf(machine, own);
    if (target) await assertCheckedOutWhole(machine.checkout, target);
    if (!target) log.info(`${own.name} is private or no npm package, and is not published.`);
    else if (!(await readPublished(target.registry, target.name)).versions.includes(version)) targets.push(target);
    else if (release === "new")
      log.warn(
        `${target.name}@${version} is on the registry already, and stays as it is. "baseline: npm" would count on from there.`,
      );
  }
  const wayOf = ({ place, registry }: NpmTarget): string =>
    `${packageManagerOf(place)} ${registry.url} ${registry.authorization ?? ""}`;
  for (const [target] of groupBy(targets, wayOf).values()) await checkAccess(target);
}

/** A script of the package can replace the manifest that was given the version, and npm does not say so. */
async function assertPublishedAs(machine: Machine, target: NpmTarget, version: string): Promise<void> {
  const { place, registry, name } = target;
  const file = (await npmTargetIn(machine, place.folder))?.files.at(-1);
  const manifest = file ? await readManifest(machine.checkout, packageJson, path.dirname(file)) : undefined;
  const written = manifest?.version ?? version;
  if (withoutBuild(written) === version || (await readPublished(registry, name)).versions.includes(version)) return;
  throw new ReleaseError(
    "publish-failed",
    `${name}@${written} was published in place of ${version}: a script of the package replaced its package.json.`,
    "Deprecate that version. Build before this step, or have the script copy the version from the package's own package.json.",
  );
}

function distTagOf(
  decision: Decision,
  { usualTag }: NpmTarget,
  { deprecated, distTags }: RegistryPackage,
  tags: readonly Tag[],
): string {
  // The dist-tag is asked and not the list of versions, which also holds those of side channels and withdrawn ones.
  const tagged = decision.policy.range ? releaseTags(tags, decision.package).map((tag) => tag.version) : [];
  const standing = tagged.filter((other) => deprecated.get(other) !== WITHDRAWN_NOTICE);
  const distTag = distTagFor(decision, [distTags[usualTag] ?? "", ...standing]);
  return distTag === "latest" ? usualTag : distTag;
}

/** Makes sure that the version is on the registry. The manifests must be staged. */
export async function publishToNpm(machine: Machine, decision: ProjectDecision, tags: readonly Tag[]): Promise<void> {
  const { log } = machine;
  const target = await npmTargetOf(machine, decision.package);
  if (!target) return;
  const { name, place, registry } = target;
  const version = withoutBuild(decision.version);
  const manager = packageManagerOf(place);
  let output = "";
  await retry(async (tries) => {
    const published = await readPublished(registry, name);
    if (published.versions.includes(version)) {
      log.info(`${name}@${version} is on the registry.`);
      return undefined;
    }
    if (tries > 0 && (tries > PUBLISH_RETRY_SECONDS.length || !MAY_PASS.test(output))) {
      const fix = /ENEEDAUTH|E40[134]|EOTP/.test(output)
        ? `${CREDENTIALS} Then re-run this job.`
        : "Mend that, then re-run this job; it goes on from here.";
      throw new ReleaseError("publish-failed", `Cannot publish ${name}@${version}: ${output.slice(-4000)}`, fix);
    }
    const distTag = distTagOf(decision, target, published, tags);
    log.info(`Publishing ${name}@${version} with ${manager}, as ${distTag}.`);
    const result = await runManager(manager, publishArguments(manager, distTag), place, registry);
    output = outputOf(result);
    // A new version can stay hidden for minutes while the registry scans it.
    const isThere = result.ok || (IS_THERE.test(output) && !SCRIPT_FAILED.test(output));
    if (!isThere) return again(MAY_PASS.test(output) ? (PUBLISH_RETRY_SECONDS[tries] ?? 0) : 0);
    log.info(output);
    return result.ok ? assertPublishedAs(machine, target, version) : undefined;
  });
}

export async function describePublishing(
  machine: Machine,
  { package: own, version }: ProjectDecision,
): Promise<string | undefined> {
  // A folder that a hook has yet to build does not tell its name.
  const folder = path.resolve(own.folder, own.config.npm ? own.config.npm.directory : ".");
  if (folder !== own.folder && !existsSync(path.join(folder, "package.json")))
    return `publish ${own.name}@${version} to npm`;
  const target = await npmTargetIn(machine, folder);
  return target && !target.isPrivate ? `publish ${target.name}@${withoutBuild(version)} to npm` : undefined;
}
