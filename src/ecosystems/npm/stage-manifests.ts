import { FileEditor, type FileEdit } from "../../files/file-editor.js";
import { DEPENDENCY_KINDS, moveRange, type RangeSettings } from "../../plan/ranges.js";
import type { Decision } from "../../plan/types.js";
import type { Tools } from "../../release/step.js";
import { isMap } from "../../support/collections.js";
import type { ProjectDecision } from "../../workspace/packages.js";
import { packageJson } from "./package-json.js";
import { isLinked, npmDialect, publishedRange } from "./ranges.js";
import { npmTargetOf } from "./target.js";

interface Sibling {
  decision: Decision;
  /** Whether the ranges in the repository can be trusted to have followed it. */
  isKeptCurrent: boolean;
}

function rangeToPublish(written: string, { decision, isKeptCurrent }: Sibling, settings: RangeSettings): string {
  const { version, release } = decision;
  if (isLinked(written)) return publishedRange(written, version);
  const update = release === "none" && isKeptCurrent && written !== "*" ? "satisfy" : settings.update;
  return moveRange({ written, dialect: npmDialect }, null, version, { ...settings, update }).text ?? written;
}

/**
 * The manifests as they are to be published, with the planned versions and real ranges for siblings. The caller undoes
 * them afterwards. All of a workspace's change together, because Yarn checks them against each other.
 */
export async function stageManifests(tools: Tools, decisions: readonly ProjectDecision[]): Promise<FileEdit[]> {
  const { workspace } = tools;
  const editor = new FileEditor(tools.checkout);
  const versioned = decisions.filter(({ release, previousVersion }) => release !== "none" || previousVersion !== null);
  const siblings = new Map<string, Sibling>();
  const owners = new Map<string, ProjectDecision | undefined>(
    workspace.manifests.filter(({ format }) => format === packageJson).map(({ file }) => [file, undefined]),
  );
  for (const decision of versioned) {
    const own = decision.package;
    const manifest = own.manifests.find(({ format }) => format === packageJson);
    const isKeptCurrent = own.config.versionFiles.length > 0 && own.config.commit !== false;
    if (manifest?.name) siblings.set(manifest.name, { decision, isKeptCurrent });
    const target = decision.release === "none" ? undefined : await npmTargetOf(tools, own);
    for (const file of [manifest?.file, ...(target?.files ?? [])]) if (file) owners.set(file, decision);
  }
  const byFile = new Map(workspace.manifests.map((manifest) => [manifest.file, manifest]));
  for (const [file, decision] of owners) {
    const settings = (decision?.package ?? workspace).config.dependencies;
    const listed = byFile.get(file);
    await editor.edit(file, (text) => {
      const manifest = JSON.parse(text) as Record<string, unknown>;
      const before = JSON.stringify(manifest);
      if (decision) manifest.version = decision.version;
      for (const ranges of DEPENDENCY_KINDS.map((kind) => manifest[kind]).filter(isMap)) {
        for (const [name, written] of Object.entries(ranges)) {
          const sibling = siblings.get(name);
          const isFetched = listed && !listed.requirements.some((each) => each.name === name);
          if (sibling && !isFetched) ranges[name] = rangeToPublish(String(written), sibling, settings);
        }
      }
      return JSON.stringify(manifest) === before
        ? undefined
        : `${JSON.stringify(manifest, null, /^[ \t]+/m.exec(text)?.[0] ?? 2)}\n`;
    });
  }
  return editor.edits;
}
