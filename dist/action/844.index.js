export const id = 844;
export const ids = [844];
export const modules = {

/***/ 844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   download: () => (/* binding */ download)
/* harmony export */ });
/* harmony import */ var _actions_http_client__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4942);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7700);
/* harmony import */ var _parse_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3334);



const TIMEOUT_SECONDS = 30;
/** A config from an https address. It is data and is never run, and no token is sent for it. */
async function download(url) {
    const client = new _actions_http_client__WEBPACK_IMPORTED_MODULE_0__/* .HttpClient */ .Qq("release-action", [], {
        socketTimeout: TIMEOUT_SECONDS * 1000,
        allowRetries: true,
        maxRetries: 2,
    });
    const chunks = [];
    try {
        const { message } = await client.get(url);
        const timer = setTimeout(() => message.destroy(new Error("timed out")), TIMEOUT_SECONDS * 1000).unref();
        let size = 0;
        for await (const chunk of message) {
            chunks.push(chunk);
            if ((size += chunk.length) > _parse_data_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_CONFIG_BYTES */ .GW)
                break;
        }
        clearTimeout(timer);
        if (message.statusCode !== 200)
            throw new Error(`the server answered ${message.statusCode ?? "nothing"}`);
    }
    catch (cause) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`extends: cannot fetch ${url}: ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause)}.`, "Check the address, or keep a copy of the file in the repository.", { cause });
    }
    return (/\.jsonc?$/.test(new URL(url).pathname) ? _parse_data_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF : _parse_data_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .hN)((0,_parse_data_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeConfig */ .Fu)(Buffer.concat(chunks), url), url);
}


/***/ })

};
