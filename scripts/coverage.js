// Reports what the tests reach of src. A copy of the project gets counters in its source, so its bundle has them too.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import coverageLibrary from "istanbul-lib-coverage";
import { createInstrumenter } from "istanbul-lib-instrument";
import { createContext } from "istanbul-lib-report";
import reports from "istanbul-reports";
import { root } from "./dist.js";

const LINKED = ["node_modules", "__tests__/support/node24/node_modules"];
const LEFT_OUT = [...LINKED, ".git", "bench/node_modules", "coverage", "dist"].map((name) => path.join(root, name));

function copyProject(copy) {
  fs.cpSync(root, copy, { recursive: true, filter: (source) => !LEFT_OUT.includes(source) });
  for (const name of LINKED.filter((each) => fs.existsSync(path.join(root, each))))
    fs.symlinkSync(path.join(root, name), path.join(copy, name), "junction");
}

/** Returns the coverage of files that have not run. */
function addCounters(copy) {
  const coverage = coverageLibrary.createCoverageMap();
  const instrumenter = createInstrumenter({ esModules: true, compact: false, parserPlugins: ["typescript"] });
  const sources = fs
    .readdirSync(path.join(root, "src"), { recursive: true })
    .filter((name) => /(?<!\.d)\.ts$/.test(name));
  for (const name of sources) {
    const original = path.join(root, "src", name);
    const counted = instrumenter.instrumentSync(fs.readFileSync(original, "utf8"), original);
    fs.writeFileSync(path.join(copy, "src", name), `// @ts-nocheck\n${counted}`);
    coverage.addFileCoverage(instrumenter.lastFileCoverage());
  }
  return coverage;
}

function addCounts(coverage, folder) {
  for (const name of fs.readdirSync(folder)) {
    for (const [file, counts] of Object.entries(JSON.parse(fs.readFileSync(path.join(folder, name), "utf8"))))
      coverage.addFileCoverage({ ...coverage.fileCoverageFor(file).toJSON(), ...counts });
  }
}

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "coverage-")));
try {
  const copy = path.join(scratch, "project");
  copyProject(copy);
  const coverage = addCounters(copy);
  fs.mkdirSync(path.join(copy, "counts"));
  // The tests in project/ are about the real dist, archive and manual, which the copy does not have.
  const leftOut = ["--testPathIgnorePatterns", ".exhaustive.test.ts", "__tests__/project/"];
  const jest = ["--experimental-vm-modules", "--disable-warning=ExperimentalWarning", "node_modules/jest/bin/jest.js"];
  const tests = spawnSync(process.execPath, [...jest, ...process.argv.slice(2), ...leftOut], {
    cwd: copy,
    stdio: "inherit",
  });
  addCounts(coverage, path.join(copy, "counts"));
  const context = createContext({ dir: path.join(root, "coverage"), coverageMap: coverage });
  for (const name of ["html", "text", "text-summary"])
    reports.create(name, { skipFull: true, skipEmpty: true }).execute(context);
  console.log("Open coverage/index.html for the lines.");
  process.exitCode = tests.status ?? 1;
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
