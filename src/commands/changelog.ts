import { readWholeHistory } from "../history/read-history.js";
import { renderChangelogEntry } from "../notes/changelog-entry.js";
import { CHANGELOG_TITLE } from "../notes/changelog.js";
import { reachableFrom } from "../plan/graph.js";
import { planRelease } from "../plan/plan-release.js";
import { versionTags } from "../plan/versions.js";
import { UsageError } from "../support/errors.js";
import { didYouMean } from "../support/suggest.js";
import type { Session } from "./context/session.js";
import { lookAround, toOutcome } from "./plan.js";

/** A whole changelog, from the releases that the checkout contains. */
export async function changelog(opened: Session, name: string | undefined): Promise<string> {
  const { session, refs } = await lookAround(opened);
  const { packages } = session;
  const settings =
    name === undefined && packages.length === 1 ? packages[0] : packages.find((each) => each.name === name);
  if (!settings) {
    const hint = didYouMean(
      name ?? "",
      packages.map((each) => each.name),
    );
    throw new UsageError(
      name ? `There is no package "${name}".` : "There are several packages.",
      `${hint}Name one: release-action changelog NAME`,
    );
  }
  const history = await readWholeHistory(session, refs, packages);
  const contained = reachableFrom(history.graph, [history.head]);
  const entries = versionTags(history.tags, settings.tagFormat)
    .filter(({ sha }) => contained.has(sha))
    .flatMap(({ name: tag, sha }) => {
      const request = {
        existing: new Map([[settings.name, { tag, pending: false }]]),
        hold: "only the notes were asked for",
      };
      const own = planRelease({ ...history, head: sha }, packages, request).filter(
        (decision) => decision.package === settings,
      );
      return toOutcome(history, own).packages.map((each) =>
        renderChangelogEntry(each, history.commits.get(sha)?.committedAt ?? 0),
      );
    });
  return [CHANGELOG_TITLE, ...entries].join("\n").trimEnd();
}
