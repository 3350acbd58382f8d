import { messageOf } from "../../support/errors.js";
import { shorten } from "../../support/words.js";
import { HostError } from "../api.js";
import { MAX_WAIT_MINUTES, RateLimited } from "./rate-limits.js";

/** What a request is for, in words that complete "Cannot …", and the advice for when the token may not. */
export interface Purpose {
  action: string;
  ifDenied: string;
}

export function needs(permission: string): string {
  return `Give the token the permission "${permission}": in a workflow, add it under "permissions".`;
}

function explainRateLimit(action: string, cause: RateLimited): HostError {
  const reset = new Date(Number(cause.response.headers["x-ratelimit-reset"]) * 1000);
  const when = cause.message.startsWith("primary") && reset.getTime() ? `after ${reset.toISOString()}` : "later";
  return new HostError(
    "refused",
    `Cannot ${action}: GitHub's ${cause.message} lasts longer than the ${MAX_WAIT_MINUTES} minutes that a run waits.`,
    `Run it again ${when}; it goes on from where it stopped.`,
    { cause },
  );
}

export function explainFailure({ action, ifDenied }: Purpose, cause: unknown): HostError {
  if (cause instanceof RateLimited) return explainRateLimit(action, cause);
  const { status = 500, response } = cause as { status?: number; response?: unknown };
  const detail = shorten(
    messageOf(cause)
      .replace(/ - https:\/\/docs\.github\.com\S*$/, "")
      .replace(/\s+/g, " "),
    300,
  );
  const problem = `Cannot ${action}: ${response ? `GitHub answered ${status}` : "no answer from GitHub"} (${detail}).`;
  const failure = (kind: HostError["kind"], fix: string): HostError => new HostError(kind, problem, fix, { cause });

  if (status >= 500 || status === 408) return failure("unsure", "Run it again; it goes on from where it stopped.");
  if (status === 401) return failure("refused", "The token is wrong or has expired. Pass a valid one.");
  if (detail.includes("not permitted to create or approve pull requests")) {
    const setting = '"Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General';
    return failure(
      "denied",
      `Switch on ${setting}, for the repository and for its organization. Or pass a GitHub App's token.`,
    );
  }
  if (status === 403) return failure("denied", ifDenied);
  if (status === 404) return failure("missing", ifDenied);
  if (status === 409 || /already[ _]exists/.test(detail)) {
    return failure("conflict", "Another run is working on the same release. Run this one again when that has ended.");
  }
  if (detail.includes("was used by an immutable release")) {
    return failure("refused", "GitHub never gives such a tag a second Release. Release a higher version.");
  }
  return failure("refused", "Mend what GitHub's answer names, then run it again.");
}
