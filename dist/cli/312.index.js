export const id = 312;
export const ids = [312];
export const modules = {

/***/ 3312:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describeConfig: () => (/* binding */ describeConfig)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);

function printable(key, value) {
    if (key === "packages")
        return value.map(({ settings, ...entry }) => ({ ...entry, ...settings }));
    if (typeof value === "function")
        return "(a function)";
    return value instanceof RegExp ? String(value) : value;
}
/** The resolved config with its sources. As YAML it can be saved as a config file. */
function describeConfig({ config, layers, unsupported }, format) {
    const sources = ["the defaults", ...layers.map(({ source }) => source)];
    const json = JSON.stringify({ sources, unsupported, config }, printable, 2);
    if (format === "json")
        return json;
    const comments = [
        "Sources, weakest first:",
        ...sources.map((source) => `  ${source}`),
        ...unsupported.map((each) => `Not supported: ${each}`),
    ];
    return `${comments.map((line) => `# ${line.replaceAll("\n", " ")}\n`).join("")}${(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .As)(JSON.parse(json).config)}`.trimEnd();
}


/***/ })

};
