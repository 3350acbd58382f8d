import type { IncomingHttpHeaders } from "node:http";
import type { Readable } from "node:stream";
import { HttpClient } from "@actions/http-client";
import { readUpTo } from "./read-stream.js";
import { again, retry } from "./retry.js";

export interface HttpRequest {
  method?: string;
  headers?: Record<string, string | number>;
  body?: string | Readable;
  /** Of silence, and for reading the answer. */
  timeoutSeconds?: number;
  /** Reading stops once the answer is longer. */
  maxBytes?: number;
  /** Off where a header other than Authorization holds a secret, which a redirect would carry to another host. */
  followsRedirects?: boolean;
}

export interface HttpAnswer {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

const GET_RETRY_SECONDS = [1, 2];

/** One request, through the environment's proxy if it names one. Throws only if no answer came. */
export async function send(address: string, request: HttpRequest = {}): Promise<HttpAnswer> {
  const { method = "GET", body, timeoutSeconds = 30, maxBytes = 256 * 1024 * 1024, followsRedirects = true } = request;
  const url = new URL(address);
  const login =
    url.username &&
    Buffer.from(`${decodeURIComponent(url.username)}:${decodeURIComponent(url.password)}`).toString("base64");
  url.username = "";
  url.password = "";
  const options = { socketTimeout: timeoutSeconds * 1000, allowRedirects: followsRedirects, maxRedirects: 5 };
  const client = new HttpClient("release-action", [], options);
  const headers = { ...(login && { authorization: `Basic ${login}` }), ...request.headers };
  const { message } = await client.request(method, url.href, body ?? null, headers);
  const timer = setTimeout(() => message.destroy(new Error("timed out")), timeoutSeconds * 1000);
  try {
    return { status: message.statusCode ?? 0, headers: message.headers, body: await readUpTo(message, maxBytes) };
  } finally {
    clearTimeout(timer);
  }
}

/** A GET, tried again when the server is down for a moment. */
export async function get(address: string, request: HttpRequest = {}): Promise<HttpAnswer> {
  return retry(async (tries) => {
    const seconds = GET_RETRY_SECONDS[tries];
    const answer = await send(address, request).catch((error: unknown) => again(seconds, error));
    const isDown = "status" in answer && (answer.status >= 500 || answer.status === 429);
    return isDown && seconds !== undefined ? again(seconds) : answer;
  });
}
