import { failedWith, problemOf, type ReleaseError } from "../support/errors.js";
import type { Logger } from "../support/logger.js";
import { again, retry, RETRY_SECONDS } from "../support/retry.js";

export const MAX_WAIT_MINUTES = 15;

/** Repeats a request that does no harm when repeated, for as long as the host's outage may pass. */
export function despiteOutages<Result>(hostName: string, log: Logger, request: () => Promise<Result>): Promise<Result> {
  return retry(
    (tries) =>
      request().catch((error: unknown) => {
        if (!failedWith(error, "host-unavailable")) throw error;
        return again(RETRY_SECONDS[tries], error);
      }),
    (seconds) => log.info(`${hostName} did not answer properly; trying again in ${seconds} s.`),
  );
}

/** Decides whether to wait for a rate limit: all the waits of a run share one budget. */
export function waitWithinBudget(hostName: string, log: Logger): (seconds: number) => boolean {
  let left = MAX_WAIT_MINUTES * 60;
  return (seconds) => {
    // A reset time in the past asks for no wait, which must not repeat without end.
    left -= Math.max(seconds, 10);
    if (left < 0) return false;
    log.info(
      `${hostName}'s rate limit was reached; waiting ${seconds} s (at most ${MAX_WAIT_MINUTES} minutes in all).`,
    );
    return true;
  };
}

/** Undefined in place of the failure that there is no such thing. */
export function unlessMissing<Result>(request: Promise<Result>): Promise<Result | undefined> {
  return request.catch((error: unknown) => {
    if (!failedWith(error, "host-not-found")) throw error;
    return undefined;
  });
}

/**
 * Makes a write happen once. After a lost answer or a clash with another run, only the remote knows what happened, so
 * `look` asks it before `write` is tried again.
 */
export async function writeOnce<Result>(
  log: Logger,
  write: () => Promise<Result>,
  look: (wasClash: boolean) => Promise<Result | undefined>,
): Promise<Result> {
  let failure: ReleaseError | undefined;
  return retry(async (tries) => {
    const found = failure && (await look(failure.code === "host-conflict"));
    if (found !== undefined) return found;
    if (failure && tries > RETRY_SECONDS.length) throw failure;
    return write().catch((error: unknown) => {
      if (!failedWith(error, "host-unavailable", "host-conflict")) throw error;
      failure = error;
      if (error.code === "host-unavailable") log.info(`${problemOf(error)} Checking whether it took effect.`);
      // A write whose answer was lost may still be on its way to being visible.
      return again(error.code === "host-conflict" && tries === 0 ? 0 : (RETRY_SECONDS[tries] ?? 1));
    });
  });
}

type Call<Answer> = () => Promise<Answer>;

/** The same, for a write that has no result. */
export async function changeOnce(log: Logger, write: Call<unknown>, isDone: Call<boolean>): Promise<void> {
  await writeOnce(log, write, async () => (await isDone()) || undefined);
}
