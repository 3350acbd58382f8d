import fs from "node:fs";
import path from "node:path";
import { git } from "./git.js";
import { ROOT } from "./runner.js";
import { scratchFolder } from "./scratch.js";

/** A repository with the project's files as they are now, committed. */
export function committedCopy() {
  const folder = scratchFolder();
  const filter = (file) => ![".git", "node_modules", "coverage"].includes(path.basename(file));
  fs.cpSync(ROOT, folder, { recursive: true, filter });
  git(folder, ["init"]);
  git(folder, ["add", "."]);
  git(folder, ["commit", "--message", "Copy"]);
  return folder;
}

/** The archive that GitHub serves: to a runner, and to npm for a `github:` address. */
export function archive() {
  const file = path.join(scratchFolder(), "archive.tgz");
  git(committedCopy(), ["archive", "--prefix=release-action/", `--output=${file}`, "HEAD"]);
  return file;
}
