import { RELEASE_TRAILER } from "../plan/release-commits.js";
import type { Tag } from "../plan/types.js";
import type { Git } from "./git.js";
import { identityLine } from "./identity.js";
import { withSigner, type Signer, type SigningKey } from "./signing.js";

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
    const tags: Tag[] = [];
    for (const { name, sha } of wanted) {
      const content = `object ${sha}\ntype commit\ntag ${name}\ntagger ${tagger}\n\n${messageOf(name, provenance)}`;
      const input = content + ((await signer?.sign(content)) ?? "");
      tags.push({ name, sha, object: (await git.run(["mktag"], { input })).trim() });
    }
    return tags;
  };
  if (wanted.length === 0) return [];
  return signing ? withSigner(signing, write) : write();
}

/** Null for a tag that someone else made. */
export async function readProvenance(git: Git, tag: Tag): Promise<(Provenance & { madeAt: number }) | null> {
  if (tag.object === tag.sha) return null;
  const content = await git.run(["cat-file", "tag", tag.object]);
  if (!content.split("\n").includes(RELEASE_TRAILER)) return null;
  return {
    run: /^Release-Run: (.+)$/m.exec(content)?.[1],
    bump: /^Release-Bump: (.+)$/m.exec(content)?.[1],
    tagOnly: content.split("\n").includes(TAG_ONLY),
    source: /^Release-Source: (.+)$/m.exec(content)?.[1],
    madeAt: Number(/^tagger .*> (\d+) /m.exec(content)?.[1]),
  };
}
