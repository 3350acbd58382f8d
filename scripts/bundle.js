// Builds dist/. With --check, fails if dist/ differs from a fresh build.
import fs from "node:fs";
import path from "node:path";
import { compile, root } from "./compile.js";

const dist = path.join(root, "dist");
const fresh = new Map();
for (const entry of ["action", "cli"]) {
  for (const [name, content] of await compile(`src/${entry}/index.ts`))
    fresh.set(path.join(dist, entry, name), Buffer.from(content));
}

if (process.argv.includes("--check")) {
  const present = fs.readdirSync(dist, { recursive: true }).map((name) => path.join(dist, name));
  const files = new Set([...fresh.keys(), ...present.filter((file) => fs.statSync(file).isFile())]);
  const stale = [...files].filter((file) => !fs.existsSync(file) || !fresh.get(file)?.equals(fs.readFileSync(file)));
  if (stale.length === 0) console.log("dist matches a fresh build.");
  else {
    console.error(`Not as a fresh build has them: ${stale.join(", ")}. Run "npm run bundle" and commit dist.`);
    process.exitCode = 1;
  }
} else {
  fs.rmSync(dist, { recursive: true, force: true });
  for (const [file, content] of fresh) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content, { mode: content.toString().startsWith("#!") ? 0o755 : 0o644 });
  }
}
