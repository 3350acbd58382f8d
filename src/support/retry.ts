import { sleep } from "./clock.js";

/** The usual waits after the first, second and third failure. */
export const RETRY_SECONDS = [1, 2, 4];

export class Again {
  constructor(readonly seconds: number) {}
}

/** Asks for another try after a wait. With no wait left, as past the end of a list of them, the failure stands. */
export function again(seconds: number | undefined, failure?: unknown): Again {
  if (seconds === undefined) throw failure;
  return new Again(seconds);
}

/** Calls `attempt` with the number of earlier tries, for as long as it answers with `again`. */
export async function retry<Result>(
  attempt: (tries: number) => Promise<Result | Again>,
  onWait?: (seconds: number) => void,
): Promise<Result> {
  for (let tries = 0; ; tries += 1) {
    const result = await attempt(tries);
    if (!(result instanceof Again)) return result;
    onWait?.(result.seconds);
    await sleep(result.seconds);
  }
}
