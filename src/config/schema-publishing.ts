import * as v from "valibot";
import type { DeprecationRule } from "../ecosystems/npm/deprecation-rules.js";
import { about, list, text } from "./values.js";

const address = v.pipe(
  text,
  v.regex(/^https?:\/\/\S+$/, "an http or https address"),
  v.check((url) => URL.canParse(url), "an http or https address"),
);

interface BaselineSetting {
  registry: "tags" | "npm" | "pypi";
  url?: string;
  name?: string;
}

export const baseline = v.union([
  v.pipe(
    v.picklist(["tags", "npm", "pypi", "testpypi"]),
    v.transform((word): BaselineSetting =>
      word === "testpypi" ? { registry: "pypi", url: "https://test.pypi.org/simple/" } : { registry: word },
    ),
  ),
  v.strictObject({ registry: v.picklist(["tags", "npm", "pypi"]), url: v.optional(address), name: v.optional(text) }),
]);

const amount = v.optional(
  v.union([v.pipe(v.number(), v.integer("a whole number"), v.minValue(1, "at least 1")), v.picklist(["all"])]),
  1,
);
const amounts = {
  numberOfMajorReleases: amount,
  numberOfMinorReleases: amount,
  numberOfPatchReleases: amount,
  numberOfPreReleases: amount,
};
const RULES = ["supportLatest", "supportPreReleaseIfNotReleased", "deprecateAll"] as const;
const ruleSettings = v.strictObject({
  rule: v.picklist(RULES),
  ...amounts,
  options: v.optional(v.strictObject(amounts)),
});

const withDefaults = (rule: (typeof RULES)[number]): DeprecationRule => v.parse(ruleSettings, { rule });

const deprecationRule = v.union([
  v.pipe(v.picklist(RULES), v.transform(withDefaults)),
  v.pipe(
    ruleSettings,
    v.transform(({ options, ...rule }): DeprecationRule => ({ ...rule, ...options })),
  ),
  v.pipe(
    v.function(),
    v.transform((decide): DeprecationRule => ({ rule: "custom", decide })),
  ),
]);

const npmSettings = v.strictObject({
  publish: about("`false` only deprecates", v.optional(v.boolean(), true)),
  directory: about("The folder to publish, from the package's own", v.optional(text, ".")),
  deprecate: about(
    "`true`, or rules for which older versions stay supported",
    v.optional(
      v.union([
        v.pipe(
          v.boolean(),
          v.transform((isOn) => (isOn ? RULES.map(withDefaults) : [])),
        ),
        list(deprecationRule),
      ]),
      false,
    ),
  ),
});

export const npm = v.union([
  v.pipe(
    v.boolean(),
    v.transform((isOn) => isOn && v.parse(npmSettings, {})),
  ),
  npmSettings,
]);

const commands = (description: string): ReturnType<typeof v.optional<ReturnType<typeof list<typeof text>>, never[]>> =>
  about(description, v.optional(list(text), []));

export const hooks = v.strictObject({
  verify: commands("Runs before any file is written"),
  prepare: commands("Runs after the files are written, before the commit"),
  publish: commands("Runs after the tag, before the Release is published"),
  success: commands("Runs once the Release is published"),
  fail: commands("Runs when a release fails"),
});

/** The address is a secret, so the config only names the variable that holds it. */
const variable = v.pipe(
  v.string("the name of an environment variable"),
  v.transform((written) => written.replace(/^\$\{?(\w+)\}?$|^env[:.](\w+)$|^\{\{ *env\.(\w+) *\}\}$/, "$1$2$3")),
  v.regex(/^\w+$/, "the name of an environment variable that holds the address"),
);

export const announce = v.strictObject({
  comments: about("Comments once on each released pull request and issue", v.optional(v.boolean(), false)),
  label: about("A label to put on them", v.optional(v.union([v.literal(false), text]))),
  closeIssues: about("Closes the issues that a stable release resolves", v.optional(v.boolean(), false)),
  webhooks: about(
    "`{url, format}`: the variable that holds the address, and `slack`, `teams`, `discord` or `json`",
    v.optional(
      list(
        v.strictObject({
          url: variable,
          format: v.optional(v.picklist(["slack", "teams", "discord", "json"]), "json"),
        }),
      ),
      [],
    ),
  ),
});
