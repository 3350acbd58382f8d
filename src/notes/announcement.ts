import { RELEASED_MARKER } from "../release/state/markers.js";
import type { PackageOutcome, PackageOutcomes } from "../report/outcome.js";
import { unique } from "../support/collections.js";
import { shorten } from "../support/text.js";
import { cutToFit, inline, link } from "./markdown.js";

type WebhookFormat = "slack" | "teams" | "discord" | "json";

/** The one comment on a released pull request or issue. A later release, as of a prerelease's changes, adds a line to it. */
export function renderReleasedComment(earlier: string | undefined, releases: PackageOutcomes): string {
  const known = earlier?.split(/\r?\n/).filter((line) => line.startsWith("- ")) ?? [];
  const lines = releases.map(({ decision, release }) => `- ${link(inline(decision.tag), release?.url ?? "")}`);
  return cutToFit(`${RELEASED_MARKER}\n\nReleased in:\n\n${unique([...known, ...lines]).join("\n")}`, 60_000, "…");
}

/** Markdown as Slack spells it. Its three special characters are escaped, so that nothing can ping a channel. */
function forSlack(markdown: string): string {
  return markdown
    .replace(/&(?!lt;|amp;)/g, "&amp;")
    .replace(/<(https?:[^<>\s]*)>/g, "$1")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/(?<!\\)\[([^[\]\n]*)\]\((https?:[^()\s]*)\)/g, "<$2|$1>")
    .replace(/^#+ (.*)$/gm, "*$1*")
    .replaceAll("**", "*")
    .replace(/^- /gm, "• ")
    .replace(/\\([^\w\s])|\\(_)/g, "$1$2");
}

export function renderWebhook(format: WebhookFormat, released: PackageOutcome, slug: string): object {
  const { decision, tagNotes, release } = released;
  const { version, tag, previousVersion, channel } = decision;
  const { name } = decision.package;
  const title = `${slug} ${tag} is released`;
  const url = release?.url;
  const notes = (limit: number): string => cutToFit(tagNotes.full, limit, "…");
  switch (format) {
    case "slack":
      return { text: `*<${url ?? ""}|${forSlack(inline(title))}>*\n${forSlack(notes(3500))}` };
    case "discord":
      return {
        embeds: [{ title: shorten(title, 256), url, description: notes(4096) }],
        allowed_mentions: { parse: [] },
      };
    case "teams": {
      const body = [
        { type: "TextBlock", text: inline(title), weight: "Bolder", wrap: true },
        { type: "TextBlock", text: notes(7000).replace(/^#+ (.*)$/gm, "**$1**"), wrap: true },
      ];
      const actions = [{ type: "Action.OpenUrl", title: "Open the release", url }];
      const content = { type: "AdaptiveCard", version: "1.4", body, actions };
      return { type: "message", attachments: [{ contentType: "application/vnd.microsoft.card.adaptive", content }] };
    }
    case "json":
      return { repository: slug, name, version, tag, previousVersion, channel, url, notes: tagNotes.full };
  }
}
