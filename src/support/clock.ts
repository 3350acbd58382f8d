import { setTimeout } from "node:timers/promises";

/** Seconds since 1970. */
export function now(): number {
  return Date.now() / 1000;
}

export async function sleep(seconds: number): Promise<void> {
  if (seconds > 0) await setTimeout(seconds * 1000);
}
