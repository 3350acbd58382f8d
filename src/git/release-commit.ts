import { existsSync } from "node:fs";
import fs from "node:fs/promises";
import path from "node:path";
import type { Checkout } from "./checkout.js";
import type { Git, GitSetting } from "./git.js";
import { identityLine, withSigner, type Signer, type SigningKey } from "./signing.js";

export interface WantedCommit {
  parent: string;
  /** From the top of the checkout. Those that git ignores stay out, unless it tracks them. */
  files: readonly string[];
  /** Chooses more, among all files of the work tree and the parent. */
  include: ((name: string) => boolean) | undefined;
  message: string;
  /** "Name <email>" */
  author: string | undefined;
  signing: SigningKey | undefined;
}

export interface ReleaseCommit {
  sha: string;
  tree: string;
  /** Those that differ from the parent's. */
  files: string[];
}

const NOT_SPARSE: GitSetting[] = [
  ["core.sparseCheckout", "false"],
  ["index.sparse", "false"],
];

const names = (listing: string): string[] => listing.split("\0").filter(Boolean);
const listing = (files: readonly string[]): string => files.map((name) => `${name}\0`).join("");

/** Uses an index of its own, so that nothing gets in that an earlier step has staged. */
async function writeTree(git: Git, checkout: Checkout, { parent, files, include }: WantedCommit): Promise<string> {
  const { gitFolder, root } = checkout;
  // What a sparse checkout left off the disk has not been deleted.
  const isLeftOut = (name: string): boolean =>
    checkout.files.offDisk.has(path.join(root, name)) && !existsSync(path.join(root, name));
  const indexFile = path.join(gitFolder, `release-action-index-${process.pid}`);
  const run = (args: string[], input?: string): Promise<string> => git.run(args, { input, indexFile });
  try {
    await run(["read-tree", parent]);
    const checked = await git.attempt(["check-ignore", "-z", "--stdin"], { input: listing(files), indexFile });
    const ignored = new Set(names(checked.stdout.toString()));
    const included = include
      ? names(await run(["ls-files", "-z", "--cached", "--others", "--exclude=node_modules"])).filter(include)
      : [];
    const staged = [...files.filter((name) => !ignored.has(name)), ...included].filter((name) => !isLeftOut(name));
    await run(["update-index", "--add", "--remove", "-z", "--stdin"], listing(staged));
    return (await run(["write-tree", "--missing-ok"])).trim();
  } finally {
    await fs.rm(indexFile, { force: true });
  }
}

/** Writes the commit's object and moves no ref. */
export async function createCommit(git: Git, checkout: Checkout, wanted: WantedCommit): Promise<ReleaseCommit> {
  const { parent, message, author, signing } = wanted;
  const tree = await writeTree(git.with(NOT_SPARSE), checkout, wanted);
  const write = async (signer?: Signer): Promise<string> => {
    const committer = await identityLine(git, signer?.identity ?? author);
    const header = `tree ${tree}\nparent ${parent}\nauthor ${author ? await identityLine(git, author) : committer}\ncommitter ${committer}\n`;
    const signature = signer
      ? `gpgsig ${(await signer.sign(`${header}\n${message}`)).trimEnd().replaceAll("\n", "\n ")}\n`
      : "";
    return (
      await git.run(["hash-object", "-t", "commit", "-w", "--stdin"], { input: `${header}${signature}\n${message}` })
    ).trim();
  };
  const sha = await (signing ? withSigner(signing, write) : write());
  const changed = await git.run(["diff-tree", "-r", "-z", "--name-only", "--no-renames", parent, tree]);
  return { sha, tree, files: names(changed) };
}

/** Puts the checkout on the pushed commit, whose files it has already, so that later steps find it clean. */
export async function adoptCommit(git: Git, checkout: Checkout, { sha, files }: ReleaseCommit): Promise<void> {
  const brought = files.filter((name) => checkout.files.offDisk.has(path.join(checkout.root, name)));
  if (brought.length > 0)
    await git.run(["update-index", "--no-skip-worktree", "-z", "--stdin"], { input: listing(brought) });
  await git.run(["update-index", "--add", "--remove", "-z", "--stdin"], { input: listing(files) });
  await git.run(["update-ref", "HEAD", sha, checkout.head]);
}

/** Whether a commit has the same parent, files and message as the one that was just made. */
export async function isSameCommit(git: Git, other: string, own: string): Promise<boolean> {
  const essence = async (sha: string): Promise<string> =>
    (await git.run(["cat-file", "commit", sha])).replace(/^(?:author|committer|gpgsig| ).*\n/gm, "");
  return (await essence(other)) === (await essence(own));
}
