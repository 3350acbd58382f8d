import type { Session } from "../commands/context/session.js";
import { findConflicts } from "../git/merging.js";
import { resolveCommit } from "../git/refs.js";
import type { KnownRefs } from "../history/read-refs.js";
import type { Host, OpenPullRequest } from "../hosts/api.js";
import { DEFAULT_MERGE_SETTINGS } from "../hosts/merge-settings.js";
import type { PullRequest } from "../hosts/types.js";
import { ReleaseError, UsageError } from "../support/errors.js";
import { didYouMean } from "../support/suggest.js";
import { listOfFiles } from "../support/words.js";
import type { MergeCandidate } from "./simulate-merge.js";

/** A candidate, and where it is to go. */
export interface PlannedMerge extends MergeCandidate {
  base: string;
  baseTip: string;
  /** What the host says; undefined where only git can tell. */
  conflicts: boolean | undefined;
}

async function withLabels({ host, packages }: Session, { number, title, body }: OpenPullRequest): Promise<PullRequest> {
  if (!host || packages.every(({ labels, byPullRequest }) => labels === false && !byPullRequest)) {
    return { number, title, body, author: null, labels: [], closes: [] };
  }
  const [found] = (await host.tracker.lookUp([number], "pull-request")).pullRequests;
  if (found) return found;
  throw new ReleaseError(
    `Cannot read the labels of pull request #${number}.`,
    'The token needs "pull-requests: read".',
  );
}

async function tipOf({ git }: Session, refs: KnownRefs, base: string): Promise<string> {
  const tip = refs.branches.get(base) ?? (await resolveCommit(git, `refs/heads/${base}`));
  if (tip) return tip;
  const hint = didYouMean(base, [...refs.branches.keys()]);
  throw new UsageError(
    `The base branch "${base}" does not exist.`,
    `${hint}Name the branch to merge into with --base.`,
  );
}

/** The event's pull request as it is now, so that a re-run is current. Text says why there is none. */
export async function mergeOfEvent(session: Session, host: Host, refs: KnownRefs): Promise<PlannedMerge | string> {
  const { trigger } = session.run;
  const [number] =
    trigger.kind === "pull-request"
      ? [trigger.number]
      : trigger.kind === "hold" && trigger.source
        ? await host.pullRequests.from(trigger.source)
        : [];
  if (number === undefined) return "no open pull request is at the commit that the triggering run tested";
  const open = await host.pullRequests.open(number);
  if (!open) return `pull request #${number} is no longer open`;
  return { ...open, pullRequest: await withLabels(session, open), baseTip: await tipOf(session, refs, open.base) };
}

/** The checked-out branch, with its pull request if it has one and there is a token. */
export async function mergeOfBranch(
  session: Session,
  refs: KnownRefs,
  askedBase: string | undefined,
): Promise<PlannedMerge> {
  const { host, checkout, repository, options } = session;
  const remotePrefix = `${checkout.remote?.name ?? "origin"}/`;
  const isRemoteName = askedBase?.startsWith(remotePrefix) && !refs.branches.has(askedBase);
  const asked = isRemoteName ? askedBase?.slice(remotePrefix.length) : askedBase;
  const upstream = checkout.config.get(`branch.${checkout.branch ?? ""}.merge`)?.replace(/^refs\/heads\//, "");
  // A new branch often tracks the base that it was cut from.
  const branch =
    options.branch ?? (upstream && ![asked, refs.defaultBranch].includes(upstream) ? upstream : checkout.branch);

  let open: OpenPullRequest | undefined;
  for (const number of host && repository && branch
    ? await host.pullRequests.from({ slug: repository.slug, branch })
    : []) {
    const found = await host?.pullRequests.open(number);
    if (found?.base === (asked ?? found?.base)) open ??= found;
  }
  const usual = refs.branches.has("master") && !refs.branches.has("main") ? "master" : "main";
  const base = asked ?? open?.base ?? refs.defaultBranch ?? usual;
  return {
    base,
    baseTip: await tipOf(session, refs, base),
    head: checkout.head,
    pullRequest: open ? await withLabels(session, open) : null,
    settings: open?.settings ?? DEFAULT_MERGE_SETTINGS,
    conflicts: undefined,
  };
}

/** An error that names the files in which a local branch conflicts with its base, if it does. */
export async function localConflicts(
  { git, log }: Session,
  { base, baseTip, head }: PlannedMerge,
): Promise<ReleaseError | undefined> {
  const files = await findConflicts(git, baseTip, head);
  if (!files) log.warn("Conflicts were not looked for: that takes git 2.38 or newer, and a common ancestor.");
  if (!files?.length) return undefined;
  return new ReleaseError(
    `This branch conflicts with ${base} in ${listOfFiles(files)}.`,
    `Merge or rebase on ${base} to resolve that.`,
  );
}
