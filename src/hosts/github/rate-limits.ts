import type { Logger } from "../../support/logger.js";

export const MAX_WAIT_MINUTES = 15;

interface Answer {
  status: number;
  headers: Record<string, string | number | undefined>;
  data?: unknown;
}

/** A rate limit in the one shape that the throttling plugin acts on. */
export class RateLimited extends Error {
  readonly status = 429;

  constructor(
    message: string,
    readonly response: Answer,
  ) {
    super(message);
  }
}

/**
 * The plugin knows only some of the ways in which GitHub reports a limit. It misses GraphQL's answers on Enterprise
 * Server, the type RATE_LIMIT, secondary limits in a 200 answer, and a bare 429.
 */
export function rateLimitIn({ status, headers, data }: Answer): RateLimited | undefined {
  const { message = "", errors } = (data ?? {}) as { message?: string; errors?: unknown };
  const words = `${message} ${JSON.stringify(errors ?? "")}`;
  const isExhausted = headers["x-ratelimit-remaining"] === "0";
  const isNamed = /rate[ _]limit|abuse detection/i.test(words);
  const isLimited =
    status === 429 ||
    (status === 403 && (isNamed || isExhausted || "retry-after" in headers)) ||
    (status === 200 && errors !== undefined && isNamed);
  if (!isLimited) return undefined;
  const waitsForReset = isExhausted && "x-ratelimit-reset" in headers && !("retry-after" in headers);
  if (waitsForReset) return new RateLimited("primary rate limit", { status, headers });
  // The plugin reads a zero as "no advice", and would wait a minute.
  const advice = headers["retry-after"] === "0" ? { "retry-after": "1" } : {};
  return new RateLimited("secondary rate limit", { status, headers: { ...headers, ...advice } });
}

/** Decides, for the plugin, whether to wait: all the waits of a run share one budget. */
export function waitWithinBudget(log: Logger): (seconds: number) => boolean {
  let left = MAX_WAIT_MINUTES * 60;
  return (seconds) => {
    // A reset time in the past asks for no wait, which must not repeat without end.
    left -= Math.max(seconds, 10);
    if (left < 0) return false;
    log.info(`GitHub's rate limit was reached; waiting ${seconds} s (at most ${MAX_WAIT_MINUTES} minutes in all).`);
    return true;
  };
}
