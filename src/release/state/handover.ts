import fs from "node:fs/promises";
import path from "node:path";
import type { Connection, Session } from "../../commands/context/session.js";
import { workTree } from "../../config/project-files.js";
import type { Decision, PlanRequest } from "../../plan/types.js";
import { ReleaseError } from "../../support/errors.js";

/** What `prepare` leaves for a later step of the same job, since labels and clocks may change in between. */
export interface Prepared {
  /** The commit, run and attempt that it holds for. */
  job: string;
  packages: { name: string; version: string; previousTag: string | null }[];
}

const fileOf = ({ checkout }: Connection): string => path.join(checkout.gitFolder, "release-action-prepared.json");
const jobOf = ({ checkout, run, options }: Connection): string =>
  [checkout.head, checkout.branch, run.runId, options.env.GITHUB_RUN_ATTEMPT].join(" ");

export async function rememberPrepared(connection: Connection, decisions: readonly Decision[]): Promise<void> {
  const packages = decisions.map(({ package: { name }, version, previousTag }) => ({ name, version, previousTag }));
  if (packages.length === 0) await fs.rm(fileOf(connection), { force: true });
  else await fs.writeFile(fileOf(connection), JSON.stringify({ job: jobOf(connection), packages } satisfies Prepared));
}

export async function recallPrepared(connection: Connection): Promise<Prepared | undefined> {
  const content = await workTree.read(fileOf(connection));
  const prepared = content && (JSON.parse(Buffer.from(content).toString()) as Prepared);
  return prepared?.job === jobOf(connection) ? prepared : undefined;
}

/** A version or bump that this step asks for by itself is planned as usual, and must then agree. */
export function pinnedBy({ prepared, options: { overrides } }: Session): PlanRequest["pinned"] {
  if (!prepared || overrides.version || overrides.bump) return undefined;
  return { versions: new Map(prepared.packages.map(({ name, version }) => [name, version])), by: "the prepare step" };
}

/** The files and the build hold the prepared version, so no other may be released from them. */
export function assertStillPrepared({ prepared }: Session, decisions: readonly Decision[]): void {
  for (const { name, version, previousTag } of prepared?.packages ?? []) {
    const now = decisions.find((decision) => decision.package.name === name && decision.release === "new");
    if (!now || (now.version === version && now.previousTag === previousTag)) continue;
    throw new ReleaseError(
      `The files were prepared for ${version}, after ${previousTag ?? "no release"}, but now it is ${now.version}, after ${now.previousTag ?? "no release"}.`,
      "Run the job again from a clean checkout, and give both steps the same version and bump.",
    );
  }
}
