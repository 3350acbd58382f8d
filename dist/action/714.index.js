export const id = 714;
export const ids = [714,411,375];
export const modules = {

/***/ 6896:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ readManifests),
/* harmony export */   W: () => (/* binding */ readManifest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _plan_pep440_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7704);
/* harmony import */ var _plan_ranges_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69);
/* harmony import */ var _support_decode_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8277);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7700);
/* harmony import */ var _layers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9597);
/* harmony import */ var _modules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2895);







const textsIn = (value) => (Array.isArray(value) ? value.map(String) : undefined);
const field = (value, key) => ((0,_layers_js__WEBPACK_IMPORTED_MODULE_4__/* .isMap */ .jh)(value) ? value[key] : undefined);
/** pnpm lets a workspace package go by another name: "c": "workspace:core@*". */
function unaliased(name, written) {
    const [, real, range] = /^workspace:(@?[^@]+)@(.+)$/.exec(written) ?? [];
    return real ? { name: real, written: `workspace:${range ?? ""}` } : { name, written };
}
function ofNpm(file, text) {
    const json = JSON.parse(text);
    const name = typeof json.name === "string" && json.name !== "" ? json.name : undefined;
    const requirements = _plan_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .DEPENDENCY_KINDS */ .SW.flatMap((kind) => Object.entries((0,_layers_js__WEBPACK_IMPORTED_MODULE_4__/* .isMap */ .jh)(json[kind]) ? json[kind] : {}).map(([other, written]) => ({
        ...unaliased(other, String(written)),
        kind,
        dialect: "npm",
    })));
    const members = textsIn(json.workspaces) ?? textsIn(field(json.workspaces, "packages")) ?? textsIn(field(json.bolt, "workspaces"));
    return {
        file,
        dialect: "npm",
        name,
        version: typeof json.version === "string" ? json.version : undefined,
        key: name,
        isPrivate: json.private === true || json.private === "true",
        inheritsVersion: false,
        requirements,
        members,
    };
}
async function ofToml(file, text) {
    const [{ leavesAt, leavesOf }, { requirementsIn }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(547), __webpack_require__.e(109), __webpack_require__.e(411)]).then(__webpack_require__.bind(__webpack_require__, 3411)),
        Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(547), __webpack_require__.e(109), __webpack_require__.e(375)]).then(__webpack_require__.bind(__webpack_require__, 9375)),
    ]);
    const leaves = leavesOf("toml", text);
    const values = (...at) => leavesAt(leaves, ...at).map(({ value }) => value);
    const isCargo = node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file) === "Cargo.toml";
    const workspace = isCargo ? ["workspace"] : ["tool", "uv", "workspace"];
    const [name] = isCargo
        ? values("package", "name")
        : [...values("project", "name"), ...values("tool", "poetry", "name")];
    const members = values(...workspace, "members", "*");
    return {
        file,
        name,
        version: values(isCargo ? "package" : "project", "version")[0],
        dialect: isCargo ? "cargo" : "python",
        isPrivate: false,
        key: isCargo || !name ? name : (0,_plan_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .pythonName */ .oT)(name),
        inheritsVersion: values("package", "version", "workspace").length > 0,
        requirements: requirementsIn(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file), text),
        members: members.length > 0
            ? [...(name ? ["."] : []), ...members, ...values(...workspace, "exclude", "*").map((glob) => `!${glob}`)]
            : undefined,
    };
}
async function readManifest(project, file) {
    const bytes = await project.files.read(file);
    try {
        return bytes && (await (node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file) === "package.json" ? ofNpm : ofToml)(file, (0,_support_decode_text_js__WEBPACK_IMPORTED_MODULE_6__/* .decodeText */ .g)(bytes)));
    }
    catch (cause) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`Cannot read ${(0,_modules_js__WEBPACK_IMPORTED_MODULE_5__/* .displayName */ .QC)(project, file)}: ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}.`, "Correct it, or leave its folder out of packages.", { cause });
    }
}
/** The manifests in a folder, of which a package in two languages has several. */
async function readManifests(project, folder) {
    const names = ["package.json", "Cargo.toml", "pyproject.toml"];
    return (await Promise.all(names.map((name) => readManifest(project, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, name))))).flatMap((manifest) => manifest ?? []);
}


/***/ }),

/***/ 6082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ findWorkspaceMembers),
/* harmony export */   r: () => (/* binding */ findFolders)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3382);
/* harmony import */ var _layers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9597);
/* harmony import */ var _modules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2895);




const NEVER = ["**/node_modules/**", "**/bower_components/**"];
const tidy = (pattern) => pattern.replace(/^!/, "").replace(/^\.\/(?=.)|\/+$/g, "");
/** The folders that the globs match, less those that the `!` ones do. With a manifest's name, only those that hold one. */
async function findFolders(top, patterns, manifest) {
    const inside = (pattern) => (manifest ? node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(tidy(pattern), manifest) : tidy(pattern));
    const wanted = patterns.filter((pattern) => !pattern.startsWith("!")).map(inside);
    const ignore = [...NEVER, ...patterns.filter((pattern) => pattern.startsWith("!")).map(inside)];
    const found = await (0,tinyglobby__WEBPACK_IMPORTED_MODULE_3__.glob)(wanted, {
        cwd: top,
        ignore,
        absolute: true,
        expandDirectories: false,
        onlyDirectories: !manifest,
    });
    return found.map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(manifest ? node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(name) : name)).sort();
}
/** The members of the npm, Yarn, pnpm, Bolt, Cargo and uv workspaces whose top is the working directory. */
async function findWorkspaceMembers(project, tops) {
    const pnpmFile = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(project.folder, "pnpm-workspace.yaml");
    const pnpm = (await project.files.read(pnpmFile)) && (await (0,_modules_js__WEBPACK_IMPORTED_MODULE_2__/* .loadFile */ .ZN)(project, pnpmFile));
    const ofPnpm = (0,_layers_js__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(pnpm) && Array.isArray(pnpm.packages) ? pnpm.packages.map(String) : undefined;
    const lists = [
        ...(ofPnpm ? [{ members: ofPnpm, name: "package.json" }] : []),
        ...tops.flatMap(({ members, file, dialect }) => members && !(ofPnpm && dialect === "npm") ? { members, name: node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file) } : []),
    ];
    const folders = await Promise.all(lists.map(({ members, name }) => findFolders(project.folder, members, name)));
    return [...new Set(folders.flat())];
}


/***/ }),

/***/ 3411:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   leavesAt: () => (/* binding */ leavesAt),
/* harmony export */   leavesOf: () => (/* binding */ leavesOf)
/* harmony export */ });
/* harmony import */ var _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7953);
/* harmony import */ var _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var toml_eslint_parser__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5718);
/* harmony import */ var toml_eslint_parser__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(toml_eslint_parser__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8815);




function inside(text, start, end) {
    const quotes = /^(?:"""|'''|"|')?/.exec(text.slice(start, end))?.[0].length ?? 0;
    return { start: start + quotes, end: end - quotes };
}
function jsonLeaves(text) {
    const leaves = [];
    const visitor = {
        onLiteralValue(value, offset, length, _line, _column, pathOf) {
            if (typeof value === "string")
                leaves.push({ path: pathOf(), value, ...inside(text, offset, offset + length) });
        },
        onError(code, _offset, _length, line) {
            throw new Error(`${(0,jsonc_parser__WEBPACK_IMPORTED_MODULE_1__.printParseErrorCode)(code)} at line ${line + 1}`);
        },
    };
    (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_1__.visit)(text, visitor, { allowTrailingComma: true });
    return leaves;
}
function yamlLeaves(text) {
    const leaves = [];
    const spanOf = (node) => (0,yaml__WEBPACK_IMPORTED_MODULE_3__/* .isScalar */ .jn)(node) && node.range ? inside(text, node.range[0], node.range[1]) : undefined;
    const walk = (node, path, key, ownerKey) => {
        const span = spanOf(node);
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_3__/* .isMap */ .jh)(node))
            for (const pair of node.items)
                walk(pair.value, [...path, String(pair.key)], spanOf(pair.key), key);
        else if ((0,yaml__WEBPACK_IMPORTED_MODULE_3__/* .isSeq */ .oP)(node))
            for (const [index, item] of node.items.entries())
                walk(item, [...path, index], undefined, key);
        else if (span && (0,yaml__WEBPACK_IMPORTED_MODULE_3__/* .isScalar */ .jn)(node) && node.value !== null && !node.type?.startsWith("BLOCK"))
            leaves.push({ path, value: node.source ?? "", ...span, ownerKey });
    };
    for (const document of (0,yaml__WEBPACK_IMPORTED_MODULE_3__/* .parseAllDocuments */ .hR)(text, { logLevel: "error", uniqueKeys: false })) {
        if (document.errors[0])
            throw document.errors[0];
        walk(document.contents, [], undefined, undefined);
    }
    return leaves;
}
function tomlLeaves(text) {
    const leaves = [];
    const walk = (node, path) => {
        if (node.type === "TOMLKeyValue")
            walk(node.value, [...path, ...node.key.keys.map((key) => (key.type === "TOMLBare" ? key.name : key.value))]);
        else if (node.type === "TOMLTable")
            for (const pair of node.body)
                walk(pair, node.resolvedKey);
        else if (node.type === "TOMLInlineTable")
            for (const pair of node.body)
                walk(pair, path);
        else if (node.type === "TOMLArray")
            for (const [index, element] of node.elements.entries())
                walk(element, [...path, index]);
        else if (node.kind === "string" || node.kind === "boolean")
            leaves.push({ path, value: String(node.value), ...inside(text, ...node.range) });
    };
    for (const node of (0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_2__.parseTOML)(text, { tomlVersion: "1.1" }).body[0].body)
        walk(node, []);
    return leaves;
}
function xmlLeaves(text) {
    const leaves = [];
    const walk = (element, path) => {
        for (const child of element.children) {
            if (child instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlElement)
                walk(child, [...path, child.name]);
            if (!(child instanceof _rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.XmlText) || child.text.trim() === "")
                continue;
            const value = child.text.trim();
            const start = text.indexOf(value, child.start);
            if (start >= 0 && start < child.end)
                leaves.push({ path, value, start, end: start + value.length });
        }
    };
    const { root } = (0,_rgrove_parse_xml__WEBPACK_IMPORTED_MODULE_0__.parseXml)(text, { includeOffsets: true, preserveComments: true, ignoreUndefinedEntities: true });
    if (root)
        walk(root, [root.name]);
    return leaves;
}
/** The texts in a file, found by a parser. Throws the parser's own error if the file is not valid. */
function leavesOf(syntax, text) {
    return { json: jsonLeaves, yaml: yamlLeaves, toml: tomlLeaves, xml: xmlLeaves }[syntax](text);
}
/** The leaves at a path, in which `*` stands for any key. */
function leavesAt(leaves, ...wanted) {
    return leaves.filter(({ path }) => path.length === wanted.length && wanted.every((key, index) => key === "*" || String(key) === String(path[index])));
}


/***/ }),

/***/ 9375:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   requirementsIn: () => (/* binding */ requirementsIn)
/* harmony export */ });
/* harmony import */ var _plan_pep440_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7704);
/* harmony import */ var _plan_ranges_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8658);
/* harmony import */ var _leaves_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3411);




const CARGO_KINDS = new Map([
    ["dependencies", "dependencies"],
    ["build-dependencies", "dependencies"],
    ["dev-dependencies", "devDependencies"],
]);
function ofNpm(leaves) {
    return _plan_ranges_js__WEBPACK_IMPORTED_MODULE_1__/* .DEPENDENCY_KINDS */ .SW.flatMap((kind) => (0,_leaves_js__WEBPACK_IMPORTED_MODULE_2__.leavesAt)(leaves, kind, "*").map((span) => ({
        name: String(span.path[1]),
        kind,
        written: span.value,
        dialect: "npm",
        span,
    })));
}
/** Only those with a path, or inherited from the workspace, can lead to a crate in this repository. */
function ofCargo(leaves) {
    const depthOf = ({ path: [top] }) => (top === "target" ? 2 : top === "workspace" ? 1 : 0);
    const listed = leaves.filter((leaf) => CARGO_KINDS.has(leaf.path[depthOf(leaf)]));
    return [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(listed, (leaf) => leaf.path.slice(0, depthOf(leaf) + 2).join("\0")).values()].flatMap((table) => {
        const [first] = table;
        const depth = depthOf(first);
        const field = (name) => table.find(({ path }) => path[depth + 2] === name);
        if (!field("path") && !field("workspace"))
            return [];
        const key = String(first.path[depth + 1]);
        // The workspace's table only offers ranges to its members.
        const kind = depth === 1 ? "devDependencies" : (CARGO_KINDS.get(first.path[depth]) ?? "dependencies");
        const span = field("version");
        return {
            name: field("package")?.value ?? key,
            key,
            kind,
            written: span?.value ?? "",
            dialect: "cargo",
            span,
            isInherited: !field("path"),
        };
    });
}
function ofPython(leaves) {
    const lists = [
        ["dependencies", (0,_leaves_js__WEBPACK_IMPORTED_MODULE_2__.leavesAt)(leaves, "project", "dependencies", "*")],
        ["optionalDependencies", (0,_leaves_js__WEBPACK_IMPORTED_MODULE_2__.leavesAt)(leaves, "project", "optional-dependencies", "*", "*")],
        [
            "devDependencies",
            [...(0,_leaves_js__WEBPACK_IMPORTED_MODULE_2__.leavesAt)(leaves, "dependency-groups", "*", "*"), ...(0,_leaves_js__WEBPACK_IMPORTED_MODULE_2__.leavesAt)(leaves, "tool", "uv", "dev-dependencies", "*")],
        ],
    ];
    return lists.flatMap(([kind, list]) => list.map(({ value, start }) => {
        const [, before = "", name = "", written = ""] = /^(\s*([\w.-]+)\s*(?:\[[^\]]*\])?\s*\(?)([<>=~!][^;)]*[^;)\s])?/.exec(value) ?? [];
        const span = { start: start + before.length, end: start + before.length + written.length };
        return { name: (0,_plan_pep440_js__WEBPACK_IMPORTED_MODULE_0__/* .pythonName */ .oT)(name), kind, written, dialect: "python", span };
    }));
}
function requirementsIn(fileName, text) {
    if (fileName === "package.json")
        return ofNpm((0,_leaves_js__WEBPACK_IMPORTED_MODULE_2__.leavesOf)("json", text));
    return (fileName === "Cargo.toml" ? ofCargo : ofPython)((0,_leaves_js__WEBPACK_IMPORTED_MODULE_2__.leavesOf)("toml", text));
}


/***/ }),

/***/ 9714:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  draftReleaseFiles: () => (/* binding */ draftReleaseFiles)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/plan/prose.ts
var prose = __webpack_require__(1240);
// EXTERNAL MODULE: ./src/files/text-file.ts
var text_file = __webpack_require__(5279);
;// CONCATENATED MODULE: ./src/files/changelog.ts


const CHANGELOG_TITLE = "# Changelog\n";
const VERSION = /\d+\.\d+\.\d+(?:-[\w.-]*\w)?(?:\+[\w.-]*\w)?/g;
/** A line in bold counts as a heading below all real ones. */
const BOLD_LEVEL = 7;
function levelOf(line, next) {
    if (/^\*\*\[?v?\d/.test(line))
        return BOLD_LEVEL;
    const underline = /^\s{0,3}[^\s*+-]/.test(line) ? /^(?:={3,}|-{3,})(?=\s*$)/.exec(next)?.[0] : undefined;
    return /^ {0,3}(#{1,6})\s/.exec(line)?.[1]?.length ?? (underline ? (underline.startsWith("=") ? 1 : 2) : undefined);
}
function releaseHeadings(text) {
    const lines = (0,prose/* readLines */.S)(text).map(({ prose }) => prose);
    let unreleasedLevel = Infinity;
    return lines.flatMap((prose, line) => {
        const level = levelOf(prose, lines[line + 1] ?? "");
        if (level === undefined)
            return [];
        const words = prose
            .slice(0, 500)
            .replace(/\]\([^)]*\)|<[^<>]*>/g, " ")
            .replace(/^[ #]+/, "");
        const leadsWithVersion = /^\W*(?:v|version |release )?\d+\.\d+\b/i.test(words);
        if (/^\W*(?:unreleased|upcoming)|unreleased\W*$/i.test(words))
            unreleasedLevel = level;
        // "Upgrading from 1.2.0" inside the Unreleased section is a part of it.
        else if (leadsWithVersion || (level <= unreleasedLevel && /\d\.\d+\.\d/.test(words) && !/changelog/i.test(words)))
            return { line, text: words };
        else if (level <= unreleasedLevel)
            unreleasedLevel = Infinity;
        return [];
    });
}
/** The first number in a heading is its version, unless that is a date. */
function namesVersion({ text }, version) {
    const [first, second] = text.match(VERSION) ?? [];
    return first === version || (second === version && /^\d{4}\.\d\d\.\d\d$/.test(first ?? ""));
}
/** Puts an entry above the newest release, and so below the title, the introduction and any Unreleased section. */
function addChangelogEntry(existing, version, entry) {
    const text = existing.trim() === "" ? CHANGELOG_TITLE.replace("\n", (0,text_file/* lineEndOf */.vN)(existing)) : existing;
    const headings = releaseHeadings(text);
    if (headings.some((heading) => namesVersion(heading, version)))
        return existing;
    const lines = (0,text_file/* splitLines */.uz)(text);
    // With no release yet, link definitions at the end of the file stay at the end.
    let at = headings[0]?.line ?? lines.findLastIndex((line) => !/^(?:\[[^\]]+\]: .*)?\s*$/.test(line)) + 1;
    if (!headings[0])
        while (lines[at]?.trim() === "")
            at += 1;
    // Some tools put an anchor on the line above each heading.
    const anchor = lines.slice(0, at).findLastIndex((line) => line.trim() !== "");
    if (headings[0] && /^<a (?:name|id)=[^<>]*><\/a>\s*$/.test(lines[anchor] ?? ""))
        at = anchor;
    const end = (0,text_file/* lineEndOf */.vN)(text);
    const [before, after] = [lines.slice(0, at).join(""), lines.slice(at).join("")];
    const gap = at === 0 || lines[at - 1]?.trim() === "" ? "" : /[\r\n]$/.test(before) ? end : end + end;
    return `${before}${gap}${entry.trimEnd().replaceAll("\n", end)}${end}${after && end}${after}`;
}

// EXTERNAL MODULE: ./src/plan/pep440.ts
var pep440 = __webpack_require__(7704);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/files/leaves.ts
var files_leaves = __webpack_require__(3411);
;// CONCATENATED MODULE: ./src/files/lockfiles.ts




const KINDS = new Set([
    "dependencies",
    "devDependencies",
    "peerDependencies",
    "optionalDependencies",
    "requires",
]);
const to = (leaf, text) => text === undefined ? [] : [{ start: leaf.start, end: leaf.end, text }];
function rangeFor(change, name, written) {
    return change?.ranges.find((range) => range.name === name && range.from === written)?.to;
}
/** A range that YAML would read as something else needs quotes, unless it has them. */
function yamlEdit(text, leaf, range) {
    const needsQuotes = range !== undefined && /^[>*|]|^[\d.]{1,3}$/.test(range) && !/["']/.test(text[leaf.start - 1] ?? "");
    return to(leaf, needsQuotes ? `"${range}"` : range);
}
const npm = (text, changes) => {
    const byFolder = new Map(changes.map((change) => [change.folder, change]));
    const byName = new Map(changes.map((change) => [change.name, change]));
    return (0,files_leaves.leavesOf)("json", text).flatMap((leaf) => {
        const [top, key = "", field, name] = leaf.path;
        if (top === "version")
            return to(leaf, byFolder.get("")?.version);
        // Lockfiles of version 2 repeat the workspaces' ranges under "dependencies".
        const change = top === "packages" ? byFolder.get(String(key)) : top === "dependencies" ? byName.get(String(key)) : undefined;
        if (top === "packages" && field === "version")
            return to(leaf, change?.version);
        return KINDS.has(field) && leaf.path.length === 4 ? to(leaf, rangeFor(change, name, leaf.value)) : [];
    });
};
const pnpm = (text, changes) => {
    const byFolder = new Map(changes.map((change) => [change.folder || ".", change]));
    return (0,files_leaves.leavesAt)((0,files_leaves.leavesOf)("yaml", text), "importers", "*", "*", "*", "specifier").flatMap((leaf) => yamlEdit(text, leaf, rangeFor(byFolder.get(String(leaf.path[1])), leaf.path[3], leaf.value)));
};
/** Yarn 1 does not list workspaces. Later versions key each by all the ranges that lead to it. */
const yarn = (text, changes) => {
    if (!/^__metadata:/m.test(text))
        return [];
    const byFolder = new Map(changes.map((change) => [change.folder || ".", change]));
    const leaves = (0,files_leaves.leavesOf)("yaml", text);
    const edits = [];
    const used = new Map();
    for (const leaf of leaves.filter(({ path }) => path.length === 3 && KINDS.has(path[1]))) {
        const [owner, kind, name] = leaf.path.map(String);
        const protocol = leaf.value.startsWith("npm:") ? "npm:" : "";
        const range = rangeFor(byFolder.get(/@workspace:([^,^~*\d][^,]*)/.exec(owner)?.[1] ?? ""), name, leaf.value.slice(protocol.length));
        edits.push(...yamlEdit(text, leaf, range && protocol + range));
        if (kind === "dependencies")
            used.set(name, (used.get(name) ?? new Set()).add(range === undefined ? leaf.value : protocol + range));
    }
    const moved = new Set(changes.flatMap(({ ranges }) => ranges.map(({ name }) => name)));
    for (const { value, ownerKey } of (0,files_leaves.leavesAt)(leaves, "*", "resolution")) {
        const [name = "", folder] = value.split("@workspace:");
        if (!folder || !ownerKey || !moved.has(name))
            continue;
        const descriptors = [...(used.get(name) ?? [])].map((range) => `${name}@${range}`);
        edits.push({ ...ownerKey, text: [...new Set([...descriptors, value])].sort().join(", ") });
    }
    return edits;
};
/** Cargo and uv list packages alike. Those that come from a registry only share a name with ours. */
function packageTables(spell, normalize) {
    return (text, changes) => {
        const versions = new Map(changes.map(({ name, version }) => [normalize(name), version && spell(version)]));
        const leaves = (0,files_leaves.leavesOf)("toml", text).filter(({ path }) => path[0] === "package");
        const renamed = new Map();
        const edits = [...(0,collections/* groupBy */.$z)(leaves, ({ path }) => path[1]).values()].flatMap((table) => {
            const [name, version] = ["name", "version"].map((field) => (0,files_leaves.leavesAt)(table, "package", "*", field)[0]);
            const isForeign = table.some(({ path }) => path[2] === "source" && path[3] !== "editable" && path[3] !== "virtual");
            const next = name && !isForeign ? versions.get(normalize(name.value)) : undefined;
            if (!name || !version || !next)
                return [];
            renamed.set(`${name.value} ${version.value}`, `${name.value} ${next}`);
            return to(version, next);
        });
        return [
            ...edits,
            ...(0,files_leaves.leavesAt)(leaves, "package", "*", "dependencies", "*").flatMap((leaf) => to(leaf, renamed.get(leaf.value))),
        ];
    };
}
const SYNCS = {
    "package-lock.json": npm,
    "npm-shrinkwrap.json": npm,
    "pnpm-lock.yaml": pnpm,
    "yarn.lock": yarn,
    "Cargo.lock": packageTables(String, String),
    "uv.lock": packageTables(pep440/* toPep440 */.tj, pep440/* pythonName */.oT),
};
/** The lockfiles that repeat what each kind of manifest says. */
const LOCKFILES = {
    "package.json": ["package-lock.json", "npm-shrinkwrap.json", "pnpm-lock.yaml", "yarn.lock"],
    "Cargo.toml": ["Cargo.lock"],
    "pyproject.toml": ["uv.lock"],
};
function syncLockfile(fileName, text, changes) {
    const isAffected = changes.some(({ ranges }) => ranges.length > 0) || !/^(?:pnpm|yarn)/.test(fileName);
    return isAffected ? (0,text_file/* applyEdits */.ct)(text, SYNCS[fileName]?.(text, changes) ?? []) : text;
}
/** The name under which a lockfile lists a manifest's package. */
function nameInManifest(fileName, text) {
    if (fileName === "package.json")
        return (0,files_leaves.leavesAt)((0,files_leaves.leavesOf)("json", text), "name")[0]?.value;
    return (0,files_leaves.leavesAt)((0,files_leaves.leavesOf)("toml", text), fileName === "Cargo.toml" ? "package" : "project", "name")[0]?.value;
}

;// CONCATENATED MODULE: ./src/files/version-formats.ts


const replace = (spans, text) => spans.map(({ start, end }) => ({ start, end, text }));
/** The group called `version`, or else the first group, or else the whole of each match. */
function spansOf(pattern, text) {
    const everywhere = new RegExp(pattern.source, [...new Set(`${pattern.flags}dg`)].join(""));
    return [...text.matchAll(everywhere)].flatMap(({ indices }) => {
        const [start, end] = indices?.groups?.version ?? indices?.[1] ?? indices?.[0] ?? [0, 0];
        return end > start ? { start, end } : [];
    });
}
/** Python's source with comments and docstrings blanked, so that each position stays where it was. */
function pythonCode(text) {
    const token = /"""[^]*?"""|'''[^]*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|#.*/g;
    return text.replace(token, (found) => (/^(?:#|"""|''')/.test(found) ? found.replace(/[^\r\n]/g, " ") : found));
}
// An indented one is the fallback of a version that is looked up at run time.
const DUNDER = /^(?:\w+ *= *)?__version__(?: *: *[\w.[\]]+)? *= *(?:\w+ *= *)?[ru]?["'](?<version>\d[^"'\r\n]*)["'](?![ \t]*[.%+])/m;
const pythonModule = (text, version) => replace(spansOf(DUNDER, pythonCode(text)), (0,pep440/* toPep440 */.tj)(version));
/** The `version` argument of the call of setup(), or the constant that it names. */
const setupPy = (text, version) => {
    const code = pythonCode(text);
    const call = /(?<!def )\bsetup\s*\(/.exec(code);
    const tokens = code
        .slice(call?.index ?? code.length)
        .matchAll(/"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|[()[\]{}]|\bversion\s*=\s*(?:["'](?<literal>[^"'\n]*)["']|(?<name>\w+))(?<more>\s*[^\s,)])?/dg);
    let depth = 0;
    for (const { 0: token, groups = {}, indices } of tokens) {
        if (depth === 1 && token.startsWith("version")) {
            const [start, end] = indices?.groups?.literal ?? [];
            const offset = call?.index ?? 0;
            if (groups.more)
                return "elsewhere";
            if (start !== undefined && end !== undefined)
                return replace([{ start: start + offset, end: end + offset }], (0,pep440/* toPep440 */.tj)(version));
            const constant = spansOf(new RegExp(String.raw `^${groups.name ?? ""} *= *["']([^"'\r\n]*)["'][ \t]*\r?$`, "m"), code);
            return constant.length > 0 ? replace(constant, (0,pep440/* toPep440 */.tj)(version)) : "elsewhere";
        }
        if (!/^["']/.test(token))
            depth += /[([{]$/.test(token) ? 1 : /^[)\]}]$/.test(token) ? -1 : 0;
        if (depth === 0)
            break;
    }
    return pythonModule(text, version);
};
const setupCfg = (text, version) => {
    const spans = spansOf(/^\[metadata\][^\r\n]*(?:\r?\n(?!\[)[^\r\n]*)*?\r?\nversion[ \t]*[=:][ \t]*([^\s#;]+)/m, text);
    return spans.some(({ start }) => /^(?:attr|file):/.test(text.slice(start)))
        ? "elsewhere"
        : replace(spans, (0,pep440/* toPep440 */.tj)(version));
};
const pyproject = (text, version) => {
    const leaves = (0,files_leaves.leavesOf)("toml", text);
    const poetry = (0,files_leaves.leavesAt)(leaves, "tool", "poetry", "version");
    const isDynamic = (0,files_leaves.leavesAt)(leaves, "project", "dynamic", "*").some(({ value }) => value === "version");
    const isComputed = (0,files_leaves.leavesAt)(leaves, "tool", "poetry-dynamic-versioning", "enable").some(({ value }) => value === "true");
    if (isComputed || (isDynamic && poetry.length === 0))
        return "elsewhere";
    return replace([...(0,files_leaves.leavesAt)(leaves, "project", "version"), ...poetry], (0,pep440/* toPep440 */.tj)(version));
};
const cargo = (text, version) => {
    const leaves = (0,files_leaves.leavesOf)("toml", text);
    const own = (0,files_leaves.leavesAt)(leaves, "package", "version");
    const found = own.length > 0 ? own : (0,files_leaves.leavesAt)(leaves, "workspace", "package", "version");
    return found.length === 0 && (0,files_leaves.leavesAt)(leaves, "package", "version", "workspace").length > 0
        ? "elsewhere"
        : replace(found, version);
};
const pom = (text, version) => {
    const leaves = (0,files_leaves.leavesOf)("xml", text);
    const own = (0,files_leaves.leavesAt)(leaves, "project", "version");
    const property = /^\$\{([^}]+)\}/.exec(own[0]?.value ?? "")?.[1];
    return replace(property ? (0,files_leaves.leavesAt)(leaves, "project", "properties", property) : own, version);
};
const dotnet = (text, version) => {
    const leaves = (0,files_leaves.leavesOf)("xml", text);
    const literal = (name) => (0,files_leaves.leavesAt)(leaves, "Project", "PropertyGroup", name).filter(({ value }) => !value.includes("$("));
    const whole = [...literal("Version"), ...literal("PackageVersion")];
    const [, core = "", suffix = ""] = /^([^-]+)-?(.*)$/.exec(version) ?? [];
    const suffixes = spansOf(/<VersionSuffix>([^<$]*)</, text);
    if (whole.length > 0 || literal("VersionPrefix").length === 0)
        return replace(whole, version);
    return suffix && suffixes.length > 0
        ? [...replace(literal("VersionPrefix"), core), ...replace(suffixes, suffix)]
        : [...replace(literal("VersionPrefix"), version), ...replace(suffixes, "")];
};
/** App stores need the build number after the plus, so it stays. */
const pubspec = (text, version) => (0,files_leaves.leavesAt)((0,files_leaves.leavesOf)("yaml", text), "version").map((leaf) => ({
    ...leaf,
    text: version.includes("+") ? version : leaf.value.replace(/^[^+]*/, version),
}));
const topLevel = (syntax) => (text, version) => replace((0,files_leaves.leavesAt)((0,files_leaves.leavesOf)(syntax, text), "version"), version);
const packageLock = (text, version) => {
    const leaves = (0,files_leaves.leavesOf)("json", text);
    return replace([...(0,files_leaves.leavesAt)(leaves, "version"), ...(0,files_leaves.leavesAt)(leaves, "packages", "", "version")], version);
};
const plain = (text, version) => replace(spansOf(/^\s*v?(\d\S*)\s*$/, text), version);
/** By the file's name; the first that fits counts. */
const FORMATS = [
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
function formatOf(fileName) {
    return FORMATS.find(([pattern]) => pattern.test(fileName))?.[1];
}
/** What `versionFiles: auto` looks at, from the package's folder. */
const AUTO_PATTERNS = [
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
const AUTO_IGNORED = ["{test,tests,docs,examples,vendor,_vendor,third_party,venv,build,node_modules}/**"];

;// CONCATENATED MODULE: ./src/files/versioned-templates.ts

// In a code span it is only talked about.
const BEGIN = /(?<!`)BEGIN_VERSIONED_TEMPLATE/;
const END = /END_VERSIONED_TEMPLATE(?!_REPLACEMENT)/;
const END_OF_REPLACEMENT = "END_VERSIONED_TEMPLATE_REPLACEMENT";
const PLACEHOLDER = "__NEXT_SEMANTIC_RELEASE_VERSION__";
function hasTemplate(text) {
    return BEGIN.test(text);
}
/** Renders each template in place of what follows it. Throws if a marker is missing, since guessing could lose text. */
function renderTemplates(text, version, isMarkdown) {
    const lines = (0,text_file/* splitLines */.uz)(text);
    const result = [];
    for (let at = 0; at < lines.length;) {
        const begin = at;
        if (!BEGIN.test(lines[begin] ?? "")) {
            result.push(lines[at++] ?? "");
            continue;
        }
        const next = (from, what, isIt) => {
            const found = lines.findIndex((line, index) => index > from && (isIt(line) || BEGIN.test(line) || line.includes(END_OF_REPLACEMENT)));
            if (found < 0 || !isIt(lines[found] ?? ""))
                throw new Error(`the template that begins on line ${begin + 1} has no ${what}`);
            return found;
        };
        const endsTemplate = (line) => END.test(line) || (isMarkdown && /^\s*-->/.test(line));
        const end = next(begin, isMarkdown ? "line that starts with -->" : "END_VERSIONED_TEMPLATE", endsTemplate);
        // The comment that hides a template may close on the line after the marker.
        const closed = !lines[end]?.includes("-->") && /^\s*(?:-->|\*\/)\s*$/.test(lines[end + 1] ?? "") ? end + 1 : end;
        at = next(closed, END_OF_REPLACEMENT, (line) => line.includes(END_OF_REPLACEMENT));
        result.push(...lines.slice(begin, closed + 1), ...lines.slice(begin + 1, end).map((line) => line.replaceAll(PLACEHOLDER, version)));
    }
    return result.join("");
}

;// CONCATENATED MODULE: ./src/files/set-version.ts





const SYNTAXES = [
    [/\.jsonc?$/, "json"],
    [/\.ya?ml$/, "yaml"],
    [/\.toml$/, "toml"],
    [/\.(?:xml|\w+proj|props)$/, "xml"],
];
function locate(fileName, text, version, { key, pattern }) {
    const spelt = /\.pyi?$|^(?:pyproject\.toml|setup\.cfg)$/.test(fileName) ? (0,pep440/* toPep440 */.tj)(version) : version;
    if (pattern)
        return replace(spansOf(new RegExp(pattern.source, pattern.flags.includes("m") ? pattern.flags : `${pattern.flags}m`), text), spelt);
    if (key === undefined)
        return formatOf(fileName)?.(text, version) ?? [];
    const syntax = SYNTAXES.find(([ending]) => ending.test(fileName))?.[1] ?? (/^\s*[{[]/.test(text) ? "json" : "yaml");
    // Comparing the joined paths also finds keys that have dots in them.
    const wanted = key.replace(/^\$?\./, "").replace(/\[(\d+)\]/g, ".$1");
    const leaves = (0,files_leaves.leavesOf)(syntax, text).filter(({ path }) => path.join(".") === wanted);
    return replace(leaves.map(({ value, start, end }) => ({ start: /^v\d/.test(value) ? start + 1 : start, end })), spelt);
}
/**
 * The text with the version in it, and with its versioned templates rendered. `elsewhere` if the file takes its version
 * from another place, undefined if it has none. Throws if the file cannot be parsed.
 */
function setVersion(fileName, text, version, place = {}) {
    const rendered = hasTemplate(text)
        ? renderTemplates(text, version, /\.(?:mdx?|markdown|html?)$/i.test(fileName))
        : undefined;
    const edits = locate(fileName, rendered ?? text, version, place);
    if (edits !== "elsewhere" && edits.length > 0)
        return { text: (0,text_file/* applyEdits */.ct)(rendered ?? text, edits) };
    if (rendered !== undefined && place.key === undefined && !place.pattern)
        return { text: rendered };
    return edits === "elsewhere" ? edits : undefined;
}

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/find-files.ts
var find_files = __webpack_require__(6438);
// EXTERNAL MODULE: ./src/support/paths.ts
var paths = __webpack_require__(7719);
;// CONCATENATED MODULE: ./src/apply/edit-files.ts











const isLockfile = (file) => /^(?:Cargo|uv|yarn)\.lock$|^pnpm-lock\.yaml$/.test(external_node_path_default().basename(file));
/** Returns whether the file has a version, or takes one from elsewhere. */
async function putVersion({ drafts, manifests }, file, version, place = {}) {
    const fileName = external_node_path_default().basename(file);
    let found = "none";
    await drafts.edit(file, (text = "") => {
        const result = setVersion(fileName, text, version, place);
        if (result === "elsewhere")
            found = result;
        if (typeof result !== "object")
            return undefined;
        found = "set";
        if (LOCKFILES[fileName] && !place.key && !place.pattern) {
            manifests.set(file, { ranges: [], ...manifests.get(file), name: nameInManifest(fileName, text) ?? "", version });
        }
        return result.text;
    });
    return found;
}
/** Where a Python package is named like the project, the others beside it are someone else's. */
async function findAuto(folder, name) {
    const files = await (0,find_files/* findFiles */.l)(AUTO_PATTERNS, folder, AUTO_IGNORED);
    const packageOf = (file) => file.endsWith(".py") && external_node_path_default().dirname(file) !== folder ? (0,pep440/* pythonName */.oT)(external_node_path_default().basename(external_node_path_default().dirname(file))) : undefined;
    const pyproject = files.find((file) => external_node_path_default().basename(file) === "pyproject.toml");
    const declared = pyproject && /^name *= *["']([^"']+)/m.exec((0,external_node_fs_.readFileSync)(pyproject, "utf8"))?.[1];
    const own = (0,pep440/* pythonName */.oT)(declared ?? name);
    return files.some((file) => packageOf(file) === own)
        ? files.filter((file) => (packageOf(file) ?? own) === own)
        : files;
}
async function editVersionFiles(editing, { config, folder, name }, version) {
    const { drafts, log } = editing;
    for (const { path: pattern, optional, ...place } of config.versionFiles) {
        const isAuto = pattern === "auto";
        const files = isAuto ? await findAuto(folder, name) : await (0,find_files/* findFiles */.l)(pattern, folder);
        if (files.length === 0 && !isAuto && !optional)
            throw new errors/* ReleaseError */.K2(`The version file ${pattern} does not exist in ${folder}.`, "Correct versionFiles.");
        let count = 0;
        for (const file of files.filter((each) => !isLockfile(each))) {
            const found = await putVersion(editing, file, version, place);
            if (found === "set")
                count += 1;
            if (found === "elsewhere")
                log.info(`${drafts.nameOf(file)} takes its version from elsewhere, and is left alone.`);
            if (found !== "none" || isAuto || optional)
                continue;
            const what = place.key
                ? `no text at the key ${place.key}`
                : place.pattern
                    ? `nothing that matches ${String(place.pattern)}`
                    : "no version";
            throw new errors/* ReleaseError */.K2(`The version file ${drafts.nameOf(file)} has ${what}.`, "Give it one, or say where it is with {path, key} or {path, pattern} in versionFiles.");
        }
        if (isAuto && count === 0)
            log.debug(`versionFiles is auto, and no file in ${drafts.nameOf(folder) || "."} holds a version.`);
    }
}
async function editChangelog({ drafts }, { config, folder }, version, entry) {
    if (!config.changelog)
        return;
    const file = external_node_path_default().resolve(folder, config.changelog === true
        ? ((0,external_node_fs_.readdirSync)(folder).find((name) => /^changelog\.md$/i.test(name)) ?? "CHANGELOG.md")
        : config.changelog);
    await drafts.edit(file, (text = "") => addChangelogEntry(text, version, entry));
}
/** The nearest lockfiles at or above a manifest. */
function lockfilesOf(manifest, root) {
    for (let folder = external_node_path_default().dirname(manifest);; folder = external_node_path_default().dirname(folder)) {
        const present = (LOCKFILES[external_node_path_default().basename(manifest)] ?? [])
            .map((name) => external_node_path_default().join(folder, name))
            .filter(external_node_fs_.existsSync);
        if (present.length > 0 || folder === root || folder === external_node_path_default().dirname(folder))
            return present;
    }
}
/** Repeats in the lockfiles what changed in the manifests. */
async function editLockfiles({ drafts, manifests, root }) {
    const changes = [];
    for (const [manifest, change] of manifests) {
        for (const lockfile of lockfilesOf(manifest, root)) {
            changes.push({
                ...change,
                lockfile,
                folder: (0,paths/* relativeName */.I)(external_node_path_default().dirname(lockfile), external_node_path_default().dirname(manifest)),
            });
        }
    }
    for (const [lockfile, own] of (0,collections/* groupBy */.$z)(changes, (change) => change.lockfile)) {
        await drafts.edit(lockfile, (text = "") => syncLockfile(external_node_path_default().basename(lockfile), text, own));
    }
}

// EXTERNAL MODULE: ./src/files/requirements.ts
var requirements = __webpack_require__(9375);
;// CONCATENATED MODULE: ./src/apply/edit-ranges.ts




/** Rewrites the ranges in a manifest for which `rangeFor` has a new text. */
async function editRanges({ drafts, manifests }, manifest, rangeFor) {
    // Parsing for positions is slow, and most manifests have nothing to change.
    if (manifest.requirements.every((requirement) => rangeFor(requirement) === undefined))
        return;
    await drafts.edit(manifest.file, (text = "") => {
        const moved = (0,requirements.requirementsIn)(external_node_path_default().basename(manifest.file), text).flatMap(({ span, ...requirement }) => {
            const isOwn = manifest.requirements.some(({ name, kind }) => name === requirement.name && kind === requirement.kind);
            const to = isOwn ? rangeFor(requirement) : undefined;
            return span && to !== undefined
                ? { start: span.start, end: span.end, text: to, name: requirement.name, from: requirement.written }
                : [];
        });
        const known = manifests.get(manifest.file) ?? { name: manifest.name ?? "", version: undefined };
        manifests.set(manifest.file, { ...known, ranges: moved.map(({ name, from, text: to }) => ({ name, from, to })) });
        return (0,text_file/* applyEdits */.ct)(text, moved);
    });
}
/** Crates that take their version from the workspace get it there, and all of them change in the lockfile. */
async function editInheritedVersion(editing, all, version) {
    const top = all.find(({ dialect, members }) => dialect === "cargo" && members);
    if (!top)
        return;
    await putVersion(editing, top.file, version, { key: "workspace.package.version" });
    for (const { file, name = "" } of all.filter(({ inheritsVersion }) => inheritsVersion)) {
        editing.manifests.set(file, { ranges: [], ...editing.manifests.get(file), name, version });
    }
}

// EXTERNAL MODULE: ./src/config/manifests.ts
var config_manifests = __webpack_require__(6896);
// EXTERNAL MODULE: ./src/config/workspaces.ts
var workspaces = __webpack_require__(6082);
// EXTERNAL MODULE: ./src/plan/ranges.ts
var ranges = __webpack_require__(69);
;// CONCATENATED MODULE: ./src/render/changelog.ts
/** `seconds` since 1970 give the date. */
function renderChangelogEntry({ decision, notes }, seconds) {
    return `## ${decision.version} (${new Date(seconds * 1000).toISOString().slice(0, 10)})\n\n${notes.full}\n`;
}

// EXTERNAL MODULE: ./src/modes/session.ts + 6 modules
var modes_session = __webpack_require__(8567);
;// CONCATENATED MODULE: ./src/modes/draft-files.ts








/** Moves every range, of any kind and in any manifest, that asks for a package whose version was written. */
async function editAllRanges(session, editing, decisions) {
    const written = new Map(decisions.flatMap((decision) => (0,modes_session/* ownPackage */.nl)(session, decision)
        .manifests.filter(({ file }) => editing.manifests.get(file)?.version !== undefined)
        .map(({ dialect, key }) => [`${dialect} ${key ?? ""}`, decision])));
    const owners = new Map(session.packages.flatMap((each) => each.manifests.map(({ file }) => [file, each])));
    for (const manifest of written.size > 0 ? session.manifests : []) {
        const settings = (owners.get(manifest.file) ?? session).config.dependencies;
        await editRanges(editing, manifest, (requirement) => {
            const theirs = written.get(`${requirement.dialect} ${requirement.name}`);
            return theirs && (0,ranges/* moveRange */.p6)(requirement, theirs.previousVersion, theirs.version, settings).text;
        });
    }
}
/** A Cargo workspace that is released as one package: its members share the version, and ask for each other by it. */
async function editCargoWorkspace(session, editing, version) {
    const project = (0,modes_session/* projectOf */.v8)(session);
    const { folder } = project;
    const top = await (0,config_manifests/* readManifest */.W)(project, external_node_path_default().join(folder, "Cargo.toml"));
    if (!top?.members)
        return;
    const manifests = [top];
    for (const member of await (0,workspaces/* findFolders */.r)(folder, top.members, "Cargo.toml")) {
        const manifest = member !== folder && (await (0,config_manifests/* readManifest */.W)(project, external_node_path_default().join(member, "Cargo.toml")));
        if (manifest)
            manifests.push(manifest);
    }
    if (manifests.some(({ inheritsVersion }) => inheritsVersion))
        await editInheritedVersion(editing, manifests, version);
    const moved = new Set(manifests.filter(({ file }) => editing.manifests.get(file)?.version).map(({ name }) => name));
    for (const manifest of manifests) {
        await editRanges(editing, manifest, (each) => moved.has(each.name) ? (0,ranges/* moveRange */.p6)(each, null, version, { update: "inherit", prefix: "" }).text : undefined);
    }
}
/** Version files, changelogs, the ranges between packages, and lockfiles. */
async function draftReleaseFiles(session, drafts, packages) {
    const editing = { drafts, manifests: new Map(), root: session.checkout.root, log: session.log };
    for (const each of packages) {
        const { version, release } = each.decision;
        const own = (0,modes_session/* ownPackage */.nl)(session, each.decision);
        await editVersionFiles(editing, own, version);
        const inherits = own.config.versionFiles.length > 0 && own.manifests.some(({ inheritsVersion }) => inheritsVersion);
        if (inherits)
            await editInheritedVersion(editing, session.manifests, version);
        if (!own.territory && editing.manifests.has(external_node_path_default().join(own.folder, "Cargo.toml")))
            await editCargoWorkspace(session, editing, version);
        if (release !== "snapshot")
            await editChangelog(editing, own, version, renderChangelogEntry(each, session.facts.now));
    }
    await editAllRanges(session, editing, packages.map(({ decision }) => decision));
    await editLockfiles(editing);
}


/***/ }),

/***/ 6438:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ findFiles)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7719);



/** The absolute paths of the files that a name or a glob matches, in order. A folder stands for all files below it. */
async function findFiles(pattern, folder, ignore = []) {
    // Brackets in the name of a file that exists are not a pattern.
    const literal = typeof pattern === "string" && node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(folder, pattern);
    if (literal && (await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat(literal).catch(() => undefined))?.isFile())
        return [literal];
    const { glob } = await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(382)]).then(__webpack_require__.bind(__webpack_require__, 3382));
    const files = await glob([pattern].flat().map(_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .s), {
        cwd: folder,
        expandDirectories: typeof pattern === "string",
        absolute: true,
        ignore: ignore.map(_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .s),
    });
    return files.map((file) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(file)).sort();
}


/***/ })

};
