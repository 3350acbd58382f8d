// Jest's global set-up. Most tests start dist/, which must never be older than the source.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { isKnownFresh } from "./dist.js";

export default function beforeTests() {
  if (isKnownFresh()) return;
  execFileSync(process.execPath, [path.join(import.meta.dirname, "bundle.js")], {
    stdio: ["ignore", "ignore", "inherit"],
  });
}
