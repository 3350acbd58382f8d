import fs from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { RELEASE_TRAILER } from "../release/state/release-commits.js";
import { ReleaseError } from "../support/errors.js";
import { withSlashes } from "../support/paths.js";
import type { Git } from "./git.js";
import { identityLine } from "./identity.js";
import { withSigner, type Signer, type SigningKey } from "./signing.js";
import type { Tag } from "./types.js";

/** What a tag of ours records about how it was made. */
export interface Provenance {
  /** The workflow run. */
  run?: string;
  /** The bump that was asked for by input, so that asking again does not bump the same commit twice. */
  bump?: string;
  /** Its branch publishes nothing, so no Release is missing. */
  tagOnly?: boolean;
  /** The commit that was released, where the tag is on a release commit above it. */
  source?: string;
}

const TAG_ONLY = "Release-Publish: false";

export interface TagOptions {
  /** Makes it a release tag of ours. */
  provenance?: Provenance;
  signing?: SigningKey;
}

function messageOf(name: string, provenance: Provenance | undefined): string {
  if (!provenance) return `${name}\n`;
  const { run, bump, tagOnly, source } = provenance;
  const trailers = [
    RELEASE_TRAILER,
    run && `Release-Run: ${run}`,
    bump && `Release-Bump: ${bump}`,
    tagOnly && TAG_ONLY,
    source && `Release-Source: ${source}`,
  ];
  return `${name}\n\n${trailers.filter(Boolean).join("\n")}\n`;
}

/** Writes the objects of annotated tags but no refs, so that a failed push leaves nothing behind. */
export async function createTagObjects(
  git: Git,
  wanted: readonly Pick<Tag, "name" | "sha">[],
  { provenance, signing }: TagOptions,
): Promise<Tag[]> {
  const write = async (signer?: Signer): Promise<Tag[]> => {
    const tagger = await identityLine(git, signer?.identity);
    // One git process takes any number of objects, but only from files.
    const folder = await fs.mkdtemp(path.join(os.tmpdir(), "release-action-tags-"));
    try {
      const files = wanted.map((_tag, index) => withSlashes(path.join(folder, String(index))));
      for (const [index, { name, sha }] of wanted.entries()) {
        const content = `object ${sha}\ntype commit\ntag ${name}\ntagger ${tagger}\n\n${messageOf(name, provenance)}`;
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

export type RecordedProvenance = Provenance & { madeAt: number };

function provenanceIn(content: string): RecordedProvenance | undefined {
  const lines = content.split("\n");
  const trailer = (key: string): string | undefined =>
    lines.find((line) => line.startsWith(`${key}: `))?.slice(key.length + 2);
  if (!lines.includes(RELEASE_TRAILER)) return undefined;
  const madeAt = Number(/^tagger .*> (\d+) /m.exec(content)?.[1]);
  return {
    run: trailer("Release-Run"),
    bump: trailer("Release-Bump"),
    source: trailer("Release-Source"),
    tagOnly: lines.includes(TAG_ONLY),
    madeAt,
  };
}

/** By name, for those of the annotated tags that are ours. */
export async function readProvenances(git: Git, tags: readonly Tag[]): Promise<Map<string, RecordedProvenance>> {
  const found = new Map<string, RecordedProvenance>();
  if (tags.length === 0) return found;
  const output = await git.bytes(["cat-file", "--batch=%(objectsize)"], { input: tags.map(({ object }) => object) });
  let at = 0;
  for (const { name } of tags) {
    const start = output.indexOf("\n", at) + 1;
    const size = Number(output.toString("latin1", at, start));
    if (Number.isNaN(size))
      throw new ReleaseError(`This clone lacks the object of the tag ${name}.`, 'Run "git fetch --tags".');
    const provenance = provenanceIn(output.toString("utf8", start, start + size));
    if (provenance) found.set(name, provenance);
    at = start + size + 1;
  }
  return found;
}
