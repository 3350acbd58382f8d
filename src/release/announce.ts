import { requireHost } from "../commands/context/requirements.js";
import { ownPackage, type Session } from "../commands/context/session.js";
import { failedAs, type Item } from "../hosts/api.js";
import { keepComment } from "../hosts/keep-comment.js";
import { markItem } from "../hosts/mark-item.js";
import { renderReleasedComment, renderWebhook } from "../notes/announcement.js";
import { isPrerelease } from "../plan/versions.js";
import type { Outcome, PackageOutcome } from "../report/outcome.js";
import { groupBy, unique } from "../support/collections.js";
import { ReleaseError } from "../support/errors.js";
import { updateRelease } from "./publish-release.js";
import { readReleaseMark, RELEASED_MARKER, withReleaseMark } from "./state/markers.js";
import { runHooks } from "./steps/hooks.js";
import { callWebhook } from "./steps/webhooks.js";

/** Each released pull request and closed issue, with the releases that hold it. */
function itemsIn(packages: readonly PackageOutcome[]): { item: Item; releases: PackageOutcome[] }[] {
  const pairs = packages.flatMap((each) =>
    each.decision.changes.flatMap(({ pullRequest, closes }) => {
      const items: Item[] = [
        ...(pullRequest ? [{ kind: "pull-request" as const, number: pullRequest.number }] : []),
        ...closes.map((number) => ({ kind: "issue" as const, number })),
      ];
      return items.map((item) => ({ item, each }));
    }),
  );
  return [...groupBy(pairs, ({ item }) => `${item.kind} ${item.number}`).values()].flatMap(([first, ...rest]) =>
    first ? { item: first.item, releases: unique([first, ...rest].map(({ each }) => each)) } : [],
  );
}

async function announceItem(session: Session, item: Item, releases: readonly PackageOutcome[]): Promise<void> {
  const { discussions } = requireHost(session);
  const wishes = releases.map((each) => ({ each, ...ownPackage(session, each.decision).config.announce }));
  const commented = wishes.filter(({ comments }) => comments).map(({ each }) => each);
  if (commented.length > 0)
    await keepComment(
      discussions,
      item,
      RELEASED_MARKER,
      (earlier) => renderReleasedComment(earlier, commented),
      session.log,
    );
  const close =
    item.kind === "issue" &&
    wishes.some(
      ({ closeIssues, each: { decision } }) =>
        closeIssues && !isPrerelease(decision.version) && !decision.policy.isSideChannel,
    );
  await markItem(
    discussions,
    item,
    { label: wishes.map(({ label }) => label).find(Boolean) || undefined, close },
    session.log,
  );
}

/** Whether the step went well. The release has shipped, so a failure only warns. */
async function succeeds({ log }: Session, step: () => Promise<unknown>): Promise<boolean | "denied"> {
  try {
    await step();
    return true;
  } catch (error) {
    if (!(error instanceof ReleaseError)) throw error;
    log.warn(`The release is out, but a step after it failed. ${error.message}`);
    return failedAs(error, "denied") && !/locked/i.test(error.message) ? "denied" : false;
  }
}

/** Returns whether all were reached. */
async function announceItems(session: Session, packages: readonly PackageOutcome[]): Promise<boolean> {
  const denied = new Set<Item["kind"]>();
  let isComplete = true;
  for (const { item, releases } of itemsIn(packages)) {
    // A missing permission would fail for each of hundreds in the same way.
    const result = denied.has(item.kind) ? false : await succeeds(session, () => announceItem(session, item, releases));
    if (result === "denied") denied.add(item.kind);
    isComplete &&= result === true;
  }
  return isComplete;
}

/** The steps that cannot be seen on the remote once they are done, each with a name for the Release's mark. */
function blindSteps(
  session: Session,
  outcome: Outcome,
  members: readonly [PackageOutcome, ...PackageOutcome[]],
): [name: string, step: () => Promise<void>][] {
  const [first] = members;
  const { webhooks } = ownPackage(session, first.decision).config.announce;
  const hook = (): Promise<void> =>
    runHooks(session, "success", outcome, members).catch((error: unknown) => {
      outcome.failure ??= error as Error;
      throw error;
    });
  const calls = webhooks.map(({ url, format }): [string, () => Promise<void>] => [
    url,
    () => callWebhook(url, session.options.env, renderWebhook(format, first, session.repository?.slug ?? "")),
  ]);
  return [["success", hook], ...calls];
}

/**
 * All that follows publishing: deprecations, comments, labels, the success hook and webhooks. The Release keeps its mark
 * until they are through, and lists those that were, so that a re-run does only the rest.
 */
export async function announce(
  session: Session,
  outcome: Outcome,
  packages: readonly PackageOutcome[],
  run: (each: PackageOutcome) => string | undefined,
): Promise<void> {
  const { releases } = requireHost(session);
  let isComplete = true;
  for (const { decision } of packages.filter(
    (each) => (ownPackage(session, each.decision).config.npm || undefined)?.deprecate.length,
  )) {
    isComplete =
      (await succeeds(session, async () => (await import("./npm.js")).deprecateOld(session, decision))) === true &&
      isComplete;
  }
  isComplete = (await announceItems(session, packages)) && isComplete;

  for (const members of groupBy(packages, ({ decision }) => decision.tag).values()) {
    const [first] = members as [PackageOutcome];
    const { release } = first;
    if (!release) continue;
    const done = new Set(readReleaseMark(release.body).announcing);
    const steps = blindSteps(session, outcome, [first, ...members.slice(1)]);
    for (const [name, step] of steps) if (!done.has(name) && (await succeeds(session, step)) === true) done.add(name);
    const isThrough = isComplete && steps.every(([name]) => done.has(name));
    const body = withReleaseMark(release.body, isThrough ? { run: run(first) } : { announcing: [...done] });
    const noted =
      body === release.body || (await succeeds(session, () => updateRelease(releases, release, { body }, session.log)));
    if (isThrough && noted === true) for (const each of members) each.released = true;
  }
}
