import { cleanVersion } from "./versions.js";

const CHANNELS = new Map(Object.entries({ a: "alpha", b: "beta", c: "rc", pre: "rc", preview: "rc" }));

/** The semantic version that a Python version stands for, or null if there is none. A post-release counts as its release. */
export function fromPep440(version: string): string | null {
  const pattern =
    /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:\.\d+)*(?:[-_.]?(alpha|beta|preview|pre|rc|a|b|c)[-_.]?(\d*))?(?:-\d+|[-_.]?(?:post|rev|r)[-_.]?\d*)?(?:[-_.]?(dev)[-_.]?(\d*))?(?:\+.*)?$/;
  const [, major, minor, patch, phase, number, dev, devNumber] = pattern.exec(version.trim().toLowerCase()) ?? [];
  if (major === undefined) return null;
  const word = phase ? (CHANNELS.get(phase) ?? phase) : dev;
  const suffix = word ? `-${word}.${Number(phase ? number : devNumber)}` : "";
  return cleanVersion(`${[major, minor, patch].map((part) => Number(part ?? 0)).join(".")}${suffix}`);
}

const LOOSE = /^(?:0|[1-9]\d*)(?:\.(?:0|[1-9]\d*)){1,2}(?:[-_.]?[a-z]+[-_.]?\d*)*$/i;

/**
 * The version that a tag spells otherwise than semver does: 2.0, 2.0.0rc1, or 3 after a "v". Null for a scheme that
 * semver cannot go on with, such as 1.2.3.4 or 24.04.
 */
export function fromLooseSpelling(text: string, followsV: boolean): string | null {
  const isReadable = LOOSE.test(text) || (followsV && /^(?:0|[1-9]\d*)$/.test(text));
  return isReadable ? fromPep440(text) : null;
}

/** Whether it starts with a year or a whole date. */
export function isCalendar(text: string): boolean {
  return /^(?:199\d|20\d\d)(?:[-._]\d|[01]\d(?:[0-3]\d)?(?!\d))/.test(text);
}

/** The numbers at the start of a text that looks like a version in any scheme. */
export function leadingNumbers(text: string): number[] | undefined {
  const found = (isCalendar(text) ? /^\d+(?:[-._]\d+)*/ : /^\d+(?:[._]\d+)+/).exec(text);
  return found?.[0].split(/\D/).map(Number);
}

/** Whether the first list of numbers comes after the second, where a missing number is 0. */
export function isAbove(numbers: readonly number[], others: readonly number[]): boolean {
  const differences = [...numbers, 0, 0].map((number, at) => number - (others[at] ?? 0));
  return (differences.find((difference) => difference !== 0) ?? 0) > 0;
}

/** The version that a file declares, unless it is none, a placeholder or a guess at the next one. */
export function declaredVersion(text: string): string | undefined {
  const version = cleanVersion(text) ?? (/^v?\d+\.\d/.test(text) ? fromPep440(text) : null);
  if (!version || /^0\.0\.0(?![\d.])|^9{2,}\./.test(version)) return undefined;
  return /snapshot|dev|placeholder|semantic|-pre$|-(?:alpha|next|pre)\.0$/i.test(text.replace(/\+.*/, ""))
    ? undefined
    : version;
}
