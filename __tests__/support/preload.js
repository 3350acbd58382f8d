// Loaded before the bundle in every test, so that the product needs no switch for tests.
import modules from "node:module";
import timers from "node:timers/promises";
import { saveCounts } from "./save-counts.js";

process.on("exit", saveCounts);

// Waiting takes a fiftieth of the time, and the clock jumps over the rest.
if (!process.env.TESTS_REAL_TIME) {
  const [wait, now] = [timers.setTimeout, Date.now];
  let skipped = 0;
  Date.now = () => now() + skipped;
  timers.setTimeout = async (milliseconds) => {
    await wait(milliseconds / 50);
    skipped += Math.round(milliseconds * 0.98);
  };
  modules.syncBuiltinESMExports();
}
