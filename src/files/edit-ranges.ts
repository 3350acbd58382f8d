import path from "node:path";
import type { Requirement } from "../plan/ranges.js";
import type { Manifest } from "../workspace/manifests.js";
import { putVersion, type Editing } from "./edit-files.js";
import { requirementsIn } from "./requirements.js";
import { applyEdits } from "./text-file.js";

/** Rewrites the ranges in a manifest for which `rangeFor` has a new text. */
export async function editRanges(
  { drafts, manifests }: Editing,
  manifest: Manifest,
  rangeFor: (requirement: Requirement) => string | undefined,
): Promise<void> {
  // Parsing for positions is slow, and most manifests have nothing to change.
  if (manifest.requirements.every((requirement) => rangeFor(requirement) === undefined)) return;
  await drafts.edit(manifest.file, (text = "") => {
    const moved = requirementsIn(path.basename(manifest.file), text).flatMap(({ span, ...requirement }) => {
      const isOwn = manifest.requirements.some(
        ({ name, kind }) => name === requirement.name && kind === requirement.kind,
      );
      const to = isOwn ? rangeFor(requirement) : undefined;
      return span && to !== undefined
        ? { start: span.start, end: span.end, text: to, name: requirement.name, from: requirement.written }
        : [];
    });
    const known = manifests.get(manifest.file) ?? { name: manifest.name ?? "", version: undefined };
    manifests.set(manifest.file, { ...known, ranges: moved.map(({ name, from, text: to }) => ({ name, from, to })) });
    return applyEdits(text, moved);
  });
}

/** Crates that take their version from the workspace get it there, and all of them change in the lockfile. */
export async function editInheritedVersion(editing: Editing, all: readonly Manifest[], version: string): Promise<void> {
  const top = all.find(({ dialect, members }) => dialect === "cargo" && members);
  if (!top) return;
  await putVersion(editing, top.file, version, { key: "workspace.package.version" });
  for (const { file, name = "" } of all.filter(({ inheritsVersion }) => inheritsVersion)) {
    editing.manifests.set(file, { ranges: [], ...editing.manifests.get(file), name, version });
  }
}
