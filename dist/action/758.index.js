export const id = 758;
export const ids = [758,59];
export const modules = {

/***/ 2402:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ Drafts)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_text_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5279);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7700);
/* harmony import */ var _support_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7719);
/* harmony import */ var _support_read_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3266);






/** Edits to the work tree, kept in memory until all are known to be possible. Files go by absolute path. */
class Drafts {
    root;
    drafts = new Map();
    written = [];
    constructor(root) {
        this.root = root;
    }
    /** All that was edited, also where the edit changed nothing because an earlier step had made it. */
    get files() {
        return [...this.drafts.keys()];
    }
    get changed() {
        return [...this.drafts].filter(([, { file, text }]) => text !== file.text).map(([name]) => name);
    }
    nameOf(file) {
        return (0,_support_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativeName */ .I)(this.root, file);
    }
    /** `change` gets the file's text, undefined if it does not exist, and returns the new text or undefined to leave it. */
    async edit(given, change) {
        // Git would commit the link, and not the file that it leads to.
        const name = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().realpath(given).catch(() => given);
        const known = this.drafts.get(name);
        const original = known ? known.original : (0,_support_read_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readIfThere */ .q)(name);
        const file = known?.file ?? (0,_files_text_file_js__WEBPACK_IMPORTED_MODULE_5__/* .openText */ .Uq)(original ?? new Uint8Array());
        let text;
        try {
            text = change(known?.text ?? (original && file.text));
        }
        catch (cause) {
            if (cause instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ReleaseError */ .K2)
                throw cause;
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ReleaseError */ .K2(`Cannot edit ${this.nameOf(name)}: ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause).trim()}.`, "Correct the file. Nothing was written.", { cause });
        }
        if (text === undefined)
            return;
        if (/^\.\.\/|^\.git\//.test(this.nameOf(name)))
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ReleaseError */ .K2(`${given} is outside the work tree.`, "Name only files of this repository.");
        this.drafts.set(name, { original, file, text });
    }
    async write() {
        for (const [name, { file, text }] of this.drafts) {
            if (text === file.text)
                continue;
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(name), { recursive: true });
            this.written.push(name);
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().writeFile(name, file.encode(text));
        }
    }
    /** From now on there is nothing to undo. */
    keep() {
        this.written.length = 0;
    }
    async undo() {
        for (const name of this.written.splice(0)) {
            const { original } = this.drafts.get(name) ?? {};
            await (original ? node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().writeFile(name, original) : node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(name, { force: true }));
        }
    }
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

/***/ 8059:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ get),
/* harmony export */   t: () => (/* binding */ send)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_http_client__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4942);


const RETRY_SECONDS = [1, 2];
/** One request, through the environment's proxy if it names one. Throws only if no answer came. */
async function send(address, request = {}) {
    const { method = "GET", body, timeoutSeconds = 30, maxBytes = 256 * 1024 * 1024, followsRedirects = true } = request;
    const url = new URL(address);
    const login = url.username &&
        Buffer.from(`${decodeURIComponent(url.username)}:${decodeURIComponent(url.password)}`).toString("base64");
    url.username = url.password = "";
    const client = new _actions_http_client__WEBPACK_IMPORTED_MODULE_1__/* .HttpClient */ .Qq("release-action", [], {
        socketTimeout: timeoutSeconds * 1000,
        allowRedirects: followsRedirects,
        maxRedirects: 5,
    });
    const { message } = await client.request(method, url.href, body ?? null, {
        ...(login && { authorization: `Basic ${login}` }),
        ...request.headers,
    });
    const timer = setTimeout(() => message.destroy(new Error("timed out")), timeoutSeconds * 1000);
    try {
        const chunks = [];
        let size = 0;
        for await (const chunk of message) {
            chunks.push(chunk);
            if ((size += chunk.length) > maxBytes)
                break;
        }
        return { status: message.statusCode ?? 0, headers: message.headers, body: Buffer.concat(chunks) };
    }
    finally {
        clearTimeout(timer);
    }
}
/** A GET, tried again when the server is down for a moment. */
async function get(address, request = {}) {
    for (const seconds of RETRY_SECONDS) {
        const answer = await send(address, request).catch(() => undefined);
        if (answer && answer.status < 500 && answer.status !== 429)
            return answer;
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(seconds * 1000);
    }
    return send(address, request);
}


/***/ })

};
