export const id = 265;
export const ids = [265];
export const modules = {

/***/ 9265:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   notes: () => (/* binding */ notes)
/* harmony export */ });
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8568);
/* harmony import */ var _plan_versions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3390);
/* harmony import */ var _render_notes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1153);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7700);
/* harmony import */ var _support_suggest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9281);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9886);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(685);







/** A tag, a version, or anything else that git takes for a commit. */
async function resolve(session, refs, name) {
    const version = (0,_plan_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .cleanVersion */ .aH)(name);
    const spellings = [
        name,
        ...session.packages.flatMap(({ tagFormat }) => (version ? (0,_plan_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .formatTag */ ._3)(tagFormat, version) : [])),
    ];
    const [tag] = spellings.flatMap((spelling) => refs.tags.filter((each) => each.name === spelling));
    if (tag)
        return { head: tag.sha, tag: tag.name };
    const isFullHash = /^[0-9a-f]{40}$/.test(name);
    const head = (await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveCommit */ .WL)(session.git, name)) ?? refs.branches.get(name) ?? (isFullHash ? name : undefined);
    if (head)
        return { head };
    const hint = (0,_support_suggest_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .a)(name, [...refs.tags.map((each) => each.name), ...refs.branches.keys()]);
    const advice = session.checkout.wasShallow
        ? "This clone is shallow, so name an older commit by its tag or its full hash."
        : '"git tag" lists the releases.';
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`There is no tag, branch or commit "${name}".`, `${hint}${advice}`);
}
/** The notes of a release, or of the changes that a commit has since the release before it. */
async function notes(opened, name = "HEAD") {
    const { session, refs } = await (0,_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .lookAround */ .h3)(opened);
    const { head, tag } = await resolve(session, refs, name);
    const isNamed = session.packages.some(({ tagFormat }) => (0,_plan_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .versionTags */ .OP)(refs.tags, tagFormat).some((each) => each.name === tag));
    const existing = new Map(session.packages.flatMap((settings) => {
        const here = (0,_plan_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .versionTags */ .OP)(refs.tags.filter(({ sha }) => sha === head), settings.tagFormat);
        const own = here.find((each) => each.name === tag) ?? (isNamed ? undefined : (here.find(_plan_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .isStable */ .MQ) ?? here[0]));
        return own ? [[settings.name, { tag: own.name, pending: false }]] : [];
    }));
    const request = { existing, hold: "only the notes were asked for" };
    const { history, decisions } = await (0,_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .decide */ .LD)(session, refs, { head, branch: null }, request);
    const outcome = (0,_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .toOutcome */ .KA)(history, decisions);
    for (const each of outcome.packages.filter(({ decision }) => decision.release === "none")) {
        each.notes = each.tagNotes = (0,_render_notes_js__WEBPACK_IMPORTED_MODULE_2__/* .renderNotes */ .I)(each.decision, (0,_support_words_js__WEBPACK_IMPORTED_MODULE_6__/* .shortSha */ .Fu)(head), history.repository);
    }
    const isAsked = ({ decision }) => decision.release === "existing" || (!isNamed && decision.changes.length > 0);
    return outcome.packages.length > 1 ? { ...outcome, packages: outcome.packages.filter(isAsked) } : outcome;
}


/***/ })

};
