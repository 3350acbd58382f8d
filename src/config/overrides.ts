import type { Overrides } from "../plan/types.js";
import { check } from "./check.js";
import { bump, version } from "./values.js";

type Spelt = Record<"version" | "bump", string>;

/** Checks the version and bump that an input or flag asks for; `names` says what to call them in an error. */
export function checkOverrides(given: Partial<Spelt>, names: Spelt): Overrides {
  const [, name, written] = /^(?:(.+)@)?(.*)$/s.exec(given.version ?? "") ?? [];
  return {
    package: name,
    version: given.version === undefined ? undefined : check(version, written, names.version, "bad-version"),
    bump: given.bump === undefined ? undefined : check(bump, given.bump.toLowerCase(), names.bump, "bad-usage"),
  };
}
