import fs from "node:fs";
import path from "node:path";
import type { Checkout } from "../../git/checkout.js";
import type { RunContext } from "../../hosts/host.js";
import type { Decision, Package } from "../../plan/types.js";
import { ReleaseError } from "../../support/errors.js";
import { readIfThere } from "../../support/read-file.js";

/** The versions that `prepare` leaves for a later step of the same job, since labels and clocks may change in between. */
export type Handover = readonly {
  name: string;
  version: string;
  previousTag: string | null;
  supersedes?: readonly string[];
}[];

interface Job {
  checkout: Checkout;
  run: RunContext;
}

/** By project, since one job may prepare several. */
export type Handovers = Record<string, Handover | undefined>;

const fileOf = ({ checkout }: Job): string => path.join(checkout.gitFolder, "release-action-prepared.json");
/** In CI the head may move between the steps, when another project of the job makes its release commit. */
const nameOf = ({ checkout, run }: Job): string => [run.runId ?? checkout.head, checkout.branch, run.attempt].join(" ");

/** Tells a project from the others in its repository, whatever else its steps' configs differ in. */
export function projectKey({ folder }: Checkout, packages: readonly Package[]): string {
  const series = packages.map(({ name, tagFormat }) => [name, tagFormat]);
  return JSON.stringify([folder, series]);
}

export function readHandovers(job: Job): Handovers {
  const content = readIfThere(fileOf(job));
  const stored = content && (JSON.parse(Buffer.from(content).toString()) as { job: string; projects?: Handovers });
  return (stored?.job === nameOf(job) && stored.projects) || {};
}

export function writeHandover(job: Job & { projectKey: string }, decisions: readonly Decision[]): void {
  const packages = decisions.map(({ package: { name }, version, previousTag, supersedes }) => ({
    name,
    version,
    previousTag,
    supersedes,
  }));
  const projects = { ...readHandovers(job), [job.projectKey]: packages.length > 0 ? packages : undefined };
  if (Object.values(projects).some(Boolean))
    fs.writeFileSync(fileOf(job), JSON.stringify({ job: nameOf(job), projects }));
  else fs.rmSync(fileOf(job), { force: true });
}

/** The files and the build hold the prepared version, so no other may be released from them. */
export function assertAsHandedOver(handover: Handover, decisions: readonly Decision[]): void {
  for (const { name, version, previousTag, supersedes } of handover) {
    const planned = decisions.find((decision) => decision.package.name === name && decision.release === "new");
    // A release that it supersedes may have shipped meanwhile, or be known as failed only to a step that ships.
    const follows = planned?.previousTag === previousTag || planned?.supersedes !== undefined || supersedes;
    if (!planned || (planned.version === version && follows)) continue;
    throw new ReleaseError(
      "plan-changed",
      `The files were prepared for ${version}, after ${previousTag ?? "no release"}, but now it is ${planned.version}, after ${planned.previousTag ?? "no release"}.`,
      "Run the job again from a clean checkout, and give both steps the same version and bump.",
    );
  }
}
