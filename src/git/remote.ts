import { unique, type NonEmpty } from "../support/collections.js";
import { ReleaseError } from "../support/errors.js";
import type { Logger } from "../support/logger.js";
import type { ProgramResult } from "../support/program.js";
import { again, retry, RETRY_SECONDS } from "../support/retry.js";
import { readShallowCommits, type Checkout } from "./checkout.js";
import { blobsAt, missingObjects, readObjects } from "./commits.js";
import type { Git, GitSetting } from "./git.js";
import { parseRefs, type Refs } from "./refs.js";
import { keepHistory } from "./shallow-edge.js";
import type { Shortcut } from "./shortcut/shortcut.js";

/**
 * Commits to fetch from each starting point, itself included. Git's other ways to deepen do not hold up: --deepen skips
 * commits that no branch leads to, and --shallow-exclude leaves a clone with merges unable to deepen again.
 */
export type Depth = number | "all";

export interface RefUpdate {
  ref: string;
  /** Empty to delete the ref. */
  object: string;
  /** Moves the ref, provided that it still holds this object. Without it, nothing is forced. */
  replaces?: string;
  /** For a branch that is not forced: the commit that it is expected at. */
  follows?: string;
}

const ALL_REFS = ["refs/heads/", "refs/tags/"];
const NO_NEGOTIATION: GitSetting = ["fetch.negotiationAlgorithm", "noop"];
const PUSH_REMOTE = "release-action-push";
const QUIETLY = ["--quiet", "--no-recurse-submodules", "--no-tags", "--no-prune", "--no-write-fetch-head", "--refmap="];
const RATE_LIMIT_SECONDS = [5, 15, 60, 120, 240, 420];
const DENIED = /Authentication failed|could not read (?:Username|Password)|error: 40[134]|Permission|not found/i;
const PASSING =
  /(?:error:|HTTP) 5\d\d|Empty reply|hung up|disconnect|early EOF|reset|cannot lock ref|failed to update ref|error in commit_refs|due to timeout/i;

/** How long to wait before a failed command's next try, or undefined if there is no point in one. */
export function retryDelay(stderr: string, attempt: number): number | undefined {
  // Git does not pass on the server's advice on how long a rate limit lasts.
  if (/(?:error:|HTTP) 429/.test(stderr)) return RATE_LIMIT_SECONDS[attempt];
  return PASSING.test(stderr) ? RETRY_SECONDS[attempt] : undefined;
}

/** The repository that releases are pushed to. Fetches bring objects only and write no ref. */
export class Remote {
  /** Fetching history without file contents makes a clone a partial one. */
  private hasFiltered = false;
  /** Objects that the clone is known to have. */
  readonly present = new Set<string>();
  /** As they were when all were last listed. */
  knownTags: Refs["tags"] = [];

  constructor(
    private readonly git: Git,
    private readonly checkout: Omit<Checkout, "files">,
    readonly name: string,
    private readonly log: Logger,
    private readonly shortcut?: Shortcut,
  ) {}

  /** All branches and tags, or at least the refs whose whole names start with one of the prefixes. */
  async refs(prefixes: readonly string[] = ALL_REFS): Promise<Refs> {
    const direct = await this.shortcut?.list(prefixes);
    const refs = parseRefs(
      direct ?? (await this.persist(() => this.git.attempt(["ls-remote", "--heads", "--tags", "--", this.name]))),
    );
    if (prefixes === ALL_REFS) this.knownTags = refs.tags;
    return refs;
  }

  async defaultBranch(): Promise<string | null> {
    const listing = await this.persist(() => this.git.attempt(["ls-remote", "--symref", "--", this.name, "HEAD"]));
    return /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(listing)?.[1] ?? null;
  }

  async fetch(objects: readonly string[], depth?: Depth): Promise<void> {
    if (objects.length === 0) return;
    const options = depth === undefined ? [] : [depth === "all" ? "--unshallow" : `--depth=${depth}`];
    const isDone = typeof depth === "number" && (await this.fetchQuickly(objects, depth));
    if (!isDone) await this.persist(() => this.attemptFetch(objects, options));
    for (const object of objects) this.present.add(object);
  }

  /** Fetches if that takes no more than one request. Returns whether it did. */
  async fetchQuickly(objects: readonly string[], depth: number): Promise<boolean> {
    const lacksOnlyBlobs =
      this.addsFilter || (this.checkout.wasShallow && this.checkout.config.get(this.filterKey) === "blob:none");
    const isDone = lacksOnlyBlobs && (await this.shortcut?.fetch(objects, depth)) === true;
    this.hasFiltered ||= isDone;
    return isDone;
  }

  /** Whether the clone was made with a filter such as tree:0, and so lacks the folders of earlier commits. */
  get lacksTrees(): boolean {
    return this.checkout.config.get(this.filterKey)?.includes("tree:") === true;
  }

  /** Fetches blobs or trees into a partial clone at once, which git itself would do one by one. */
  async fetchContents(objects: readonly string[]): Promise<void> {
    if (objects.length === 0 || !(this.hasFiltered || this.checkout.config.has(`remote.${this.name}.promisor`))) return;
    // The server must not take the commits that the clone has for their contents.
    const git = this.git.with([NO_NEGOTIATION]);
    const args = ["fetch", ...QUIETLY, "--filter=blob:none", "--stdin", "--", this.name];
    await this.persist(() => git.attempt(args, { input: objects }));
    await this.forgetFilter();
  }

  /** Where pushes go: first the address that is this repository, then any mirrors. */
  get pushUrls(): NonEmpty<string> {
    const { url = "", pushUrls = [] } = this.checkout.remote ?? {};
    const place = (address: string): string =>
      address
        .replace(/^\w+:\/\/|[^@/]*@|(?:\.git)?\/?$/g, "")
        .replace(":", "/")
        .toLowerCase();
    const own = pushUrls.find((each) => place(each) === place(url)) ?? pushUrls[0] ?? url;
    return [own, ...pushUrls.filter((each) => each !== own)];
  }

  /** All of the updates or none. The caller must look at the remote to learn whether a failed push took effect. */
  async push(updates: readonly RefUpdate[], url = this.pushUrls[0]): Promise<ProgramResult> {
    const leases = updates.flatMap(({ ref, replaces }) =>
      replaces === undefined ? [] : `--force-with-lease=${ref}:${replaces}`,
    );
    const options = ["--atomic", "--no-verify", "--no-follow-tags", "--no-signed", "--recurse-submodules=no"];
    // A thousand tags do not fit on a command line, so they are the settings of a remote made up for this push.

    const git = this.git.with([
      [`remote.${PUSH_REMOTE}.url`, url],
      [`remote.${PUSH_REMOTE}.fetch`, `+refs/heads/*:refs/remotes/${this.name}/*`],
      ...updates.map(({ ref, object }) => [`remote.${PUSH_REMOTE}.push`, `${object}:${ref}`] as const),
    ]);
    return git.attempt(["push", ...options, ...leases, "--", PUSH_REMOTE], { fetchContents: true });
  }

  private async attemptFetch(objects: readonly string[], options: string[]): Promise<ProgramResult> {
    const { addsFilter } = this;
    const filter = addsFilter ? ["--filter=blob:none"] : [];
    const args = ["fetch", ...QUIETLY, ...filter, ...options, "--stdin", "--", this.name];
    const edge = readShallowCommits(this.checkout);
    // A clone of one commit has too little to offer for a round trip about it.
    const isFirst = addsFilter && !this.hasFiltered && edge.has(this.checkout.head);
    const result = await this.git.with(isFirst ? [NO_NEGOTIATION] : []).attempt(args, { input: objects });
    this.hasFiltered ||= addsFilter;
    if (addsFilter) await this.forgetFilter();
    await keepHistory(this.git, this.checkout, edge);
    return result;
  }

  /** A full clone stays full, and a partial one keeps its own filter. */
  private get addsFilter(): boolean {
    return this.checkout.wasShallow && !this.checkout.config.has(this.filterKey);
  }

  private get filterKey(): string {
    return `remote.${this.name}.partialclonefilter`;
  }

  /** git remembers a filter, and fetches in later steps would silently come without file contents. */
  private async forgetFilter(): Promise<void> {
    if (!this.checkout.config.has(this.filterKey))
      await this.git.attempt(["config", "--local", "--unset", this.filterKey]);
  }

  private persist(command: () => Promise<ProgramResult>): Promise<string> {
    return retry(
      async (tries) => {
        const { ok, stdout, stderr } = await command();
        if (ok) return stdout.toString();
        const fix = DENIED.test(stderr)
          ? 'The token is missing, wrong or expired, or it lacks the permission "contents: read" on this repository.'
          : "Run it again once the remote can be reached. In a full clone, the CLI also plans with --offline.";
        const problem = `Cannot read from the remote "${this.name}": ${stderr}`;
        return again(retryDelay(stderr, tries), new ReleaseError("remote-unreadable", problem, fix));
      },
      (seconds) => this.log.info(`The remote "${this.name}" did not answer properly; trying again in ${seconds} s.`),
    );
  }
}

/** Null if the clone has none. `token` is given if the remote's address can be asked without git. */
export async function openRemote(
  git: Git,
  checkout: Omit<Checkout, "files">,
  log: Logger,
  token: string | undefined,
): Promise<Remote | null> {
  if (!checkout.remote) return null;
  const { name, url } = checkout.remote;
  if (!token) return new Remote(git, checkout, name, log);
  const { Shortcut } = await import("./shortcut/shortcut.js");
  return new Remote(git, checkout, name, log, new Shortcut(git, checkout, { url, token }, log));
}

interface Clone {
  git: Git;
  checkout: Checkout;
  remote: Remote | null;
}

/** Fetches those of the commits or tag objects that the clone lacks, without deepening a shallow one. */
export async function fetchMissing({ git, checkout, remote }: Clone, objects: readonly string[]): Promise<void> {
  if (!remote) return;
  const isShallow = readShallowCommits(checkout).size > 0;
  const unknown = objects.filter((object) => !remote.present.has(object));
  await remote.fetch(await missingObjects(git, unknown), isShallow ? 1 : undefined);
  for (const object of unknown) remote.present.add(object);
}

/** The contents of those of the named files that a commit has, with one fetch for all that the clone lacks. */
export async function readFilesAt(
  { git, remote }: Clone,
  sha: string,
  names: readonly string[],
): Promise<Map<string, Buffer>> {
  if (names.length === 0) return new Map();
  const objects = await blobsAt(git, sha, names);
  const wanted = unique(objects.values());
  await remote?.fetchContents(wanted);
  const blobs = await readObjects(git, wanted);
  const files = new Map<string, Buffer>();
  for (const [name, object] of objects)
    files.set(name, blobs.get(object) ?? (await git.bytes(["cat-file", "blob", object], { fetchContents: true })));
  return files;
}
