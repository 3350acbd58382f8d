import { HttpClient } from "@actions/http-client";
import { messageOf, UsageError } from "../support/errors.js";
import { decodeConfig, MAX_CONFIG_BYTES, parseJson, parseYaml } from "./parse-data.js";

const TIMEOUT_SECONDS = 30;

/** A config from an https address. It is data and is never run, and no token is sent for it. */
export async function download(url: string): Promise<unknown> {
  const client = new HttpClient("release-action", [], {
    socketTimeout: TIMEOUT_SECONDS * 1000,
    allowRetries: true,
    maxRetries: 2,
  });
  const chunks: Buffer[] = [];
  try {
    const { message } = await client.get(url);
    const timer = setTimeout(() => message.destroy(new Error("timed out")), TIMEOUT_SECONDS * 1000).unref();
    let size = 0;
    for await (const chunk of message as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      if ((size += chunk.length) > MAX_CONFIG_BYTES) break;
    }
    clearTimeout(timer);
    if (message.statusCode !== 200) throw new Error(`the server answered ${message.statusCode ?? "nothing"}`);
  } catch (cause) {
    throw new UsageError(
      `extends: cannot fetch ${url}: ${messageOf(cause)}.`,
      "Check the address, or keep a copy of the file in the repository.",
      { cause },
    );
  }
  return (/\.jsonc?$/.test(new URL(url).pathname) ? parseJson : parseYaml)(
    decodeConfig(Buffer.concat(chunks), url),
    url,
  );
}
