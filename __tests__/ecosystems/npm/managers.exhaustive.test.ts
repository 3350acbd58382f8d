import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { startGitHub } from "../../support/github/server.js";
import { manifest, seed, THREE, touch } from "../../support/monorepo.js";
import { shell, YARN } from "../../support/npm.js";
import { withNpmPackage } from "../../support/projects.js";
import { checkOut, succeed } from "../../support/runner.js";
import { scratchFolder, writeFiles } from "../../support/scratch.js";
import { useVerdaccio } from "../../support/verdaccio.js";

const mountOn = useVerdaccio();

test.each(["npm", "pnpm", "yarn"])(
  "a %s monorepo is published in order, with real ranges, and can be installed",
  async (manager) => {
    const github = await startGitHub();
    const registry = mountOn(github);
    const yarnrc = `nodeLinker: node-modules\nenableTelemetry: false\nenableImmutableInstalls: false\nunsafeHttpWhitelist: [127.0.0.1]\nnpmRegistryServer: ${registry.url}`;
    const own = {
      npm: {},
      pnpm: { "pnpm-workspace.yaml": "packages: [packages/*]" },
      yarn: { ".yarnrc.yml": yarnrc, "yarn.lock": "" },
    }[manager];
    const app = manifest("app", { dependencies: { "@acme/ui": manager === "npm" ? "*" : "workspace:^" } });
    seed(github, { ...THREE, ...own, "packages/app/package.json": app }, "packages: auto\nnpm: true");
    touch(github, "feat: a", "packages/core/index.js");
    const workspace = checkOut(github);
    const { env } = registry;
    if (manager === "yarn") await shell(workspace, `${YARN} install`, { env });

    const { log } = await succeed(github, { workspace, env });

    expect(log.match(/(?<=Publishing )\S+ with \w+/g)).toEqual(
      ["core@1.1.0", "@acme/ui@1.0.1", "app@1.0.1"].map((name) => `${name} with ${manager}`),
    );
    const folder = scratchFolder();
    writeFiles(folder, { "package.json": "{}" });
    await shell(folder, "npm install app", { registry: registry.url });
    const installed = (name) =>
      JSON.parse(fs.readFileSync(path.join(folder, "node_modules", name, "package.json"), "utf8"));
    expect([installed("app").dependencies, installed("core").version]).toEqual([
      { "@acme/ui": manager === "npm" ? "1.0.1" : "^1.0.1" },
      "1.1.0",
    ]);
  },
);

const project = (config, fields) => withNpmPackage(mountOn, config, fields);

test("the folder that publishConfig names for pnpm gets the version too", async () => {
  const { github, registry, env } = await project("npm: true", { publishConfig: { directory: "dist" } });
  await succeed(github, {
    env,
    files: { "pnpm-lock.yaml": "", "dist/package.json": manifest("widget", { version: "0.0.0-development" }) },
  });
  expect((await registry.stateOf("widget")).versions).toEqual(["1.3.0"]);
});
