import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

const file = path.join(import.meta.dirname, "../../counts", `${randomUUID()}.json`);

/** Under "npm run coverage", leaves what this process has reached so far for the report. */
export function saveCounts() {
  if (!globalThis.__coverage__) return;
  const counts = Object.entries(globalThis.__coverage__).map(([name, { s, f, b }]) => [name, { s, f, b }]);
  fs.writeFileSync(file, JSON.stringify(Object.fromEntries(counts)));
}
