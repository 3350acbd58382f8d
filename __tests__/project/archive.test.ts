import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { archive } from "../support/archive.js";
import { startAfterRelease } from "../support/github/server.js";
import { succeed } from "../support/runner.js";

test("the archive that runners download holds only what they use, stays small, and releases", async () => {
  const file = archive();
  const cwd = path.dirname(file);
  execFileSync("tar", ["-xf", path.basename(file)], { cwd });
  const root = path.join(cwd, "release-action");
  const below = (name) =>
    fs.readdirSync(path.join(root, name), { recursive: true }).map((each) => path.join(root, name, each));
  const bundled = below("dist")
    .filter((each) => fs.statSync(each).isFile())
    .map((each) => fs.readFileSync(each, "latin1"))
    .join("");

  expect(fs.readdirSync(root).sort()).toEqual(["LICENSE", "README.md", "action.yml", "dist", "docs", "package.json"]);
  expect(fs.readdirSync(path.join(root, "docs"))).toEqual(["config.schema.json"]);
  expect(bundled.length).toBeLessThan(3_000_000);
  expect(bundled.includes("sourceMappingURL")).toBe(false);
  const github = await startAfterRelease("feat: a");
  await succeed(github, { root });
  expect(github.latest).toBe("v1.3.0");
});
