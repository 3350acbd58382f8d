import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import https from "node:https";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { projectWith, YML } from "../support/local.js";
import { planOf, runCli } from "../support/runner.js";
import { afterTest, scratchFolder } from "../support/scratch.js";

const RULES = '[{ "type": "docs", "release": "minor" }]';
const PRESET = '{ parser: { headerPattern: /^<(\\w+)> (.*)$/, headerCorrespondence: ["type", "subject"] } }';
const planWith = (files, message = "docs: a", env) => planOf(projectWith(files, "Start", "v1.2.3", message), [], env);
const errorOf = async (files, args = []) => {
  const { code, stderr } = await runCli(projectWith(files), ["plan", ...args]);
  expect(code).toBe(2);
  return stderr;
};

test.each([
  ["./rules", { "rules.json": RULES }],
  ["./rules", { ".github/rules.mjs": `export default ${RULES};` }],
  ["./config/rules.cjs", { "config/rules.cjs": 'module.exports = [{ type: /^doc/, release: "minor" }];' }],
  ["./rules", { "rules/index.js": `exports.__esModule = true; exports.default = ${RULES};` }],
  [
    "@acme/rules",
    {
      "node_modules/@acme/rules/package.json": '{"type":"module","exports":{"import":"./r.js"}}',
      "node_modules/@acme/rules/r.js": `export default ${RULES};`,
    },
  ],
  [
    "old/lib/rules",
    { "node_modules/old/package.json": "{}", "node_modules/old/lib/rules.js": `module.exports = ${RULES};` },
  ],
])("the rules %s load from %j", async (name, files) => {
  expect((await planWith({ [YML]: `commits: {rules: "${name}"}`, ...files })).version).toBe("1.3.0");
});

test.each([
  [
    "acme",
    {
      "node_modules/conventional-changelog-acme/index.js": `module.exports = async () => (${PRESET});`,
      "node_modules/conventional-changelog-acme/package.json": "{}",
    },
  ],
  ["./preset", { "preset.mjs": `export default ${PRESET.replace("parser", "parserOpts")};` }],
])("the preset %s loads from the project", async (name, files) => {
  expect((await planWith({ [YML]: `commits: {convention: "${name}"}`, ...files }, "<feat> a")).version).toBe("1.3.0");
});

test.each([
  ["gitmoji", "✨ a"],
  ["eslint", "New: a"],
])("%s is in the bundle", async (name, message) => {
  expect((await planWith({ [YML]: `commits: {convention: ${name}}` }, message)).version).toBe("1.3.0");
});

test("extends lays files, packages and presets under the config, and the config command shows it", async () => {
  const folder = projectWith({
    [YML]: "extends: [./base.yml, shared, preset:gitflow]\nlabels: {major: mine}",
    ".github/base.yml": "initialVersion: 0.1.0\ndefaultBump: patch\nlabels: {major: base, minor: base}",
    "node_modules/shared/package.json": "{}",
    "node_modules/shared/index.js": 'module.exports = { defaultBump: "minor", commits: { rules: "./rules" } };',
    "node_modules/shared/rules.json": RULES,
  });
  const { sources, config } = JSON.parse((await runCli(folder, ["config", "--json"])).stdout);
  expect(sources).toEqual(["the defaults", ".github/base.yml", "node_modules/shared/index.js", "preset:gitflow", YML]);
  expect(config).toMatchObject({
    initialVersion: "0.1.0",
    defaultBump: "minor",
    labels: { major: ["mine"], minor: ["base"] },
  });
  expect(config.commits.rules).toEqual(["./node_modules/shared/rules.json"]);

  fs.writeFileSync(path.join(folder, YML), (await runCli(folder, ["config"])).stdout);
  expect(JSON.parse((await runCli(folder, ["config", "--json"])).stdout).config).toEqual(config);
});

test("extends fetches https addresses, also relative ones, and names those that fail", async () => {
  const folder = scratchFolder();
  const request = [
    "req",
    "-x509",
    "-newkey",
    "rsa:2048",
    "-nodes",
    "-keyout",
    "key",
    "-out",
    "cert",
    "-subj",
    "/CN=test",
  ];
  execFileSync("openssl", [...request, "-addext", "subjectAltName=IP:127.0.0.1"], { cwd: folder, stdio: "pipe" });
  const [key, cert] = ["key", "cert"].map((name) => fs.readFileSync(path.join(folder, name)));
  const pages = { "/a/one.yml": "extends: ./two.json", "/a/two.json": `{ "commits": { "rules": ${RULES} } }` };
  const server = https.createServer({ key, cert }, ({ url }, response) =>
    response.writeHead(pages[url] ? 200 : 404).end(pages[url]),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterTest(() => server.close().closeAllConnections());
  const url = `https://127.0.0.1:${server.address().port}`;
  const env = { NODE_EXTRA_CA_CERTS: path.join(folder, "cert") };

  expect((await planWith({ [YML]: `extends: ${url}/a/one.yml` }, "docs: a", env)).version).toBe("1.3.0");
  await expect(planWith({ [YML]: `extends: ${url}/no.yml` }, "docs: a", env)).rejects.toThrow(
    /cannot fetch .*no\.yml: the server answered 404/,
  );
  expect(await errorOf({ [YML]: `extends: ${url}/a/one.yml` })).toMatch(/cannot fetch .*certificate/);
  expect(await errorOf({ [YML]: `extends: ${url}/a/one.yml` }, ["--offline"])).toContain(
    "cannot be fetched with --offline",
  );
});

test.each([
  [
    { [YML]: "extends: ./a.yml", ".github/a.yml": "extends: ./release-action.yml" },
    `cycle: ${YML} → .github/a.yml → ${YML}`,
  ],
  [{ [YML]: "extends: nope" }, `extends in ${YML}: cannot find "nope"`],
  [{ [YML]: "extends: preset:gitflo" }, 'Did you mean "preset:gitflow"?'],
  [{ [YML]: "extends: {preset: prefixed, seperator: /}" }, 'Did you mean "separator"?'],
  [{ [YML]: "extends: http://127.0.0.1:9/a.yml" }, "is not an https address"],
  [{ [YML]: "extends: ./a.yml", ".github/a.yml": "zeroMajor: sty" }, "Please correct .github/a.yml"],
  [{ [YML]: "commits: {convention: angluar}" }, 'Did you mean "angular"?'],
  [{ [YML]: "commits: {rules: [{type: docs}]}" }, "commits.rules[0].release: missing"],
  [{ [YML]: "commits: {rules: [{type: /(/, release: patch}]}" }, "commits.rules: cannot read {type: /(/}"],
  [{ [YML]: "commits: {rules: ./r.json}", "r.json": "{}" }, "Please correct the rules in ./r.json"],
  [{ [YML]: "commits: {parser: {headerPattern: (}}" }, "expected a valid regular expression"],
  [{ [YML]: "branches: [{name: a, prerelease: a b}]" }, "branches[0].prerelease: expected letters, digits"],
  [{ [YML]: "branches: [{name: a, range: one}]" }, "expected a range such as 1.x"],
  [{ [YML]: "branches: [{prerelease: true}]" }, "branches[0].name: missing"],
  [{ [YML]: "assets: {path: a, name: '{{verison}}'}" }, "no placeholders but {{version}}"],
  [{ [YML]: "notes: {template: nope.hbs}" }, 'notes.template: cannot find "nope.hbs"'],
  [{ [YML]: "notes: {template: t.hbs}", "t.hbs": "{{#each}" }, "The notes template ./t.hbs failed"],
])("%j is refused", async (files, message) => {
  expect(await errorOf(files)).toContain(message);
});

test("one mistake in a list is one line", async () => {
  expect((await errorOf({ [YML]: "branches: [main, {name: lts, range: 1.2}]" })).trim().split("\n").slice(1)).toEqual([
    expect.stringContaining("branches[1].range"),
  ]);
});

test("a rule on a field that does not exist warns", async () => {
  const { stderr } = await runCli(projectWith({ [YML]: "commits: {rules: {tpye: docs, release: patch}}" }), ["plan"]);
  expect(stderr).toContain('no field "tpye", so a rule on it never matches. Did you mean "type"?');
});

test("a template writes the notes, from values that are safe", async () => {
  const template =
    "\uFEFF# {{version}} & more\r\n{{#each sections}}{{title}}:{{#each changes}} {{description}}{{/each}}{{/each}}\r\n";
  const { notes } = await planWith(
    { [YML]: "notes: {template: notes.hbs}", "notes.hbs": template },
    "feat: it's <b> {{version}}",
  );
  expect(notes).toBe("# 1.3.0 & more\nFeatures: it's &lt;b> {{version}}");
});
