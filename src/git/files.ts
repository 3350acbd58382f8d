import type { Git } from "./git.js";

/** A file's content in a commit, or undefined if the commit has no such file. `name` is from the top, with slashes. */
export async function readFileAt(git: Git, sha: string, name: string): Promise<Buffer | undefined> {
  const listed = await git.run(["ls-tree", "-z", "--full-tree", sha, "--", `:(literal)${name}`]);
  const blob = /^100\d+ blob (\w+)\t/.exec(listed)?.[1];
  return blob === undefined ? undefined : git.bytes(["cat-file", "blob", blob], { fetchContents: true });
}
