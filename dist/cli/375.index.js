export const id = 375;
export const ids = [375,411];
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


/***/ })

};
