import { ECOSYSTEMS } from "../ecosystems/list.js";
import { replace, spansOf, type Edit } from "./document.js";
import { parseDocument } from "./parse-document.js";
import { applyEdits } from "./text-file.js";
import { hasTemplate, renderTemplates } from "./versioned-templates.js";

export interface VersionPlace {
  key?: string;
  pattern?: RegExp;
}

const FORMATS = ECOSYSTEMS.flatMap(({ versionFormats = [] }) => versionFormats);

function locate(fileName: string, text: string, version: string, { key, pattern }: VersionPlace): Edit[] | "elsewhere" {
  const format = FORMATS.find((each) => each.fileName.test(fileName));
  const spelt = format?.spell?.(version) ?? version;
  if (pattern) return replace(spansOf(new RegExp(pattern.source, `${pattern.flags.replace("m", "")}m`), text), spelt);
  const file = parseDocument(fileName, text);
  if (key === undefined) return format?.locate(file, spelt) ?? [];
  // Comparing the joined paths also finds keys that have dots in them.
  const wanted = key.replace(/^\$?\./, "").replace(/\[(\d+)\]/g, ".$1");
  const leaves = file.leaves().filter(({ path }) => path.join(".") === wanted);
  const numbers = leaves.map(({ value, start, end }) => ({ start: /^v\d/.test(value) ? start + 1 : start, end }));
  return replace(numbers, spelt);
}

/**
 * The text with the version in it, and with its versioned templates rendered. `elsewhere` if the file takes its version
 * from another place, undefined if it has none. Throws if the file cannot be parsed.
 */
export function setVersion(
  fileName: string,
  text: string,
  version: string,
  place: VersionPlace = {},
): { text: string } | "elsewhere" | undefined {
  const rendered = hasTemplate(text)
    ? renderTemplates(text, version, /\.(?:mdx?|markdown|html?)$/i.test(fileName))
    : undefined;
  const edits = locate(fileName, rendered ?? text, version, place);
  if (edits !== "elsewhere" && edits.length > 0) return { text: applyEdits(rendered ?? text, edits) };
  if (rendered !== undefined && place.key === undefined && !place.pattern) return { text: rendered };
  return edits === "elsewhere" ? edits : undefined;
}

/** What stands where the file has its version. Throws if the file cannot be parsed. */
export function versionsIn(fileName: string, text: string, place: VersionPlace = {}): string[] {
  const edits = locate(fileName, text, "0.0.0", place);
  return edits === "elsewhere" ? [] : edits.map(({ start, end }) => text.slice(start, end));
}
