import type { Change, Decision, Repository } from "../plan/types.js";
import { groupBy } from "../support/collections.js";
import { shorten } from "../support/words.js";
import { Links } from "./links.js";
import { cutToFit, inline, lineStart, link, paragraphs } from "./markdown.js";
import { SECTION_ORDER, sectionOf } from "./sections.js";

export interface Notes {
  full: string;
  /** Within the limit for the body of a Release. */
  fitted: string;
  /** Where to see all of the commits. */
  changesUrl: string | undefined;
}

/** GitHub takes 125,000 characters; the rest is room for a hidden marker and a notice of withdrawal. */
const MAX_BODY = 124_800;
const MAX_EXPLANATION = 10_000;

function describe({ title, titleType, scope, description }: Change): string {
  if (titleType === "revert") return lineStart(title);
  return scope?.trim() ? `**${inline(scope.trim())}:** ${inline(description)}` : lineStart(description);
}

function listItem(change: Change, links: Links): string {
  const { pullRequest, issues } = change;
  const references = [
    ...(pullRequest ? [links.pullRequest(pullRequest.number)] : []),
    ...issues.map((issue) => links.issue(issue)),
    ...change.commits.slice(-1).map((sha) => links.commit(sha)),
  ];
  const author = pullRequest?.author ? ` by ${links.author(pullRequest.author)}` : "";
  const line = `- ${describe(change)}${references.length > 0 ? ` (${references.join(", ")})` : ""}${author}`;
  const explanation = paragraphs(shorten(change.breakingNotes.join("\n\n"), MAX_EXPLANATION));
  if (explanation.length === 0) return line;
  return [line, "", ...explanation.map((text) => text && `  ${text}`), ""].join("\n");
}

export const NO_NOTES: Notes = { full: "", fitted: "", changesUrl: undefined };

/** `upTo` is the tag or commit that the notes end at, or null if that does not exist yet. */
export function renderNotes(
  { changes, previousTag }: Pick<Decision, "changes" | "previousTag">,
  upTo: string | null,
  repository: Repository | null,
): Notes {
  const links = new Links(repository);
  const sections = groupBy(changes, sectionOf);
  const blocks = SECTION_ORDER.flatMap((title) => {
    const items = sections.get(title)?.map((change) => listItem(change, links));
    return items ? `### ${title}\n\n${items.join("\n").trimEnd()}` : [];
  });
  if (blocks.length === 0) blocks.push("No notable changes.");

  const changesUrl = upTo === null ? undefined : links.changesUrl(previousTag, upTo);
  if (changesUrl)
    blocks.push(`**All changes:** ${link(inline([previousTag, upTo].filter(Boolean).join("...")), changesUrl)}`);
  const full = blocks.join("\n\n");
  const rest = changesUrl ? ` ${link("See all changes", changesUrl)}.` : "";
  return { full, fitted: cutToFit(full, MAX_BODY, `The notes are too long to show in full.${rest}`), changesUrl };
}
