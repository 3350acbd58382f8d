export const id = 895;
export const ids = [895];
export const modules = {

/***/ 7895:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  backtest: () => (/* binding */ backtest_backtest)
});

// EXTERNAL MODULE: ./src/history/read-history.ts + 4 modules
var read_history = __webpack_require__(9952);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/plan/graph.ts
var plan_graph = __webpack_require__(9619);
// EXTERNAL MODULE: ./src/plan/plan-release.ts + 6 modules
var plan_release = __webpack_require__(6447);
// EXTERNAL MODULE: ./src/plan/versions.ts
var versions = __webpack_require__(3390);
;// CONCATENATED MODULE: ./src/plan/backtest.ts





/** The tags that existed when this one was made: those on its ancestors and on older commits, and lower ones on its own. */
function tagsBefore({ graph, commits, tags }, release, own) {
    const ancestors = (0,plan_graph/* reachableFrom */.im)(graph, [release.sha]);
    const timeOf = (sha) => commits.get(sha)?.committedAt ?? Infinity;
    const lowerHere = new Set(own.filter((tag) => tag.sha === release.sha && tag.semver.compare(release.semver) < 0).map(({ name }) => name));
    return tags.filter(({ name, sha }) => sha === release.sha ? lowerHere.has(name) : ancestors.has(sha) || timeOf(sha) < timeOf(release.sha));
}
function planAt(history, packages, release, own) {
    // Branches come and go, but the version tells what kind of branch made it.
    const branches = [{ matches: () => true, prerelease: (0,versions/* counterOf */.Yy)(release)?.channel }];
    const then = { ...history, head: release.sha, branch: "its branch", tags: tagsBefore(history, release, own) };
    try {
        return (0,plan_release/* planRelease */.F)(then, packages.map((each) => ({ ...each, branches, byPullRequest: false })));
    }
    catch (error) {
        if (error instanceof errors/* ReleaseError */.K2)
            return error;
        throw error;
    }
}
function compare({ name }, release, plan) {
    const decision = plan instanceof errors/* ReleaseError */.K2 ? undefined : plan.find((each) => each.package.name === name);
    const planned = decision?.pending ? decision.version : null;
    const reason = plan instanceof errors/* ReleaseError */.K2 ? (0,errors/* problemOf */.Zw)(plan) : decision?.reason;
    const matches = planned !== null && (0,versions/* compareVersions */.Zy)(planned, release.version) === 0;
    return { package: name, tag: release.name, published: release.version, planned, matches, reason: reason ?? "" };
}
/** Runs the planner at each past release, lowest version first. The history must hold every tag's commits. */
function backtest(history, packages) {
    const releases = packages.flatMap((settings) => {
        const own = (0,versions/* versionTags */.OP)(history.tags, settings.tagFormat).filter(({ sha }) => history.graph.has(sha));
        const byCommit = (0,collections/* groupBy */.$z)(own, ({ sha }) => sha);
        return own.toReversed().map((release) => ({ settings, release, here: byCommit.get(release.sha) ?? [] }));
    });
    // Packages that were released together are planned together.
    const occasions = (0,collections/* groupBy */.$z)(releases, ({ release, here }) => here.length > 1 ? release.name : `${release.sha} ${(0,versions/* counterOf */.Yy)(release)?.channel ?? ""}`);
    const trials = new Map();
    for (const together of occasions.values()) {
        const [{ release, here }] = together;
        const plan = planAt(history, packages, release, here);
        for (const each of together)
            trials.set(each, compare(each.settings, each.release, plan));
    }
    return releases.flatMap((each) => trials.get(each) ?? []);
}

// EXTERNAL MODULE: ./src/modes/plan.ts + 1 modules
var plan = __webpack_require__(685);
;// CONCATENATED MODULE: ./src/modes/backtest.ts



/** Plans each past release with today's config, from one reading of the history. */
async function backtest_backtest(opened) {
    const { session, refs } = await (0,plan/* lookAround */.h3)(opened);
    return backtest(await (0,read_history/* readWholeHistory */.w)(session, refs, session.packages), session.packages);
}


/***/ })

};
