import { requireHost, writerOf } from "../commands/context/requirements.js";
import type { Session } from "../commands/context/session.js";
import { build, commitFiles, draftFiles, filesRemark } from "../commands/prepare.js";
import { fetchMissing } from "../git/fetch-missing.js";
import { pushRefs } from "../git/push-refs.js";
import { isSameCommit } from "../git/release-commit.js";
import type { KnownRefs } from "../history/read-refs.js";
import { keepPullRequest } from "../hosts/keep-pull-request.js";
import { renderReleasePullRequest } from "../notes/release-commit.js";
import type { Outcome } from "../report/outcome.js";
import { BRANCH_PREFIX } from "./state/release-commits.js";

/** Keeps the release pull request current, or closes it when nothing is due. Returns what there is to say about it. */
export async function propose(session: Session, refs: KnownRefs, outcome: Outcome): Promise<string[]> {
  const { git, log, options } = session;
  const { branch: base, head, packages } = outcome;
  if (base === null) return [];
  const due = packages.filter(({ decision }) => decision.release === "new");
  const route = { branch: `${BRANCH_PREFIX}${base}`, base };
  const pushed = refs.branches.get(route.branch);
  if (session.remote && refs.branches.get(base) !== head) {
    return due.length > 0
      ? [`${base} has moved on, so the run for its newer commit updates the release pull request.`]
      : [];
  }
  const drafts = await draftFiles(session, due);
  if (options.dryRun) return filesRemark(drafts, "The release pull request would change");
  const { pullRequests } = requireHost(session);
  const { remote } = writerOf(session);
  const ref = `refs/heads/${route.branch}`;

  if (due.length === 0) {
    if (!pushed) return [];
    const closed = await keepPullRequest(pullRequests, route, undefined, log);
    if (!closed) return [];
    await pushRefs(remote, [{ ref, object: "", replaces: pushed }], log);
    return [`Closed the release pull request #${closed.number}, since nothing is due.`];
  }
  try {
    await build(session, outcome, due, drafts);
    const { sha } = await commitFiles(session, drafts, due, head);
    if (pushed) await fetchMissing(session, [pushed]);
    const isCurrent = pushed !== undefined && (await isSameCommit(git, pushed, sha));
    if (!isCurrent && (await pushRefs(remote, [{ ref, object: sha, replaces: pushed ?? "" }], log)) === "lost") {
      // The winner may be a run for an older commit, so look again.
      await drafts.undo();
      return await propose(session, { ...refs, ...(await remote.refs()) }, outcome);
    }
  } finally {
    // The changes belong to the pull request; the checkout stays that of its base.
    await drafts.undo();
  }
  const open = await keepPullRequest(pullRequests, route, renderReleasePullRequest(due), log);
  return open ? [`Merge the release pull request #${open.number} to release it: ${open.url}`] : [];
}
