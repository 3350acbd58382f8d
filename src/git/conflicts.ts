import type { Git } from "./git.js";

/** The files in which two commits conflict, found without work tree, index or refs. Undefined if git cannot tell. */
export async function findConflicts(git: Git, base: string, head: string): Promise<string[] | undefined> {
  const args = ["merge-tree", "--write-tree", "--name-only", "--no-messages", "-z", base, head];
  const { exitCode, stdout } = await git.attempt(args, { fetchContents: true });
  const [tree, ...files] = stdout.toString().split("\0").filter(Boolean);
  return tree && (exitCode === 0 || exitCode === 1) ? files : undefined;
}
