import type { Tag } from "../plan/types.js";
import type { Git } from "./git.js";

/** What a tag of ours records about how it was made. */
export interface Provenance {
  /** The workflow run. */
  run?: string;
  /** The bump that was asked for by input, so that asking again does not bump the same commit twice. */
  bump?: string;
}

const MARK = "Released-By: release-action";
const BOT = "github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>";

/** The configured identity with the current time, or GitHub's bot where there is none. */
async function taggerLine(git: Git): Promise<string> {
  const configured = await git.with([["user.useConfigOnly", "true"]]).attempt(["var", "GIT_COMMITTER_IDENT"]);
  return configured.ok ? configured.stdout.toString().trim() : `${BOT} ${Math.floor(Date.now() / 1000)} +0000`;
}

/** Writes an annotated tag's object but no ref, so that a failed push leaves nothing behind. */
export async function createTagObject(git: Git, name: string, sha: string, { run, bump }: Provenance): Promise<Tag> {
  const trailers = [MARK, ...(run ? [`Release-Run: ${run}`] : []), ...(bump ? [`Release-Bump: ${bump}`] : [])];
  const header = [`object ${sha}`, "type commit", `tag ${name}`, `tagger ${await taggerLine(git)}`];
  const content = [...header, "", name, "", ...trailers, ""].join("\n");
  return { name, sha, object: (await git.run(["mktag"], { input: content })).trim() };
}

/** Null for a tag that someone else made. */
export async function readProvenance(git: Git, tag: Tag): Promise<Provenance | null> {
  if (tag.object === tag.sha) return null;
  const content = await git.run(["cat-file", "tag", tag.object]);
  if (!content.split("\n").includes(MARK)) return null;
  return { run: /^Release-Run: (.+)$/m.exec(content)?.[1], bump: /^Release-Bump: (.+)$/m.exec(content)?.[1] };
}
