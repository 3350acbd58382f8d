import { cargo } from "./cargo.js";
import { dart } from "./dart.js";
import { dotnet } from "./dotnet.js";
import type { Ecosystem } from "./ecosystem.js";
import { general } from "./general.js";
import { go } from "./go.js";
import { helm } from "./helm.js";
import { jvm } from "./jvm.js";
import { npm } from "./npm/index.js";
import { python } from "./python/index.js";

/** The first format that fits a file's name counts, so the general ones come last. */
export const ECOSYSTEMS: readonly Ecosystem[] = [npm, cargo, python, jvm, dotnet, dart, go, helm, general];

export const MANIFEST_FORMATS = ECOSYSTEMS.flatMap(({ manifest }) => manifest ?? []);
export const MODULE_FILES = ECOSYSTEMS.flatMap(({ moduleFile }) => moduleFile ?? []);
export const COMPANION_FILES = ECOSYSTEMS.flatMap(({ companionFile }) => companionFile ?? []);
export const REGISTRIES = ECOSYSTEMS.flatMap(({ registry }) => registry ?? []);
