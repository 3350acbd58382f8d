import { setTimeout as sleep } from "node:timers/promises";

export const RETRY_SECONDS = [1, 2, 4];

/** Repeats what does no harm when repeated, after each failure that `mayPass`. */
export async function retrying<Result>(
  attempt: () => Promise<Result>,
  mayPass: (error: unknown) => boolean,
  onWait?: (seconds: number) => void,
): Promise<Result> {
  for (const seconds of RETRY_SECONDS) {
    try {
      return await attempt();
    } catch (error) {
      if (!mayPass(error)) throw error;
      onWait?.(seconds);
      await sleep(seconds * 1000);
    }
  }
  return attempt();
}
