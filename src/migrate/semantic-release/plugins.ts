import { isMap } from "../../support/collections.js";
import { toHook } from "./commands.js";
import { toList, type PluginOptions } from "./options.js";

/** Turns one plugin's options into settings of ours. */
type Translator = (options: PluginOptions) => Record<string, unknown>;

const PLACEHOLDERS: Record<string, string> = {
  "nextRelease.version": "{{version}}",
  "nextRelease.gitTag": "{{tag}}",
  "nextRelease.name": "{{tag}}",
};

/** A lodash template in our spelling, or undefined if it uses more than plain values that we have. */
function toTemplate(template: unknown, placeholders = PLACEHOLDERS): string | undefined {
  const text = String(template).replace(
    /\$\{ *([\w.]+) *\}|<%= *([\w.]+) *%>/g,
    (whole, braced?: string, tagged?: string) => placeholders[braced ?? tagged ?? ""] ?? whole,
  );
  return /\$\{[^}]*[a-z.(]|<%/.test(text) ? undefined : text;
}

/** semantic-release leaves such commits out before any plugin sees them. */
const SKIP_RELEASE = { message: String.raw`/\[skip\s+release\]|\[release\s+skip\]/i`, release: false };

function commitAnalyzer(options: PluginOptions): Record<string, unknown> {
  const [preset, module, presetOptions] = ["preset", "config", "presetConfig"].map((key) => options.take(key));
  const name = preset ?? module;
  const isConventional = name === undefined || name === "conventionalcommits";
  const convention =
    isConventional || !presetOptions || name === "angular" ? name : { module: name, options: presetOptions };
  const rules = [...toList(options.take("releaseRules")), SKIP_RELEASE];
  return { commits: { convention, rules, parser: options.take("parserOpts") } };
}

function notesGenerator(options: PluginOptions): Record<string, unknown> {
  // The notes are written from the same reading of the commits as the version.
  for (const name of ["preset", "config", "parserOpts"]) options.take(name);
  options.allow("linkCompare", true);
  options.allow("linkReferences", true);
  const presetOptions = options.take("presetConfig");
  const { types, ...others } = isMap(presetOptions) ? presetOptions : ({} as Record<string, unknown>);
  for (const name of Object.keys(others)) options.refuse(`presetConfig.${name}`);
  const entries = toList(types).filter(isMap);
  if (entries.some(({ scope }) => scope)) options.refuse("presetConfig.types with a scope");
  const sections = entries.map(({ type, section, hidden, effect }) => ({
    title: section ?? type,
    types: [type],
    hidden: hidden === true || effect === "hidden",
  }));
  return entries.length > 0 ? { notes: { sections } } : {};
}

function github(options: PluginOptions): Record<string, unknown> {
  const assets = toList(options.take("assets")).flatMap((entry) => {
    const { path, name, label } = isMap(entry) ? entry : ({ path: entry } as Record<string, unknown>);
    const translated = (value: unknown): string | undefined => {
      const text = value === undefined ? undefined : toTemplate(value);
      if (value !== undefined && text === undefined) options.refuse(`assets with ${JSON.stringify(value)}`);
      return text;
    };
    return toList(path)
      .flatMap((each) => translated(each) ?? [])
      .map((each) => ({ path: each, name: translated(name), label: translated(label) }));
  });
  // These ask for nothing when they are switched off.
  for (const name of [
    "failComment",
    "failTitle",
    "failCommentCondition",
    "labels",
    "addReleases",
    "discussionCategoryName",
    "proxy",
  ])
    options.allow(name, false);
  options.allow("draftRelease", false);
  for (const name of ["successComment", "successCommentCondition"]) options.allow(name, false);
  const comments = options.take("successComment") !== false && options.take("successCommentCondition") !== false;
  const given = options.take("releasedLabels") ?? "released";
  const labels = given === false ? [] : toList(given);
  const [label, ...more] = labels.map((each) => toTemplate(each, {}));
  if (more.length > 0 || (label === undefined && labels.length > 0)) options.refuse("releasedLabels");
  return { assets, announce: { comments, label: comments && label ? label : false } };
}

function npm(options: PluginOptions): Record<string, unknown> {
  options.allow("tarballDir", false);
  const directory = options.take("pkgRoot");
  const publishes = options.take("npmPublish") !== false;
  // A folder that a build makes may not be there yet, and gets its version when it is published.
  const isOwnFolder = directory === undefined || directory === ".";
  const versionFiles = isOwnFolder ? { path: "package.json", optional: true } : undefined;
  return { versionFiles, npm: publishes && { directory } };
}

const HOOKS = {
  verify: ["verifyConditionsCmd", "verifyReleaseCmd"],
  prepare: ["prepareCmd"],
  publish: ["publishCmd"],
  success: ["successCmd"],
  fail: ["failCmd"],
};

function exec(options: PluginOptions): Record<string, unknown> {
  options.allow("shell", true, "sh", "/bin/sh");
  const commandsFor = (names: string[]): string[] =>
    names.flatMap((name) => {
      const command = options.take(name);
      const hook = typeof command === "string" ? toHook(command) : undefined;
      if (command !== undefined && hook === undefined) options.refuse(name);
      return hook ?? [];
    });
  return { hooks: Object.fromEntries(Object.entries(HOOKS).map(([hook, names]) => [hook, commandsFor(names)])) };
}

function changelog(options: PluginOptions): Record<string, unknown> {
  // A title that the file has already stays above the entries.
  options.allow("changelogTitle", "# Changelog");
  return { changelog: options.take("changelogFile") ?? true };
}

function git(options: PluginOptions): Record<string, unknown> {
  const assets = options.take("assets") ?? ["CHANGELOG.md", "package.json", "package-lock.json", "npm-shrinkwrap.json"];
  const include = toList(assets === false ? [] : assets).flatMap((entry) => toList(isMap(entry) ? entry.path : entry));
  const given = options.take("message") ?? "chore(release): ${nextRelease.version} [skip ci]\n\n${nextRelease.notes}";
  const placeholders = { ...PLACEHOLDERS, "nextRelease.notes": "{{notes}}", "nextRelease.channel": "{{channel}}" };
  const message = toTemplate(given, placeholders);
  if (message === undefined) options.refuse("message");
  return { commit: assets === false ? false : { include, message } };
}

export const PLUGINS = new Map<string, Translator>([
  ["@semantic-release/commit-analyzer", commitAnalyzer],
  ["@semantic-release/release-notes-generator", notesGenerator],
  ["@semantic-release/github", github],
  ["@semantic-release/npm", npm],
  ["@semantic-release/changelog", changelog],
  ["@semantic-release/git", git],
  ["@semantic-release/exec", exec],
]);
