export const id = 305;
export const ids = [305];
export const modules = {

/***/ 305:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderBacktest: () => (/* binding */ renderBacktest)
/* harmony export */ });
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9886);

function renderBacktest(trials, tagFormat) {
    if (trials.length === 0)
        return `There are no releases to try: no tag has the form ${tagFormat}.`;
    const width = trials.reduce((widest, { tag }) => Math.max(widest, tag.length), "Published".length) + 2;
    const rows = trials.map(({ tag, planned, matches, reason }) => `${tag.padEnd(width)}${planned ?? "no release"}${matches ? "" : `  differs: ${reason}`}`);
    const same = trials.filter(({ matches }) => matches).length;
    return [
        `${"Published".padEnd(width)}Planned`,
        ...rows,
        "",
        `${same} of ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(trials.length, "release")} would have had the same version.`,
    ].join("\n");
}


/***/ })

};
