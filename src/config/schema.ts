import * as v from "valibot";
import { MERGE_METHODS } from "../plan/simulate-merge.js";
import { bump, list, tagFormat, text, version } from "./values.js";

const labelNames = v.optional(list(text));

const asset = v.union([
  v.pipe(
    text,
    v.transform((path) => ({ path })),
  ),
  v.strictObject({ path: text, name: v.optional(text), label: v.optional(text) }),
]);

/** The one definition of the config: its types, its checks and its defaults. */
export const configSchema = v.strictObject({
  $schema: v.optional(v.string()),
  tagFormat: v.optional(tagFormat, "v{{version}}"),
  initialVersion: v.optional(version, "1.0.0"),
  defaultBump: v.optional(bump, "none"),
  labels: v.optional(
    v.union([
      v.boolean(),
      v.strictObject({ major: labelNames, minor: labelNames, patch: labelNames, skip: labelNames }),
    ]),
    true,
  ),
  commits: v.optional(v.union([v.boolean(), v.strictObject({})]), true),
  preview: v.optional(
    v.strictObject({
      comment: v.optional(v.boolean(), true),
      mergeMethod: v.optional(v.picklist(MERGE_METHODS)),
      requireBump: v.optional(v.boolean(), false),
    }),
    {},
  ),
  assets: v.optional(list(asset), []),
  floatingTags: v.optional(list(v.picklist(["major", "minor"])), []),
});

export type Config = v.InferOutput<typeof configSchema>;
