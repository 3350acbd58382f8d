export const id = 375;
export const ids = [375,411,829];
export const modules = {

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

/***/ 9829:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LOCKFILES: () => (/* binding */ LOCKFILES),
/* harmony export */   nameInManifest: () => (/* binding */ nameInManifest),
/* harmony export */   pythonName: () => (/* binding */ pythonName),
/* harmony export */   syncLockfile: () => (/* binding */ syncLockfile)
/* harmony export */ });
/* harmony import */ var _plan_pep440_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7704);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8658);
/* harmony import */ var _leaves_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3411);
/* harmony import */ var _text_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5279);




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
    return (0,_leaves_js__WEBPACK_IMPORTED_MODULE_1__.leavesOf)("json", text).flatMap((leaf) => {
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
    return (0,_leaves_js__WEBPACK_IMPORTED_MODULE_1__.leavesAt)((0,_leaves_js__WEBPACK_IMPORTED_MODULE_1__.leavesOf)("yaml", text), "importers", "*", "*", "*", "specifier").flatMap((leaf) => yamlEdit(text, leaf, rangeFor(byFolder.get(String(leaf.path[1])), leaf.path[3], leaf.value)));
};
/** Yarn 1 does not list workspaces. Later versions key each by all the ranges that lead to it. */
const yarn = (text, changes) => {
    if (!/^__metadata:/m.test(text))
        return [];
    const byFolder = new Map(changes.map((change) => [change.folder || ".", change]));
    const leaves = (0,_leaves_js__WEBPACK_IMPORTED_MODULE_1__.leavesOf)("yaml", text);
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
    for (const { value, ownerKey } of (0,_leaves_js__WEBPACK_IMPORTED_MODULE_1__.leavesAt)(leaves, "*", "resolution")) {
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
        const leaves = (0,_leaves_js__WEBPACK_IMPORTED_MODULE_1__.leavesOf)("toml", text).filter(({ path }) => path[0] === "package");
        const renamed = new Map();
        const edits = [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(leaves, ({ path }) => path[1]).values()].flatMap((table) => {
            const [name, version] = ["name", "version"].map((field) => (0,_leaves_js__WEBPACK_IMPORTED_MODULE_1__.leavesAt)(table, "package", "*", field)[0]);
            const isForeign = table.some(({ path }) => path[2] === "source" && path[3] !== "editable" && path[3] !== "virtual");
            const next = name && !isForeign ? versions.get(normalize(name.value)) : undefined;
            if (!name || !version || !next)
                return [];
            renamed.set(`${name.value} ${version.value}`, `${name.value} ${next}`);
            return to(version, next);
        });
        return [
            ...edits,
            ...(0,_leaves_js__WEBPACK_IMPORTED_MODULE_1__.leavesAt)(leaves, "package", "*", "dependencies", "*").flatMap((leaf) => to(leaf, renamed.get(leaf.value))),
        ];
    };
}
const pythonName = (name) => name.toLowerCase().replace(/[-_.]+/g, "-");
const SYNCS = {
    "package-lock.json": npm,
    "npm-shrinkwrap.json": npm,
    "pnpm-lock.yaml": pnpm,
    "yarn.lock": yarn,
    "Cargo.lock": packageTables(String, String),
    "uv.lock": packageTables(_plan_pep440_js__WEBPACK_IMPORTED_MODULE_0__/* .toPep440 */ .t, pythonName),
};
/** The lockfiles that repeat what each kind of manifest says. */
const LOCKFILES = {
    "package.json": ["package-lock.json", "npm-shrinkwrap.json", "pnpm-lock.yaml", "yarn.lock"],
    "Cargo.toml": ["Cargo.lock"],
    "pyproject.toml": ["uv.lock"],
};
function syncLockfile(fileName, text, changes) {
    const isAffected = changes.some(({ ranges }) => ranges.length > 0) || !/^(?:pnpm|yarn)/.test(fileName);
    return isAffected ? (0,_text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .applyEdits */ .ct)(text, SYNCS[fileName]?.(text, changes) ?? []) : text;
}
/** The name under which a lockfile lists a manifest's package. */
function nameInManifest(fileName, text) {
    if (fileName === "package.json")
        return (0,_leaves_js__WEBPACK_IMPORTED_MODULE_1__.leavesAt)((0,_leaves_js__WEBPACK_IMPORTED_MODULE_1__.leavesOf)("json", text), "name")[0]?.value;
    return (0,_leaves_js__WEBPACK_IMPORTED_MODULE_1__.leavesAt)((0,_leaves_js__WEBPACK_IMPORTED_MODULE_1__.leavesOf)("toml", text), fileName === "Cargo.toml" ? "package" : "project", "name")[0]?.value;
}


/***/ }),

/***/ 9375:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   requirementsIn: () => (/* binding */ requirementsIn)
/* harmony export */ });
/* harmony import */ var _plan_ranges_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8658);
/* harmony import */ var _leaves_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3411);
/* harmony import */ var _lockfiles_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9829);




const CARGO_KINDS = new Map([
    ["dependencies", "dependencies"],
    ["build-dependencies", "dependencies"],
    ["dev-dependencies", "devDependencies"],
]);
function ofNpm(leaves) {
    return _plan_ranges_js__WEBPACK_IMPORTED_MODULE_0__/* .DEPENDENCY_KINDS */ .SW.flatMap((kind) => (0,_leaves_js__WEBPACK_IMPORTED_MODULE_1__.leavesAt)(leaves, kind, "*").map((span) => ({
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
        ["dependencies", (0,_leaves_js__WEBPACK_IMPORTED_MODULE_1__.leavesAt)(leaves, "project", "dependencies", "*")],
        ["optionalDependencies", (0,_leaves_js__WEBPACK_IMPORTED_MODULE_1__.leavesAt)(leaves, "project", "optional-dependencies", "*", "*")],
        [
            "devDependencies",
            [...(0,_leaves_js__WEBPACK_IMPORTED_MODULE_1__.leavesAt)(leaves, "dependency-groups", "*", "*"), ...(0,_leaves_js__WEBPACK_IMPORTED_MODULE_1__.leavesAt)(leaves, "tool", "uv", "dev-dependencies", "*")],
        ],
    ];
    return lists.flatMap(([kind, list]) => list.map(({ value, start }) => {
        const [, before = "", name = "", written = ""] = /^(\s*([\w.-]+)\s*(?:\[[^\]]*\])?\s*\(?)([<>=~!][^;)]*[^;)\s])?/.exec(value) ?? [];
        const span = { start: start + before.length, end: start + before.length + written.length };
        return { name: (0,_lockfiles_js__WEBPACK_IMPORTED_MODULE_2__.pythonName)(name), kind, written, dialect: "python", span };
    }));
}
function requirementsIn(fileName, text) {
    if (fileName === "package.json")
        return ofNpm((0,_leaves_js__WEBPACK_IMPORTED_MODULE_1__.leavesOf)("json", text));
    return (fileName === "Cargo.toml" ? ofCargo : ofPython)((0,_leaves_js__WEBPACK_IMPORTED_MODULE_1__.leavesOf)("toml", text));
}


/***/ }),

/***/ 5279:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uq: () => (/* binding */ openText),
/* harmony export */   ct: () => (/* binding */ applyEdits),
/* harmony export */   uz: () => (/* binding */ splitLines),
/* harmony export */   vN: () => (/* binding */ lineEndOf)
/* harmony export */ });
function openText(content) {
    const bytes = Buffer.from(content);
    const startsWith = (...mark) => mark.every((byte, index) => bytes[index] === byte);
    if (bytes.length % 2 === 0 && (startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff))) {
        const order = (buffer) => (bytes[0] === 0xfe ? Buffer.from(buffer).swap16() : buffer);
        return {
            text: order(bytes).toString("utf16le", 2),
            encode: (text) => order(Buffer.from(`\uFEFF${text}`, "utf16le")),
        };
    }
    const mark = startsWith(0xef, 0xbb, 0xbf) ? "\uFEFF" : "";
    const text = bytes.toString().slice(mark.length);
    if (Buffer.from(mark + text).equals(bytes))
        return { text, encode: (edited) => Buffer.from(mark + edited) };
    // Read as Latin-1, the bytes of any legacy code page come back as they were. New text that does not fit becomes entities.
    const fit = (edited) => edited.replace(/[^\0-\xff]/gu, (character) => `&#${character.codePointAt(0) ?? 0};`);
    return { text: bytes.toString("latin1"), encode: (edited) => Buffer.from(fit(edited), "latin1") };
}
function applyEdits(text, edits) {
    let result = "";
    let done = 0;
    for (const edit of edits.toSorted((left, right) => left.start - right.start)) {
        if (edit.start < done)
            continue;
        result += text.slice(done, edit.start) + edit.text;
        done = edit.end;
    }
    return result + text.slice(done);
}
function lineEndOf(text) {
    return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}
/** Each line with its own line end. */
function splitLines(text) {
    return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}


/***/ })

};
