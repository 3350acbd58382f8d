import { createReadStream } from "node:fs";
import { messageOf, ReleaseError, type ErrorCode } from "../../support/errors.js";
import { send, type HttpAnswer, type HttpRequest } from "../../support/http.js";
import type { Logger } from "../../support/logger.js";
import { again, retry } from "../../support/retry.js";
import { shorten } from "../../support/text.js";
import type { AssetFile } from "../api.js";
import { despiteOutages, waitWithinBudget } from "../retries.js";
import type { Repository } from "../types.js";

export interface GitLabClientOptions {
  apiUrl: string;
  token: string;
  repository: Repository;
  log: Logger;
}

const RUN_AGAIN = "Run it again; it goes on from where it stopped.";
const SCOPE = 'GITLAB_TOKEN must be an access token with the scope "api" and at least the Developer role.';

function failureOf(status: number, detail: string): [ErrorCode, string] {
  if (status >= 500) return ["host-unavailable", RUN_AGAIN];
  if (status === 409 || detail.includes("already"))
    return ["host-conflict", "Another job is working on the same release. Run this one again when that has ended."];
  if (status === 404) return ["host-not-found", SCOPE];
  if (status === 429)
    return ["rate-limited", "Its rate limit lasted longer than the 15 minutes that a run waits. Run it again later."];
  if (status === 401 || status === 403) return [/locked/i.test(detail) ? "conversation-locked" : "host-denied", SCOPE];
  return ["host-refused", "Mend what GitLab's answer names, then run it again."];
}

function requestFor(method: string, token: string, content: string | AssetFile | undefined): HttpRequest {
  const headers = { "private-token": token, "content-type": "application/json" };
  if (typeof content !== "object") return { method, headers, body: content, followsRedirects: false };
  const ofFile = { ...headers, "content-type": "application/octet-stream", "content-length": content.size };
  const body = createReadStream(content.path);
  return { method, headers: ofFile, body, followsRedirects: false, timeoutSeconds: 300 };
}

/** Requests to one project. `action` completes "Cannot …". Reads are repeated when they fail in passing; writes never are. */
export class GitLabClient {
  readonly projectUrl: string;
  private readonly mayWait: (seconds: number) => boolean;

  constructor(readonly options: GitLabClientOptions) {
    this.mayWait = waitWithinBudget("GitLab", options.log);
    this.projectUrl = `${options.apiUrl}/projects/${encodeURIComponent(options.repository.slug)}`;
  }

  /** `path` is below the project, or a whole URL. */
  async read<Data>(action: string, path: string): Promise<Data> {
    return this.parse(action, await this.persist(action, path)) as Data;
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
      throw new ReleaseError("host-unavailable", `Cannot ${action}: GitLab's answer is not JSON.`, "Run it again.", {
        cause,
      });
    }
  }

  private persist(action: string, path: string): Promise<HttpAnswer> {
    return despiteOutages("GitLab", this.options.log, () => this.request(action, "GET", path));
  }

  private request(action: string, method: string, path: string, content?: string | AssetFile): Promise<HttpAnswer> {
    const url = /^https?:/.test(path) ? path : `${this.projectUrl}${path}`;
    return retry(async () => {
      this.options.log.debug(`${method} ${url}`);
      const answer = await send(url, requestFor(method, this.options.token, content)).catch((cause: unknown) => {
        const problem = `Cannot ${action}: no answer from GitLab (${messageOf(cause)}).`;
        throw new ReleaseError("host-unavailable", problem, RUN_AGAIN, { cause });
      });
      if (answer.status < 300) return answer;
      const seconds = Number(answer.headers["retry-after"]) || 60;
      if (answer.status === 429 && this.mayWait(seconds)) return again(seconds);
      const detail = shorten(answer.body.toString().replace(/\s+/g, " "), 300);
      const [code, fix] = failureOf(answer.status, detail);
      throw new ReleaseError(code, `Cannot ${action}: GitLab answered ${answer.status} (${detail}).`, fix);
    });
  }
}
