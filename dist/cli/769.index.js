export const id = 769;
export const ids = [769];
export const modules = {

/***/ 8593:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ addChangelogEntry),
/* harmony export */   _: () => (/* binding */ CHANGELOG_TITLE)
/* harmony export */ });
/* harmony import */ var _plan_prose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1240);
/* harmony import */ var _text_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5279);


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
    const lines = (0,_plan_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .readLines */ .S)(text).map(({ prose }) => prose);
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
    const text = existing.trim() === "" ? CHANGELOG_TITLE.replace("\n", (0,_text_file_js__WEBPACK_IMPORTED_MODULE_1__/* .lineEndOf */ .vN)(existing)) : existing;
    const headings = releaseHeadings(text);
    if (headings.some((heading) => namesVersion(heading, version)))
        return existing;
    const lines = (0,_text_file_js__WEBPACK_IMPORTED_MODULE_1__/* .splitLines */ .uz)(text);
    // With no release yet, link definitions at the end of the file stay at the end.
    let at = headings[0]?.line ?? lines.findLastIndex((line) => !/^(?:\[[^\]]+\]: .*)?\s*$/.test(line)) + 1;
    if (!headings[0])
        while (lines[at]?.trim() === "")
            at += 1;
    // Some tools put an anchor on the line above each heading.
    const anchor = lines.slice(0, at).findLastIndex((line) => line.trim() !== "");
    if (headings[0] && /^<a (?:name|id)=[^<>]*><\/a>\s*$/.test(lines[anchor] ?? ""))
        at = anchor;
    const end = (0,_text_file_js__WEBPACK_IMPORTED_MODULE_1__/* .lineEndOf */ .vN)(text);
    const [before, after] = [lines.slice(0, at).join(""), lines.slice(at).join("")];
    const gap = at === 0 || lines[at - 1]?.trim() === "" ? "" : /[\r\n]$/.test(before) ? end : end + end;
    return `${before}${gap}${entry.trimEnd().replaceAll("\n", end)}${end}${after && end}${after}`;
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


/***/ }),

/***/ 7150:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   changelog: () => (/* binding */ changelog)
/* harmony export */ });
/* harmony import */ var _files_changelog_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8593);
/* harmony import */ var _history_read_history_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9952);
/* harmony import */ var _plan_graph_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9619);
/* harmony import */ var _plan_plan_release_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6447);
/* harmony import */ var _plan_versions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3390);
/* harmony import */ var _render_changelog_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6326);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7700);
/* harmony import */ var _support_suggest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9281);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(685);









/** A whole changelog, from the releases that the checkout contains. */
async function changelog(opened, name) {
    const { session, refs } = await (0,_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .lookAround */ .h3)(opened);
    const { packages } = session;
    const settings = name === undefined && packages.length === 1 ? packages[0] : packages.find((each) => each.name === name);
    if (!settings) {
        const hint = (0,_support_suggest_js__WEBPACK_IMPORTED_MODULE_5__/* .didYouMean */ .a)(name ?? "", packages.map((each) => each.name));
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(name ? `There is no package "${name}".` : "There are several packages.", `${hint}Name one: release-action changelog NAME`);
    }
    const history = await (0,_history_read_history_js__WEBPACK_IMPORTED_MODULE_0__/* .readWholeHistory */ .w)(session, refs, packages);
    const contained = (0,_plan_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .reachableFrom */ .im)(history.graph, [history.head]);
    const entries = (0,_plan_versions_js__WEBPACK_IMPORTED_MODULE_3__/* .versionTags */ .OP)(history.tags, settings.tagFormat)
        .filter(({ sha }) => contained.has(sha))
        .flatMap(({ name: tag, sha }) => {
        const request = {
            existing: new Map([[settings.name, { tag, pending: false }]]),
            hold: "only the notes were asked for",
        };
        const own = (0,_plan_plan_release_js__WEBPACK_IMPORTED_MODULE_2__/* .planRelease */ .F)({ ...history, head: sha }, packages, request).filter((decision) => decision.package === settings);
        return (0,_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .toOutcome */ .KA)(history, own).packages.map((each) => (0,_render_changelog_js__WEBPACK_IMPORTED_MODULE_7__/* .renderChangelogEntry */ .v)(each, history.commits.get(sha)?.committedAt ?? 0));
    });
    return [_files_changelog_js__WEBPACK_IMPORTED_MODULE_8__/* .CHANGELOG_TITLE */ ._, ...entries].join("\n").trimEnd();
}


/***/ }),

/***/ 6326:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ renderChangelogEntry)
/* harmony export */ });
/** `seconds` since 1970 give the date. */
function renderChangelogEntry({ decision, notes }, seconds) {
    return `## ${decision.version} (${new Date(seconds * 1000).toISOString().slice(0, 10)})\n\n${notes.full}\n`;
}


/***/ })

};
