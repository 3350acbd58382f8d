import { expect, test } from "@jest/globals";
import Ajv from "ajv";
import { parse } from "yaml";
import { combine } from "../../src/config/layers.js";
import { EXAMPLES, isConfig, read } from "../support/manual.js";

const fitsJsonSchema = new Ajv({ strict: false }).compile(JSON.parse(read("docs/config.schema.json")));
const examples = EXAMPLES.filter(([, text]) => isConfig(text));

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
