import fs from "node:fs/promises";
import path from "node:path";
import type { Checkout } from "../../git/checkout.js";
import type { RunContext } from "../../hosts/host.js";
import type { Decision } from "../../plan/types.js";
import { ReleaseError } from "../../support/errors.js";
import { readIfThere } from "../../support/read-file.js";

/** The versions that `prepare` leaves for a later step of the same job, since labels and clocks may change in between. */
export type Handover = readonly { name: string; version: string; previousTag: string | null }[];

interface Job {
  checkout: Checkout;
  run: RunContext;
}

const fileOf = ({ checkout }: Job): string => path.join(checkout.gitFolder, "release-action-prepared.json");
const nameOf = ({ checkout, run }: Job): string => [checkout.head, checkout.branch, run.runId, run.attempt].join(" ");

export async function writeHandover(job: Job, decisions: readonly Decision[]): Promise<void> {
  const packages = decisions.map(({ package: { name }, version, previousTag }) => ({ name, version, previousTag }));
  if (packages.length === 0) await fs.rm(fileOf(job), { force: true });
  else await fs.writeFile(fileOf(job), JSON.stringify({ job: nameOf(job), packages }));
}

export function readHandover(job: Job): Handover | undefined {
  const content = readIfThere(fileOf(job));
  const stored = content && (JSON.parse(Buffer.from(content).toString()) as { job: string; packages: Handover });
  return stored?.job === nameOf(job) ? stored.packages : undefined;
}

/** The files and the build hold the prepared version, so no other may be released from them. */
export function assertAsHandedOver(handover: Handover, decisions: readonly Decision[]): void {
  for (const { name, version, previousTag } of handover) {
    const planned = decisions.find((decision) => decision.package.name === name && decision.release === "new");
    if (!planned || (planned.version === version && planned.previousTag === previousTag)) continue;
    throw new ReleaseError(
      "plan-changed",
      `The files were prepared for ${version}, after ${previousTag ?? "no release"}, but now it is ${planned.version}, after ${planned.previousTag ?? "no release"}.`,
      "Run the job again from a clean checkout, and give both steps the same version and bump.",
    );
  }
}
