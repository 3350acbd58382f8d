import path from "node:path";
import fs from "node:fs/promises";
import type { Run, Machine } from "../../release/step.js";
import type { PackageOutcome } from "../../report/outcome.js";
import { ReleaseError } from "../../support/errors.js";
import { redact } from "../../support/logger.js";
import type { ProgramResult } from "../../support/program.js";
import { retry, again } from "../../support/retry.js";
import type { ProjectDecision } from "../../workspace/packages.js";
import { runTool, lastWordsOf } from "../run-tool.js";
import { pythonReleasesOf, withoutDynamicVersion, environmentWith } from "./build.js";
import { type Destination, loginFor, destinationOf } from "./destination.js";
import { type Distribution, filesOfVersion, distFolder } from "./distributions.js";
import { toPep440 } from "./pep440.js";
import { type PythonProject, publishedProject } from "./project.js";
import { readListed } from "./pypi.js";
import { buildsDistributions } from "./settings.js";
import { toolsFor } from "./tools.js";

const RETRY_SECONDS = [2, 10];
const MAY_PASS = /\b(?:429|50[0234])\b|Connection(?:Error| reset| aborted)|timed out/i;
const IS_THERE = /already exists?|\b409\b/i;

interface Upload {
  decision: ProjectDecision;
  project: PythonProject;
  destination: Destination;
  file: Distribution;
}

/** Poetry uploads all that `dist` has of the version, with what pyproject.toml says. */
async function aloneInDist<Result>(
  run: Run,
  { decision, project, file }: Upload,
  work: () => Promise<Result>,
): Promise<Result> {
  const others = (await filesOfVersion(project, decision.version)).filter(({ fileName }) => fileName !== file.fileName);
  const paths = others.map(({ fileName }) => path.join(distFolder(project), fileName));
  for (const each of paths) await fs.rename(each, `${each}.aside`);
  try {
    return await run.withVersions(pythonReleasesOf(run), [], () =>
      withoutDynamicVersion(run, project, decision.version, work),
    );
  } finally {
    for (const each of paths) await fs.rename(`${each}.aside`, each);
  }
}

/** The login travels in the environment. Returns what the tool said if it failed. */
async function send(run: Run, upload: Upload): Promise<string | undefined> {
  const { decision, project, destination, file } = upload;
  const { kind, upload: command } = await toolsFor(run, decision.package, project);
  const { username, password } = await loginFor(destination, run.env);
  const start = (prefix: string, args: string[], more = {}): Promise<ProgramResult> =>
    runTool(run, [...command, ...args], project.folder, {
      ...environmentWith(decision.version),
      [`${prefix}_USERNAME`]: username,
      [`${prefix}_PASSWORD`]: password,
      ...more,
    });
  const target = [destination.url, path.join("dist", file.fileName)];
  const starts = {
    uv: () => start("UV_PUBLISH", ["--publish-url", ...target]),
    twine: () => start("TWINE", ["--repository-url", ...target]),
    poetry: () =>
      aloneInDist(run, upload, () =>
        start("POETRY_HTTP_BASIC_RELEASE", ["--repository", "release"], {
          POETRY_REPOSITORIES_RELEASE_URL: destination.url,
        }),
      ),
  };
  run.log.info(`Uploading ${file.fileName} to ${destination.url} with ${kind}.`);
  const result = await starts[kind]();
  return result.ok ? undefined : redact(lastWordsOf(result), [password]);
}

/** Makes sure that the index has every file of the version. */
export async function upload(run: Run, release: PackageOutcome): Promise<void> {
  const { decision } = release;
  const project = await publishedProject(run, decision.package);
  if (!project) return;
  const destination = destinationOf(decision.package, project, run.env);
  for (const file of await filesOfVersion(project, decision.version)) {
    let said: string | undefined;
    await retry(async (tries) => {
      const isListed = (await readListed(destination, file.name)).some(({ fileName }) => fileName === file.fileName);
      // An index may list a new file only after a while. It is ours only if we may have sent it before.
      const mayBeOurs = tries > 1 || decision.release === "existing" || run.progressOf(release).isContested === true;
      if (isListed || (mayBeOurs && IS_THERE.test(said ?? ""))) {
        run.log.info(`The index has ${file.fileName}.`);
        return undefined;
      }
      if (said !== undefined && (tries > RETRY_SECONDS.length || !MAY_PASS.test(said))) {
        const fix =
          "Mend that. Then re-run this job, or push a commit, which releases these changes under the next number.";
        throw new ReleaseError("publish-failed", `Cannot upload ${file.fileName}: ${said}`, fix);
      }
      said = await send(run, { decision, project, destination, file });
      return said === undefined ? undefined : again(MAY_PASS.test(said) ? (RETRY_SECONDS[tries] ?? 0) : 0);
    });
  }
}

export async function describeUpload(
  machine: Machine,
  { package: own, version }: ProjectDecision,
): Promise<string | undefined> {
  const project = await publishedProject(machine, own);
  const verb = buildsDistributions(own.config) ? "build and upload" : "upload";
  return (
    project &&
    `${verb} ${project.name ?? own.name} ${toPep440(version)} to ${destinationOf(own, project, machine.env).url}`
  );
}

export async function adviseYanking(machine: Machine, { package: own, version }: ProjectDecision): Promise<void> {
  const project = await publishedProject(machine, own);
  if (!project) return;
  const { host } = new URL(destinationOf(own, project, machine.env).index);
  machine.log.warn(
    `${project.name ?? own.name} ${toPep440(version)} stays on ${host}, since no token can yank a release. Yank it on the project's page there.`,
  );
}
