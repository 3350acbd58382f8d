import { toPep440 } from "../ecosystems/python/pep440.js";
import { leavesOf, type Syntax } from "./leaves.js";
import { applyEdits, type Edit } from "./text-file.js";
import { formatOf, replace, spansOf } from "./version-formats.js";
import { hasTemplate, renderTemplates } from "./versioned-templates.js";

export interface VersionPlace {
  key?: string;
  pattern?: RegExp;
}

const SYNTAXES: [RegExp, Syntax][] = [
  [/\.jsonc?$/, "json"],
  [/\.ya?ml$/, "yaml"],
  [/\.toml$/, "toml"],
  [/\.(?:xml|\w+proj|props)$/, "xml"],
];

function locate(fileName: string, text: string, version: string, { key, pattern }: VersionPlace): Edit[] | "elsewhere" {
  const spelt = /\.pyi?$|^(?:pyproject\.toml|setup\.cfg)$/.test(fileName) ? toPep440(version) : version;
  if (pattern)
    return replace(
      spansOf(new RegExp(pattern.source, pattern.flags.includes("m") ? pattern.flags : `${pattern.flags}m`), text),
      spelt,
    );
  if (key === undefined) return formatOf(fileName)?.(text, version) ?? [];
  const syntax = SYNTAXES.find(([ending]) => ending.test(fileName))?.[1] ?? (/^\s*[{[]/.test(text) ? "json" : "yaml");
  // Comparing the joined paths also finds keys that have dots in them.
  const wanted = key.replace(/^\$?\./, "").replace(/\[(\d+)\]/g, ".$1");
  const leaves = leavesOf(syntax, text).filter(({ path }) => path.join(".") === wanted);
  return replace(
    leaves.map(({ value, start, end }) => ({ start: /^v\d/.test(value) ? start + 1 : start, end })),
    spelt,
  );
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
