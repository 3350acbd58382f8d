import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import Ajv from "ajv";
import { parse } from "yaml";
import { combine } from "../../src/config/layers.js";
import { ROOT } from "../support/runner.js";

const read = (name) => fs.readFileSync(path.join(ROOT, name), "utf8");
const fitsJsonSchema = new Ajv({ strict: false }).compile(JSON.parse(read("docs/config.schema.json")));
const pages = [
  "README.md",
  ...fs
    .readdirSync(path.join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/```yaml\n(# \.github\/release-action\.yml\n[^]*?)```/g)].map(([, text]) => [page, text]),
);

test.each([...examples, ["the project's own", read(".github/release-action.yml")]])(
  "a config in %s fits the schema and the JSON Schema",
  (source, text) => {
    expect(() => combine([{ source, value: parse(text) }])).not.toThrow();
    expect([fitsJsonSchema(parse(text)), fitsJsonSchema.errors]).toEqual([true, null]);
  },
);

test.each([
  "tagformat: a",
  "defaultBump: huge",
  "branches: [{nme: main}]",
  "branches: [3]",
  "commits: {rules: [{type: a}]}",
])("the JSON Schema refuses %j", (text) => {
  expect(fitsJsonSchema(parse(text))).toBe(false);
});
