import { toPep440 } from "../ecosystems/python/pep440.js";
import { leavesAt, leavesOf, type Leaf } from "./leaves.js";
import type { Edit } from "./text-file.js";

/** Where a file has the version. `elsewhere` says that it takes its version from another place, and is left alone. */
export type Locate = (text: string, version: string) => Edit[] | "elsewhere";

export const replace = (spans: readonly Pick<Leaf, "start" | "end">[], text: string): Edit[] =>
  spans.map(({ start, end }) => ({ start, end, text }));

/** The group called `version`, or else the first group, or else the whole of each match. */
export function spansOf(pattern: RegExp, text: string): Pick<Leaf, "start" | "end">[] {
  const everywhere = new RegExp(pattern.source, [...new Set(`${pattern.flags}dg`)].join(""));
  return [...text.matchAll(everywhere)].flatMap(({ indices }) => {
    const [start, end] = indices?.groups?.version ?? indices?.[1] ?? indices?.[0] ?? [0, 0];
    return end > start ? { start, end } : [];
  });
}

/** Python's source with comments and docstrings blanked, so that each position stays where it was. */
function pythonCode(text: string): string {
  const token = /"""[^]*?"""|'''[^]*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|#.*/g;
  return text.replace(token, (found) => (/^(?:#|"""|''')/.test(found) ? found.replace(/[^\r\n]/g, " ") : found));
}

// An indented one is the fallback of a version that is looked up at run time.
const DUNDER =
  /^(?:\w+ *= *)?__version__(?: *: *[\w.[\]]+)? *= *(?:\w+ *= *)?[ru]?["'](?<version>\d[^"'\r\n]*)["'](?![ \t]*[.%+])/m;

const pythonModule: Locate = (text, version) => replace(spansOf(DUNDER, pythonCode(text)), toPep440(version));

/** The `version` argument of the call of setup(), or the constant that it names. */
const setupPy: Locate = (text, version) => {
  const code = pythonCode(text);
  const call = /(?<!def )\bsetup\s*\(/.exec(code);
  const tokens = code
    .slice(call?.index ?? code.length)
    .matchAll(
      /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|[()[\]{}]|\bversion\s*=\s*(?:["'](?<literal>[^"'\n]*)["']|(?<name>\w+))(?<more>\s*[^\s,)])?/dg,
    );
  let depth = 0;
  for (const { 0: token, groups = {}, indices } of tokens) {
    if (depth === 1 && token.startsWith("version")) {
      const [start, end] = indices?.groups?.literal ?? [];
      const offset = call?.index ?? 0;
      if (groups.more) return "elsewhere";
      if (start !== undefined && end !== undefined)
        return replace([{ start: start + offset, end: end + offset }], toPep440(version));
      const constant = spansOf(
        new RegExp(String.raw`^${groups.name ?? ""} *= *["']([^"'\r\n]*)["'][ \t]*\r?$`, "m"),
        code,
      );
      return constant.length > 0 ? replace(constant, toPep440(version)) : "elsewhere";
    }
    if (!/^["']/.test(token)) depth += /[([{]$/.test(token) ? 1 : /^[)\]}]$/.test(token) ? -1 : 0;
    if (depth === 0) break;
  }
  return pythonModule(text, version);
};

const setupCfg: Locate = (text, version) => {
  const spans = spansOf(/^\[metadata\][^\r\n]*(?:\r?\n(?!\[)[^\r\n]*)*?\r?\nversion[ \t]*[=:][ \t]*([^\s#;]+)/m, text);
  return spans.some(({ start }) => /^(?:attr|file):/.test(text.slice(start)))
    ? "elsewhere"
    : replace(spans, toPep440(version));
};

const pyproject: Locate = (text, version) => {
  const leaves = leavesOf("toml", text);
  const poetry = leavesAt(leaves, "tool", "poetry", "version");
  const isDynamic = leavesAt(leaves, "project", "dynamic", "*").some(({ value }) => value === "version");
  const isComputed = leavesAt(leaves, "tool", "poetry-dynamic-versioning", "enable").some(
    ({ value }) => value === "true",
  );
  if (isComputed || (isDynamic && poetry.length === 0)) return "elsewhere";
  return replace([...leavesAt(leaves, "project", "version"), ...poetry], toPep440(version));
};

const cargo: Locate = (text, version) => {
  const leaves = leavesOf("toml", text);
  const own = leavesAt(leaves, "package", "version");
  const found = own.length > 0 ? own : leavesAt(leaves, "workspace", "package", "version");
  return found.length === 0 && leavesAt(leaves, "package", "version", "workspace").length > 0
    ? "elsewhere"
    : replace(found, version);
};

const pom: Locate = (text, version) => {
  const leaves = leavesOf("xml", text);
  const own = leavesAt(leaves, "project", "version");
  const property = /^\$\{([^}]+)\}/.exec(own[0]?.value ?? "")?.[1];
  return replace(property ? leavesAt(leaves, "project", "properties", property) : own, version);
};

const dotnet: Locate = (text, version) => {
  const leaves = leavesOf("xml", text);
  const literal = (name: string): Leaf[] =>
    leavesAt(leaves, "Project", "PropertyGroup", name).filter(({ value }) => !value.includes("$("));
  const whole = [...literal("Version"), ...literal("PackageVersion")];
  const [, core = "", suffix = ""] = /^([^-]+)-?(.*)$/.exec(version) ?? [];
  const suffixes = spansOf(/<VersionSuffix>([^<$]*)</, text);
  if (whole.length > 0 || literal("VersionPrefix").length === 0) return replace(whole, version);
  return suffix && suffixes.length > 0
    ? [...replace(literal("VersionPrefix"), core), ...replace(suffixes, suffix)]
    : [...replace(literal("VersionPrefix"), version), ...replace(suffixes, "")];
};

/** App stores need the build number after the plus, so it stays. */
const pubspec: Locate = (text, version) =>
  leavesAt(leavesOf("yaml", text), "version").map((leaf) => ({
    ...leaf,
    text: version.includes("+") ? version : leaf.value.replace(/^[^+]*/, version),
  }));

const topLevel =
  (syntax: "json" | "yaml" | "toml"): Locate =>
  (text, version) =>
    replace(leavesAt(leavesOf(syntax, text), "version"), version);

const packageLock: Locate = (text, version) => {
  const leaves = leavesOf("json", text);
  return replace([...leavesAt(leaves, "version"), ...leavesAt(leaves, "packages", "", "version")], version);
};

const plain: Locate = (text, version) => replace(spansOf(/^\s*v?(\d\S*)\s*$/, text), version);

/** By the file's name; the first that fits counts. */
const FORMATS: [RegExp, Locate][] = [
  [/^(?:package-lock|npm-shrinkwrap)\.json$/, packageLock],
  [/^pyproject\.toml$/, pyproject],
  [/^setup\.py$/, setupPy],
  [/^setup\.cfg$/, setupCfg],
  [/\.pyi?$/, pythonModule],
  [/^Cargo\.toml$/, cargo],
  [/^pom\.xml$/, pom],
  [
    /\.properties$/,
    (text, version) => replace(spansOf(/^[ \t]*(?:version|VERSION_NAME)[ \t]*[=:][ \t]*(\S+)/m, text), version),
  ],
  [/\.(?:(?:cs|fs|vb)proj|props)$/, dotnet],
  [/^pubspec\.yaml$/, pubspec],
  [/\.jsonc?$/, topLevel("json")],
  [/\.ya?ml$/, topLevel("yaml")],
  [/\.toml$/, topLevel("toml")],
  [/^\.?version(?:\.txt)?$/i, plain],
];

export function formatOf(fileName: string): Locate | undefined {
  return FORMATS.find(([pattern]) => pattern.test(fileName))?.[1];
}

/** What `versionFiles: auto` looks at, from the package's folder. */
export const AUTO_PATTERNS = [
  ...[
    "package.json",
    "pyproject.toml",
    "setup.py",
    "setup.cfg",
    "Cargo.toml",
    "Project.toml",
    "JuliaProject.toml",
    "pom.xml",
  ],
  ...[
    "gradle.properties",
    "*.{cs,fs,vb}proj",
    "Directory.Build.props",
    "Chart.yaml",
    "pubspec.yaml",
    "VERSION",
    "README.md",
  ],
  "{,*/,src/*/}{__init__,__version__,_version,version,__about__}.py",
];

/** Folders whose modules have versions that are not the project's. */
export const AUTO_IGNORED = ["{test,tests,docs,examples,vendor,_vendor,third_party,venv,build,node_modules}/**"];
