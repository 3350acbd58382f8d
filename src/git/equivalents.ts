import type { Git } from "./git.js";

/** What a commit keeps when history is rewritten around it. */
export interface Likeness {
  tree: string;
  subject: string;
  authoredAt: string;
}

export async function readLikenesses(git: Git, shas: readonly string[]): Promise<Map<string, Likeness>> {
  const format = "--format=%H %T %at %<(200,trunc)%s";
  const lines = await git.lines(["log", "--no-walk=unsorted", "--no-notes", format, "--stdin"], { input: shas });
  return new Map(
    lines.map((line) => {
      const [sha = "", tree = "", authoredAt = "", ...words] = line.trimEnd().split(" ");
      return [sha, { tree, authoredAt, subject: words.join(" ") }];
    }),
  );
}

/** The commits that `head` has and that make the same change as `original`. Only files that both touch are fetched. */
export async function withSamePatch(git: Git, original: string, head: string): Promise<string[]> {
  const range = [`${original}...${head}`, "--not", `${original}^@`];
  const args = ["rev-list", "--cherry-mark", "--right-only", "--no-merges", ...range];
  const lines = await git.lines(args, { fetchContents: true });
  return lines.filter((line) => line.startsWith("=")).map((line) => line.slice(1));
}
