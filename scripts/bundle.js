// Builds dist/. With --check, fails if dist/ differs from a fresh build.
import { buildDist, differingFiles, noteAsFresh, writeDist } from "./dist.js";

const built = await buildDist();
if (!process.argv.includes("--check")) writeDist(built);

const stale = differingFiles(built);
if (stale.length === 0) {
  noteAsFresh();
  console.log("dist matches a fresh build.");
} else {
  console.error(`Not as a fresh build has them: ${stale.join(", ")}. Run "npm run bundle" and commit dist.`);
  process.exitCode = 1;
}
