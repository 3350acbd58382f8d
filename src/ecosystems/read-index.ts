import { isMap } from "../support/collections.js";
import { messageOf, ReleaseError, type ErrorCode } from "../support/errors.js";
import { get } from "../support/http.js";

/**
 * What a registry's index says of a package, or undefined if it has never heard of it. `parse` returns undefined for an
 * answer that is no index, such as a login page.
 */
export async function readIndex<Index>(
  subject: string,
  url: string,
  headers: Record<string, string>,
  parse: (text: string) => Index | undefined,
): Promise<Index | undefined> {
  const fail = (code: ErrorCode, why: string, fix: string, cause?: unknown): never => {
    throw new ReleaseError(code, `Cannot read ${subject}: ${why}.`, fix, { cause });
  };
  const again = "Run it again once the registry answers.";
  const answer = await get(url, { headers }).catch((cause: unknown) =>
    fail("registry-unavailable", messageOf(cause), again, cause),
  );
  const { status } = answer;
  if (status === 404) return undefined;
  if (status === 401 || status === 403)
    fail("registry-denied", `it answered ${status}`, "Give this step a login that may read the registry.");
  if (status >= 500 || status === 408 || status === 429) fail("registry-unavailable", `it answered ${status}`, again);
  const why = status === 200 ? "its answer is no package index" : `it answered ${status}`;
  const index = status === 200 ? parse(answer.body.toString()) : undefined;
  return index ?? fail("registry-unreadable", why, "Correct the registry's address, or its login.");
}

export function jsonMapIn(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isMap(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
