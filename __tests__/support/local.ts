import { compileGrammar } from "../../src/commits/compile-grammar.js";
import { compileBranches } from "../../src/config/branches.js";
import { combine } from "../../src/config/layers.js";
import { diskFiles } from "../../src/support/project-files.js";
import { git } from "./git.js";
import { recordingLogger } from "./logger.js";
import { scratchFolder, writeFiles } from "./scratch.js";

export const YML = ".github/release-action.yml";

/** A repository with no remote: the files, a commit for each message, and a tag for each word that is one. */
export function projectWith(files, ...steps) {
  const folder = scratchFolder();
  git(folder, ["init", "--initial-branch=main"]);
  for (const step of steps.length > 0 ? steps : ["feat: start"]) {
    git(folder, /^\S*\d+\.\d+\.\d+\S*$/.test(step) ? ["tag", step] : ["commit", "--allow-empty", "--message", step]);
  }
  writeFiles(folder, files);
  return folder;
}

/** The planner's settings for a config, as a run would compile them. */
export async function settingsFor(value) {
  const { commits, branches, zeroMajor, initialVersion, defaultBump, notes } = combine([{ source: "the test", value }]);
  const project = { files: diskFiles, folder: ".", root: ".", log: recordingLogger() };
  const grammar = await compileGrammar(project, commits);
  return { grammar, branches: await compileBranches(branches), zeroMajor, initialVersion, defaultBump, notes };
}
