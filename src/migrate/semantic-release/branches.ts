import { isMap } from "../../support/collections.js";
import { toList } from "./options.js";

const DEFAULT_BRANCHES = [
  "+([0-9])?(.{+([0-9]),x}).x",
  "master",
  "main",
  "next",
  "next-major",
  { name: "beta", prerelease: true },
  { name: "alpha", prerelease: true },
];

/** Its settings are lodash templates. The documented forms are the name, and the name with one replacement. */
function toTemplate(value: unknown): unknown {
  if (typeof value !== "string") return value;
  const replacement = /\$\{ *name\.replace\( *\/((?:\\.|[^/\\])+)\/(g?) *, *["']([^"'/]*)["'] *\) *\}/g;
  return value.replace(replacement, "{{branch/$1/$3/$2}}").replace(/\$\{ *name *\}/g, "{{branch}}");
}

export function translateBranches(given: unknown, unsupported: string[]): object[] {
  let hasFirst = false;
  return toList(given ?? DEFAULT_BRANCHES).flatMap((entry) => {
    const { name, prerelease, range, channel, ...rest } = isMap(entry)
      ? entry
      : ({ name: entry } as Record<string, unknown>);
    const settings = {
      name,
      prerelease: toTemplate(prerelease) ?? undefined,
      range: range ?? undefined,
      channel: toTemplate(channel) ?? undefined,
    };
    const scripted = Object.entries(settings).filter(([, value]) => typeof value === "string" && /\$\{|<%/.test(value));
    const refused = [...Object.keys(rest), ...scripted.map(([key]) => key)];
    unsupported.push(...refused.map((key) => `the setting ${key} of the branch ${String(name)}`));
    if (scripted.length > 0) return [];
    if (!prerelease && (range || /\.x\)?$/.test(String(name)))) return settings;
    // Only its first ordinary branch publishes to everybody; main and master are alternatives for that.
    const isFirst = !prerelease && (!hasFirst || name === "main" || name === "master");
    hasFirst ||= !prerelease;
    return { ...settings, channel: settings.channel ?? (isFirst ? undefined : "{{branch}}") };
  });
}
