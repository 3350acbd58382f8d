// Prints the JSON Schema for editors, for the docs generator.
import { toJsonSchema } from "@valibot/to-json-schema";
import { configSchema } from "../src/config/schema.js";

// Regular expressions and functions exist only in JavaScript configs, so nothing in JSON or YAML may pass for one.
const schema = toJsonSchema(configSchema, {
  typeMode: "input",
  errorMode: "ignore",
  overrideSchema: ({ valibotSchema }) =>
    ["instance", "function"].includes(valibotSchema.type) ? { not: {} } : undefined,
});
console.log(JSON.stringify({ title: "release-action config", ...schema }));
