const PHASES = new Map(
  Object.entries({ alpha: "a", a: "a", beta: "b", b: "b", rc: "rc", c: "rc", pre: "rc", preview: "rc" }),
);
/** Python's spelling: 1.3.0b2 for 1.3.0-beta.2. A channel that Python has no word for becomes a development release. */
export function toPep440(version: string): string {
  const [, core = "", prerelease, build] = /^([^-+]+)(?:-([^+]+))?(?:\+(.+))?$/.exec(version) ?? [];
  const parts = prerelease?.replace(/^([a-z]+)(\d+)$/i, "$1.$2").split(".") ?? [];
  const at = parts.findIndex((part) => /^\d+$/.test(part));
  const phase = PHASES.get(parts[0]?.toLowerCase() ?? "") ?? ".dev";
  const extras = [...(at < 0 ? [] : parts.slice(at + 1)), build ?? ""].join(".").toLowerCase();
  const local = extras.match(/[a-z\d]+/g)?.join(".") ?? "";
  return `${core}${prerelease ? `${phase}${parts[at] ?? "0"}` : ""}${local && `+${local}`}`;
}

/** The one spelling under which Python compares a project's names. */
export const pythonName = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, "-");
