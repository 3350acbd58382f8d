import { createReadStream } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../../support/errors.js";
import { send, type HttpAnswer } from "../../support/http.js";
import type { Logger } from "../../support/logger.js";
import { retrying } from "../../support/retry.js";
import { shorten } from "../../support/words.js";
import { failedAs, HostError, type AssetFile, type HostFailure } from "../api.js";
import type { Repository } from "../types.js";

export interface GitLabClientOptions {
  apiUrl: string;
  token: string;
  repository: Repository;
  log: Logger;
}

const MAX_WAIT_SECONDS = 15 * 60;
const SCOPE = 'GITLAB_TOKEN must be an access token with the scope "api" and at least the Developer role.';

function failureOf(status: number, detail: string): [HostFailure, string] {
  if (status >= 500) return ["unsure", "Run it again; it goes on from where it stopped."];
  if (status === 409 || detail.includes("already"))
    return ["conflict", "Another job is working on the same release. Run this one again when that has ended."];
  if (status === 404) return ["missing", SCOPE];
  if (status === 429)
    return ["refused", "Its rate limit lasted longer than the 15 minutes that a run waits. Run it again later."];
  return status === 401 || status === 403
    ? ["denied", SCOPE]
    : ["refused", "Mend what GitLab's answer names, then run it again."];
}

/** Requests to one project. `action` completes "Cannot …". Reads are repeated when they fail in passing; writes never are. */
export class GitLabClient {
  readonly projectUrl: string;
  private waited = 0;

  constructor(readonly options: GitLabClientOptions) {
    this.projectUrl = `${options.apiUrl}/projects/${encodeURIComponent(options.repository.slug)}`;
  }

  /** `path` is below the project, or a whole URL. */
  async read<Data>(action: string, path: string): Promise<Data> {
    return this.parse(action, await this.persist(action, path)) as Data;
  }

  /** Undefined if there is no such thing. */
  async find<Data>(action: string, path: string): Promise<Data | undefined> {
    return this.read<Data>(action, path).catch((error: unknown) => {
      if (failedAs(error, "missing")) return undefined;
      throw error;
    });
  }

  async all<Item>(action: string, path: string): Promise<Item[]> {
    const items: Item[] = [];
    for (let page = "1"; page;) {
      const answer = await this.persist(action, `${path}${path.includes("?") ? "&" : "?"}per_page=100&page=${page}`);
      items.push(...(this.parse(action, answer) as Item[]));
      page = String(answer.headers["x-next-page"] ?? "");
    }
    return items;
  }

  async write<Data>(action: string, method: string, path: string, fields: object = {}): Promise<Data> {
    return this.parse(action, await this.request(action, method, path, JSON.stringify(fields))) as Data;
  }

  async upload(path: string, file: AssetFile): Promise<void> {
    await this.request(`upload ${file.name}`, "PUT", path, file);
  }

  private parse(action: string, { status, body }: HttpAnswer): unknown {
    try {
      return status === 204 ? undefined : JSON.parse(body.toString());
    } catch (cause) {
      throw new HostError("unsure", `Cannot ${action}: GitLab's answer is not JSON.`, "Run it again.", { cause });
    }
  }

  private persist(action: string, path: string): Promise<HttpAnswer> {
    return retrying(
      () => this.request(action, "GET", path),
      (error) => failedAs(error, "unsure"),
      (seconds) => this.options.log.info(`GitLab did not answer properly; trying again in ${seconds} s.`),
    );
  }

  private async request(
    action: string,
    method: string,
    path: string,
    content?: string | AssetFile,
  ): Promise<HttpAnswer> {
    const { token, log } = this.options;
    const url = /^https?:/.test(path) ? path : `${this.projectUrl}${path}`;
    log.debug(`${method} ${url}`);
    const isFile = typeof content === "object";
    const headers = {
      "private-token": token,
      "content-type": isFile ? "application/octet-stream" : "application/json",
      ...(isFile && { "content-length": content.size }),
    };
    const body = isFile ? createReadStream(content.path) : content;
    const answer = await send(url, {
      method,
      headers,
      body,
      followsRedirects: false,
      timeoutSeconds: isFile ? 300 : 30,
    }).catch((cause: unknown) => {
      throw new HostError(
        "unsure",
        `Cannot ${action}: no answer from GitLab (${messageOf(cause)}).`,
        failureOf(500, "")[1],
        { cause },
      );
    });
    if (answer.status < 300) return answer;
    const seconds = Number(answer.headers["retry-after"]) || 60;
    if (answer.status === 429 && (this.waited += Math.max(seconds, 10)) <= MAX_WAIT_SECONDS) {
      log.info(`GitLab's rate limit was reached; waiting ${seconds} s (at most 15 minutes in all).`);
      await sleep(seconds * 1000);
      return this.request(action, method, path, content);
    }
    const detail = shorten(answer.body.toString().replace(/\s+/g, " "), 300);
    const [kind, fix] = failureOf(answer.status, detail);
    throw new HostError(kind, `Cannot ${action}: GitLab answered ${answer.status} (${detail}).`, fix);
  }
}
