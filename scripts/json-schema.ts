// Prints the JSON Schema for editors. Only the docs generator runs this; it is in neither bundle.
import { toJsonSchema } from "@valibot/to-json-schema";
import { configSchema } from "./schema.js";

// Regular expressions and functions exist only in JavaScript configs, so nothing in JSON or YAML may pass for one.
const schema = toJsonSchema(configSchema, {
  typeMode: "input",
  errorMode: "ignore",
  overrideSchema: ({ valibotSchema }) =>
    ["instance", "function"].includes(valibotSchema.type) ? { not: {} } : undefined,
});
console.log(JSON.stringify({ title: "release-action config", ...schema }));
