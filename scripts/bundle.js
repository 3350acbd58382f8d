// Builds dist/. With --check, builds elsewhere and fails if dist/ differs.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";

const root = path.dirname(import.meta.dirname);
const dist = path.join(root, "dist");
const ncc = createRequire(import.meta.url).resolve("@vercel/ncc/dist/ncc/cli.js");

function build(folder) {
  fs.rmSync(folder, { recursive: true, force: true });
  for (const entry of ["action", "cli"]) {
    const options = ["--out", path.join(folder, entry), "--license", "licenses.txt", "--target", "es2022"];
    const quick = ["--transpile-only", "--no-cache", "--quiet"];
    execFileSync(process.execPath, [ncc, "build", `src/${entry}/index.ts`, ...options, ...quick], {
      cwd: root,
      stdio: "inherit",
    });
  }
}

function readFiles(folder) {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true }) : [];
  const files = names.filter((name) => fs.statSync(path.join(folder, name)).isFile());
  return new Map(files.map((name) => [name, fs.readFileSync(path.join(folder, name), "latin1")]));
}

function check() {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "release-action-dist-"));
  try {
    build(scratch);
    const [fresh, committed] = [readFiles(scratch), readFiles(dist)];
    const names = new Set([...fresh.keys(), ...committed.keys()]);
    const stale = [...names].filter((name) => fresh.get(name) !== committed.get(name));
    if (stale.length === 0) return console.log("dist matches a fresh build.");
    console.error(`dist differs from a fresh build in ${stale.join(", ")}. Run "npm run bundle" and commit dist.`);
    process.exitCode = 1;
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

if (process.argv.includes("--check")) check();
else build(dist);
