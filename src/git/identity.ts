import type { Git } from "./git.js";

const BOT = "github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>";

/** Who makes a tag or commit, and when: the preferred identity, else git's configured one, else GitHub's bot. */
export async function identityLine(git: Git, preferred?: string): Promise<string> {
  const now = `${Math.floor(Date.now() / 1000)} +0000`;
  if (preferred) return `${preferred} ${now}`;
  const configured = await git.with([["user.useConfigOnly", "true"]]).attempt(["var", "GIT_COMMITTER_IDENT"]);
  return configured.ok ? configured.stdout.toString().trim() : `${BOT} ${now}`;
}
