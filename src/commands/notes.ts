import { resolveCommit } from "../git/refs.js";
import type { KnownRefs } from "../history/read-refs.js";
import { renderNotes } from "../notes/notes.js";
import { releaseTags } from "../plan/release-tags.js";
import { cleanVersion, isStable } from "../plan/versions.js";
import { readAndPlan } from "../release/plan-target.js";
import type { Outcome, PackageOutcome } from "../report/outcome.js";
import { UsageError } from "../support/errors.js";
import { didYouMean, shortSha } from "../support/text.js";
import { withRefsForReading } from "./context/refs.js";
import type { Session } from "./context/session.js";

/** A tag, a version, or anything else that git takes for a commit. */
async function resolve(
  session: Pick<Session, "git" | "checkout" | "packages">,
  refs: KnownRefs,
  name: string,
): Promise<{ head: string; tag?: string }> {
  const version = cleanVersion(name);
  const releases = session.packages.flatMap((own) => releaseTags(refs.tags, own));
  const tag = refs.tags.find((each) => each.name === name) ?? releases.find((each) => each.version === version);
  if (tag) return { head: tag.sha, tag: tag.name };
  const isFullHash = /^[0-9a-f]{40}$/.test(name);
  const head = (await resolveCommit(session.git, name)) ?? refs.branches.get(name) ?? (isFullHash ? name : undefined);
  if (head) return { head };
  const hint = didYouMean(name, [...refs.tags.map((each) => each.name), ...refs.branches.keys()]);
  const advice = session.checkout.wasShallow
    ? "This clone is shallow, so name an older commit by its tag or its full hash."
    : '"git tag" lists the releases.';
  throw new UsageError("unknown-name", `There is no tag, branch or commit "${name}".`, `${hint}${advice}`);
}

/** The notes of a release, or of the changes that a commit has since the release before it. */
export async function notes(opened: Session, name = "HEAD"): Promise<Outcome> {
  const { session, refs } = await withRefsForReading(opened);
  const { head, tag } = await resolve(session, refs, name);
  const isNamed = session.packages.some((own) => releaseTags(refs.tags, own).some((each) => each.name === tag));
  const existing = new Map(
    session.packages.flatMap((settings) => {
      const here = releaseTags(refs.tags, settings).filter(({ sha }) => sha === head);
      const own = here.find((each) => each.name === tag) ?? (isNamed ? undefined : (here.find(isStable) ?? here[0]));
      return own ? [[settings.name, { tag: own.name, pending: false }] as const] : [];
    }),
  );
  const request = { existing, hold: "only the notes were asked for" };
  const { outcome } = await readAndPlan(session, refs, { head, branch: null }, request);
  const packages = outcome.packages.map((each) => {
    if (each.decision.release !== "none") return each;
    const unreleased = renderNotes(each.decision, shortSha(head), outcome.repository);
    return { ...each, notes: unreleased, tagNotes: unreleased };
  });
  const isAsked = ({ decision }: PackageOutcome): boolean =>
    decision.release === "existing" || (!isNamed && decision.changes.length > 0);
  return { ...outcome, packages: packages.length > 1 ? packages.filter(isAsked) : packages };
}
