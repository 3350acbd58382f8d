export const id = 809;
export const ids = [809];
export const modules = {

/***/ 809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   builtIn: () => (/* binding */ builtIn)
/* harmony export */ });
/* harmony import */ var conventional_changelog_angular__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(625);
/* harmony import */ var conventional_changelog_atom__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2051);
/* harmony import */ var conventional_changelog_codemirror__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(886);
/* harmony import */ var conventional_changelog_ember__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7351);
/* harmony import */ var conventional_changelog_eslint__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7243);
/* harmony import */ var conventional_changelog_express__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4286);
/* harmony import */ var conventional_changelog_jquery__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8034);
/* harmony import */ var conventional_changelog_jshint__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7686);
/* harmony import */ var gitmojis__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2681);
/* harmony import */ var _plan_grammar_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5339);










const PRESETS = { angular: conventional_changelog_angular__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A, atom: conventional_changelog_atom__WEBPACK_IMPORTED_MODULE_4__/* ["default"] */ .A, codemirror: conventional_changelog_codemirror__WEBPACK_IMPORTED_MODULE_5__/* ["default"] */ .A, ember: conventional_changelog_ember__WEBPACK_IMPORTED_MODULE_6__/* ["default"] */ .A, eslint: conventional_changelog_eslint__WEBPACK_IMPORTED_MODULE_7__/* ["default"] */ .A, express: conventional_changelog_express__WEBPACK_IMPORTED_MODULE_8__/* ["default"] */ .A, jquery: conventional_changelog_jquery__WEBPACK_IMPORTED_MODULE_9__/* ["default"] */ .A, jshint: conventional_changelog_jshint__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A };
/** Keyboards differ in whether they add the selector that asks for an emoji's coloured form. */
const bare = (text) => text.replaceAll("\uFE0F", "");
function gitmoji() {
    return {
        options: {
            headerPattern: /^(:\w+:) *(?:\(([^()]*)\):? +)?(\S.*)$/,
            headerCorrespondence: ["emoji", "scope", "subject"],
        },
        rules: gitmojis__WEBPACK_IMPORTED_MODULE_2__/* .gitmojis */ .T.flatMap(({ code, semver }) => (semver ? (0,_plan_grammar_js__WEBPACK_IMPORTED_MODULE_3__/* .fieldRule */ .B4)("emoji", code, semver) : [])),
        normalize(header) {
            const found = gitmojis__WEBPACK_IMPORTED_MODULE_2__/* .gitmojis */ .T.find(({ emoji }) => bare(header).startsWith(bare(emoji)));
            return found ? `${found.code}${bare(header).slice(bare(found.emoji).length)}` : header;
        },
    };
}
/** The patterns are those of the published presets. */
function builtIn(name) {
    const preset = PRESETS[name];
    return preset
        ? { options: preset().parser, needsKnownType: name === "angular" }
        : gitmoji();
}


/***/ })

};
