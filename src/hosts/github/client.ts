import { getOctokit } from "@actions/github";
import { throttling } from "@octokit/plugin-throttling";
import Bottleneck from "bottleneck/light.js";
import { now, sleep } from "../../support/clock.js";
import type { Logger } from "../../support/logger.js";
import { despiteOutages, unlessMissing, waitWithinBudget } from "../retries.js";
import { explainFailure, rateLimitIn, type Purpose } from "./failures.js";
import type { Location } from "./location.js";

type Octokit = ReturnType<typeof getOctokit>;
type Parameters = Record<string, unknown> & { request?: { timeoutSeconds?: number; redirect?: "error" } };

export interface GitHubClientOptions extends Location {
  token: string;
  /** `owner/name` */
  slug: string;
  log: Logger;
  /** Replaces the proxy-aware default. */
  fetch?: typeof fetch;
  timeoutSeconds?: number;
}

export interface Page<Data> {
  data: Data;
  next: string | undefined;
}

const TIMEOUT_SECONDS = 30;
/** GitHub allows 80 a minute. */
const WRITES_A_MINUTE = 75;

/** The seconds until another write is allowed, after writes at these times. */
export function pause(writeTimes: readonly number[], time: number): number {
  return Math.max(0, (writeTimes.at(-WRITES_A_MINUTE) ?? -Infinity) + 60 - time);
}

/** Sits between the throttling plugin and the network, so that each try has its own time-out. */
function guardRequests(octokit: Pick<Octokit, "hook">, usualTimeout: number): void {
  octokit.hook.wrap("request", async (request, options) => {
    const { timeoutSeconds = usualTimeout } = options.request as NonNullable<Parameters["request"]>;
    options.request.signal = AbortSignal.timeout(timeoutSeconds * 1000);
    const response = await Promise.resolve(request(options)).catch((error: unknown) => {
      const answer = (error as { response?: Awaited<ReturnType<typeof request>> }).response;
      throw (answer && rateLimitIn(answer)) ?? (error as Error);
    });
    const limited = rateLimitIn(response);
    if (limited) throw limited;
    return response;
  });
}

/** Requests to one repository on GitHub. Reads are repeated when they fail in passing; writes never are. */
export class GitHubClient {
  readonly owner: string;
  readonly repo: string;
  /** GitHub follows a rename, while the clone may still use the old name. */
  currentSlug: string;
  readonly log: Logger;
  private readonly octokit: Octokit;
  private readonly writeTimes: number[] = [];

  constructor(private readonly options: GitHubClientOptions) {
    [this.owner = "", this.repo = ""] = options.slug.split("/");
    this.currentSlug = options.slug;
    this.log = options.log;
    const wait = waitWithinBudget("GitHub", options.log);
    // The plugin would space all writes and queries a second or more apart, which one release never needs.
    const immediate = new Bottleneck.Group({ minTime: 0 });
    const settings = {
      baseUrl: options.apiUrl,
      userAgent: "release-action",
      throttle: { onRateLimit: wait, onSecondaryRateLimit: wait, write: immediate, notifications: immediate },
      ...(options.fetch && { request: { fetch: options.fetch } }),
    };
    const guard = (octokit: Pick<Octokit, "hook">): void =>
      guardRequests(octokit, options.timeoutSeconds ?? TIMEOUT_SECONDS);
    this.octokit = getOctokit(options.token, settings, guard, throttling);
  }

  /** `path` is below the repository, or a whole URL. */
  async read<Data>(purpose: Purpose, path: string, parameters: Parameters = {}): Promise<Page<Data>> {
    return this.persist(() => this.send<Data>(purpose, "GET", path, parameters));
  }

  async *pages<Item>(purpose: Purpose, path: string, parameters: Parameters = {}): AsyncGenerator<Item[]> {
    let page = await this.read<Item[]>(purpose, path, { ...parameters, per_page: 100 });
    yield page.data;
    while (page.next) {
      page = await this.read<Item[]>(purpose, page.next);
      yield page.data;
    }
  }

  async write<Data>(purpose: Purpose, method: string, path: string, parameters: Parameters = {}): Promise<Data> {
    const wait = pause(this.writeTimes, now());
    if (wait > 1) this.log.info(`Pausing for ${Math.ceil(wait)} s, to stay within GitHub's limit on writes.`);
    await sleep(wait);
    this.writeTimes.push(now());
    return (await this.send<Data>(purpose, method, path, parameters)).data;
  }

  /** Deleting can be repeated without harm, and what is already gone counts as deleted. */
  async remove(purpose: Purpose, path: string): Promise<void> {
    await unlessMissing(this.persist(() => this.write(purpose, "DELETE", path)));
  }

  /** One try of a GraphQL query, whose answer may hold errors beside its data. */
  async query<Answer>(purpose: Purpose, query: string, variables: Record<string, unknown>): Promise<Answer> {
    return (await this.send<Answer>(purpose, "POST", this.options.graphqlUrl, { query, variables })).data;
  }

  persist<Result>(attempt: () => Promise<Result>): Promise<Result> {
    return despiteOutages("GitHub", this.log, attempt);
  }

  private async send<Data>(
    purpose: Purpose,
    method: string,
    path: string,
    parameters: Parameters,
  ): Promise<Page<Data>> {
    const url = /^https?:/.test(path) ? path : `/repos/${this.options.slug}${path}`;
    this.log.debug(`${method} ${url}`);
    try {
      const response = await this.octokit.request(`${method} ${url}`, { request: {}, ...parameters });
      const { data, headers, status } = response as Omit<typeof response, "data"> & { data: unknown };
      // Octokit turns a body that broke off into an empty string, and a proxy's page into text.
      if (status !== 204 && (typeof data !== "object" || data === null))
        throw new Error("the answer was cut short or is not JSON");
      return { data: data as Data, next: /<([^<>]+)>;\s*rel="next"/.exec(headers.link ?? "")?.[1] };
    } catch (error) {
      throw explainFailure(purpose, error);
    }
  }
}
