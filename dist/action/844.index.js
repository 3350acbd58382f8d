export const id = 844;
export const ids = [844,59];
export const modules = {

/***/ 844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   download: () => (/* binding */ download)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7700);
/* harmony import */ var _support_http_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8059);
/* harmony import */ var _parse_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3334);



/** A config from an https address. It is data and is never run, and no token is sent for it. */
async function download(url) {
    const fail = (why, cause) => {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`extends: cannot fetch ${url}: ${why}.`, "Check the address, or keep a copy of the file in the repository.", { cause });
    };
    const { status, body } = await (0,_support_http_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .J)(url, { maxBytes: _parse_data_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_CONFIG_BYTES */ .GW }).catch((cause) => fail((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause), cause));
    if (status !== 200)
        fail(`the server answered ${status}`);
    return (/\.jsonc?$/.test(new URL(url).pathname) ? _parse_data_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF : _parse_data_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .hN)((0,_parse_data_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeConfig */ .Fu)(body, url), url);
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
