import { readLocalRefs, rememberedDefaultBranch, type Refs } from "../git/refs.js";
import { releaseTags } from "../plan/release-tags.js";
import { hasPlainTags } from "../plan/tag-forms.js";
import type { Package } from "../plan/types.js";
import { problemOf, ReleaseError } from "../support/errors.js";
import { fetchAhead } from "./load-graph.js";
import type { Sources } from "./sources.js";

export interface KnownRefs extends Refs {
  defaultBranch: string | null;
  /** The clone's own, if the others are the remote's. */
  localTags?: Refs["tags"];
}

async function readLocal({ git, checkout }: Sources, defaultBranch: string | null): Promise<KnownRefs> {
  const name = checkout.remote?.name;
  const usual = defaultBranch ?? (name ? rememberedDefaultBranch(git, checkout.gitFolder, name) : null);
  const [refs, remembered] = await Promise.all([readLocalRefs(git, name), usual]);
  return { ...refs, defaultBranch: remembered };
}

/** The tags and branches as the remote has them, which is the only state that counts; offline, as the clone has. */
export async function readRefs(sources: Sources, defaultBranch: string | null): Promise<KnownRefs> {
  const { remote } = sources;
  if (!remote) return readLocal(sources, defaultBranch);
  const fetching = fetchAhead(sources);
  // Even a run that fails must not end while the clone is being written to.
  const [refs, named, local] = await Promise.all([
    remote.refs(),
    defaultBranch ?? remote.defaultBranch(),
    readLocalRefs(sources.git, undefined).finally(() => sources.api?.releases.readAhead()),
    fetching,
  ]).finally(() => fetching);
  return { ...refs, defaultBranch: named, localTags: local.tags };
}

/** For a look from a laptop: a full clone that has release tags can answer even when the remote cannot be reached. */
export async function readRefsOrLocal(
  sources: Sources,
  packages: readonly Package[],
  defaultBranch: string | null,
): Promise<{ refs: KnownRefs; remote: Sources["remote"] }> {
  try {
    return { refs: await readRefs(sources, defaultBranch), remote: sources.remote };
  } catch (error) {
    if (!(error instanceof ReleaseError) || !sources.remote || sources.checkout.wasShallow) throw error;
    const refs = await readLocal(sources, defaultBranch);

    if (packages.every((own) => releaseTags(refs.tags, own).length === 0 && !hasPlainTags(refs.tags))) throw error;
    sources.log.warn(`${problemOf(error)}\nUsing this clone's tags, which may be out of date.`);
    return { refs, remote: null };
  }
}

/** Warns of releases that only this clone knows: they do not count, which would otherwise be a riddle. */
export function warnOfUnpushedTags(sources: Sources, packages: readonly Package[], refs: KnownRefs): void {
  const { localTags: tags = [] } = refs;
  if (tags.length === 0) return;
  const pushed = new Set(refs.tags.map(({ name }) => name));
  const unpushed = tags.filter(({ name }) => !pushed.has(name));
  for (const own of packages) {
    const [highest] = releaseTags(unpushed, own);
    if (highest) sources.log.warn(`The tag ${highest.name} is only in this clone. It counts once it is pushed.`);
  }
}
