import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@jest/globals";
import { archive, committedCopy } from "../support/archive.js";
import { shell } from "../support/npm.js";
import { Repository } from "../support/repository.js";
import { clone, ROOT } from "../support/runner.js";
import { scratchFolder, writeFiles } from "../support/scratch.js";
import { variants } from "../support/variants.js";

const npm = (cwd, command) => shell(cwd, `npm ${command}`);

async function packed() {
  const folder = scratchFolder();
  return path.join(folder, await npm(ROOT, `pack --silent --pack-destination "${folder}"`));
}

const gitUrl = () => `git+${decodeURI(pathToFileURL(committedCopy()).href)}`;

test.each(
  variants([
    ["npm pack", packed],
    ["a git URL", gitUrl],
    ["the archive", archive],
  ]),
)("installed from %s, with no registry, release-action plan works", async (_name, source) => {
  const repository = new Repository();
  repository.released("v1.2.3", { files: { ".github/release-action.yml": "defaultBump: minor" } });
  repository.commit("Add export");
  const folder = clone(repository);
  writeFiles(folder, { "package.json": "{}" });
  await npm(folder, `install "${await source()}"`);
  expect(await npm(folder, "exec --no -- release-action plan")).toContain("Release due: v1.3.0");
});
