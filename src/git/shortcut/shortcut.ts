import { messageOf } from "../../support/errors.js";
import type { Logger } from "../../support/logger.js";
import { readShallowCommits, type Checkout } from "../checkout.js";
import type { Git } from "../git.js";
import { changeEdge, needlessEnds } from "../shallow-edge.js";
import { downloadCommits, listRefs } from "./commands.js";
import type { Server } from "./protocol.js";

/**
 * Lists refs and fetches commits in one request each, where git takes two or three. Git knows of proxies, certificates and
 * renamed repositories, so it takes over at the first failure.
 */
export class Shortcut {
  private lists = true;
  private fetches = true;
  private isPromisor = false;

  constructor(
    private readonly git: Git,
    private readonly checkout: Omit<Checkout, "files">,
    private readonly server: Server,
    private readonly log: Logger,
  ) {}

  /** Undefined if git has to do it. */
  async list(prefixes: readonly string[]): Promise<string | undefined> {
    // With no prefix, the server would list the refs of all pull requests too.
    if (!this.lists || prefixes.length === 0) return undefined;
    try {
      return await listRefs(this.server, prefixes);
    } catch (error) {
      this.log.debug(`Listing the refs with git, since ${messageOf(error)}.`);
      this.lists = false;
      return undefined;
    }
  }

  /** Fetches without file contents. False if git has to do it, and then the history is as it was. */
  async fetch(objects: readonly string[], depth: number): Promise<boolean> {
    if (!this.fetches) return false;
    const { git, checkout } = this;
    const wanted = { objects, depth, head: checkout.head, edge: readShallowCommits(checkout) };
    const marking = this.becomePromisor();
    try {
      const [{ pack, added, removed }] = await Promise.all([downloadCommits(this.server, wanted), marking]);
      await git.run(["index-pack", "--stdin", "--promisor"], { input: pack });
      const needless = new Set(await needlessEnds(git, added));
      changeEdge(checkout, { added: added.filter((sha) => !needless.has(sha)), removed });
      return true;
    } catch (error) {
      this.log.debug(`Fetching with git, since ${messageOf(error)}.`);
      this.fetches = false;
      // Git's fetch writes to the config too.
      await Promise.allSettled([marking]);
      return false;
    }
  }

  /** Tells git where to get the file contents that the fetched commits lack. */
  private async becomePromisor(): Promise<void> {
    const key = `remote.${this.checkout.remote?.name ?? ""}.promisor`;
    if (!this.isPromisor && this.checkout.config.get(key) !== "true")
      await this.git.run(["config", "--local", key, "true"]);
    this.isPromisor = true;
  }
}
