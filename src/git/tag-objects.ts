import fs from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { withSlashes } from "../support/paths.js";
import type { Git } from "./git.js";
import { identityLine, withSigner, type Signer, type SigningKey } from "./signing.js";
import type { Tag } from "./types.js";

/** Writes the objects of annotated tags but no refs, so that a failed push leaves nothing behind. */
export async function createTagObjects(
  git: Git,
  wanted: readonly { name: string; sha: string; trailers?: string }[],
  signing: SigningKey | undefined,
): Promise<Tag[]> {
  const write = async (signer?: Signer): Promise<Tag[]> => {
    const tagger = await identityLine(git, signer?.identity);
    // One git process takes any number of objects, but only from files.
    const folder = await fs.mkdtemp(path.join(os.tmpdir(), "release-action-tags-"));
    try {
      const files = wanted.map((_tag, index) => withSlashes(path.join(folder, String(index))));
      for (const [index, { name, sha, trailers }] of wanted.entries()) {
        const message = trailers ? `${name}\n\n${trailers}` : name;
        const content = `object ${sha}\ntype commit\ntag ${name}\ntagger ${tagger}\n\n${message}\n`;
        await fs.writeFile(files[index] ?? "", content + ((await signer?.sign(content)) ?? ""));
      }
      const objects = await git.lines(["hash-object", "-t", "tag", "-w", "--no-filters", "--stdin-paths"], {
        input: files,
      });
      return wanted.map(({ name, sha }, index) => ({ name, sha, object: objects[index] ?? "" }));
    } finally {
      await fs.rm(folder, { recursive: true, force: true });
    }
  };
  if (wanted.length === 0) return [];
  return signing ? withSigner(signing, write) : write();
}
