// Fills the generated parts of the reference, and the JSON Schema, from their sources. With --check, fails if they are out of date.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { format, resolveConfig } from "prettier";
import { parse } from "yaml";
import { compile } from "./compile.js";
import { root } from "./dist.js";

const read = (name) => fs.readFileSync(path.join(root, name), "utf8");
const action = parse(read("action.yml"));

function table(header, rows) {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** The schema is TypeScript, which Node.js 20 cannot import, so it is bundled first. */
async function configAsJsonSchema() {
  const code = (await compile(path.join(root, "scripts/json-schema.ts"))).get("index.js");
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module"], { input: code }));
}

const quoted = (value) => (value === undefined ? "" : `\`${value}\``);

const schema = await configAsJsonSchema();

function settingRows({ properties = {}, anyOf = [] }, prefix = "") {
  const own = Object.entries(properties).flatMap(([key, setting]) => {
    const shown = JSON.stringify(setting.default)?.replace(/^"(.*)"$|^(?:\[\]|\{\})$/, "$1");
    const row = setting.description ? [[quoted(prefix + key), quoted(shown || undefined), setting.description]] : [];
    return [...row, ...settingRows(setting, `${prefix}${key}.`)];
  });
  return [...own, ...anyOf.flatMap((option) => settingRows(option, prefix))];
}

const parts = {
  config: table(["Key", "Default", "Meaning"], settingRows(schema)),
  inputs: table(
    ["Input", "Default", "Meaning"],
    Object.entries(action.inputs).map(([name, input]) => [quoted(name), quoted(input.default), input.description]),
  ),
  outputs: table(
    ["Output", "Value"],
    Object.entries(action.outputs).map(([name, { description }]) => [quoted(name), description]),
  ),
  usage: `\`\`\`text\n${execFileSync(process.execPath, [path.join(root, "dist/cli/index.js"), "--help"])}\`\`\``,
};

async function update(name, content) {
  const filepath = path.join(root, name);
  const formatted = await format(content, { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes("--check")) return fs.writeFileSync(filepath, formatted);
  if (fs.existsSync(filepath) && formatted === read(name)) return console.log(`${name} is up to date.`);
  console.error(`${name} is out of date. Run "npm run docs" and commit it.`);
  process.exitCode = 1;
}

await update(
  "docs/reference.md",
  read("docs/reference.md").replace(
    /<!-- generated: (\w+) -->[^]*?<!-- end -->/g,
    (_whole, name) => `<!-- generated: ${name} -->\n\n${parts[name]}\n\n<!-- end -->`,
  ),
);
await update("docs/config.schema.json", JSON.stringify(schema));
