import { setTimeout as sleep } from "node:timers/promises";
import { problemOf } from "../support/errors.js";
import type { Logger } from "../support/logger.js";
import { RETRY_SECONDS } from "../support/retry.js";
import { failedAs } from "./api.js";

/**
 * Makes a write happen once. After a lost answer or a clash with another run, only the remote knows what happened, so
 * `look` asks it before `write` is tried again.
 */
export async function writeOnce<Result>(
  log: Logger,
  write: () => Promise<Result>,
  look: (failure: "unsure" | "conflict") => Promise<Result | undefined>,
): Promise<Result> {
  for (let attempt = 0; ; attempt += 1) {
    try {
      return await write();
    } catch (error) {
      if (!failedAs(error, "unsure", "conflict")) throw error;
      const seconds = RETRY_SECONDS[attempt];
      if (error.kind === "unsure") log.info(`${problemOf(error)} Checking whether it took effect.`);
      // A write whose answer was lost may still be on its way to being visible.
      await sleep(error.kind === "conflict" && attempt === 0 ? 0 : (seconds ?? 1) * 1000);
      const found = await look(error.kind === "unsure" ? "unsure" : "conflict");
      if (found !== undefined) return found;
      if (seconds === undefined) throw error;
    }
  }
}
