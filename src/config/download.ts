import { ConfigError, messageOf } from "../support/errors.js";
import { get } from "../support/http.js";
import { decodeConfig, MAX_CONFIG_BYTES, parseJson, parseYaml } from "./parse-data.js";

/** A config from an https address. It is data and is never run, and no token is sent for it. */
export async function download(url: string): Promise<unknown> {
  const fail = (why: string, cause?: unknown): never => {
    const fix = "Check the address, or keep a copy of the file in the repository.";
    throw new ConfigError(`extends: cannot fetch ${url}: ${why}.`, fix, { cause });
  };
  const { status, body } = await get(url, { maxBytes: MAX_CONFIG_BYTES }).catch((cause: unknown) =>
    fail(messageOf(cause), cause),
  );
  if (status !== 200) fail(`the server answered ${status}`);
  return (/\.jsonc?$/.test(new URL(url).pathname) ? parseJson : parseYaml)(decodeConfig(body, url), url);
}
