export const id = 918;
export const ids = [918];
export const modules = {

/***/ 892:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ writeOnce)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2106);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7700);
/* harmony import */ var _support_retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9529);




/**
 * Makes a write happen once. After a lost answer or a clash with another run, only the remote knows what happened, so
 * `look` asks it before `write` is tried again.
 */
async function writeOnce(log, write, look) {
    for (let attempt = 0;; attempt += 1) {
        try {
            return await write();
        }
        catch (error) {
            if (!(0,_host_host_js__WEBPACK_IMPORTED_MODULE_1__/* .failedAs */ .C)(error, "unsure", "conflict"))
                throw error;
            const seconds = _support_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .RETRY_SECONDS */ .t[attempt];
            if (error.kind === "unsure")
                log.info(`${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .problemOf */ .Zw)(error)} Checking whether it took effect.`);
            // A write whose answer was lost may still be on its way to being visible.
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(error.kind === "conflict" && attempt === 0 ? 0 : (seconds ?? 1) * 1000);
            const found = await look(error.kind === "unsure" ? "unsure" : "conflict");
            if (found !== undefined)
                return found;
            if (seconds === undefined)
                throw error;
        }
    }
}


/***/ }),

/***/ 291:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ keepComment)
/* harmony export */ });
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9886);
/* harmony import */ var _ensure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(892);


/** Makes sure that the item has exactly one comment of ours that starts with the marker. `bodyFor` gets what it says now. */
async function keepComment(discussions, item, marker, bodyFor, log) {
    const own = () => discussions.ownComments(item, marker);
    let comments = await own();
    if (comments.length === 0) {
        await (0,_ensure_js__WEBPACK_IMPORTED_MODULE_0__/* .writeOnce */ .F)(log, () => discussions.comment(item, bodyFor(undefined)), async () => (await own())[0]);
        // Opening a pull request with a label starts two runs at once, and both may have found no comment.
        comments = await own();
    }
    const [kept, ...doubles] = comments;
    const body = bodyFor(kept?.body);
    const isCurrent = (comment) => (0,_support_words_js__WEBPACK_IMPORTED_MODULE_1__/* .isStoredAs */ .SZ)(comment.body, body);
    if (kept && !isCurrent(kept))
        await (0,_ensure_js__WEBPACK_IMPORTED_MODULE_0__/* .writeOnce */ .F)(log, () => discussions.editComment(kept, body), async () => (await own()).find(isCurrent));
    for (const double of doubles)
        await discussions.deleteComment(double);
}


/***/ }),

/***/ 7918:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  previewBranch: () => (/* binding */ previewBranch),
  previewEvent: () => (/* binding */ previewEvent)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/apply/keep-comment.ts
var keep_comment = __webpack_require__(291);
;// CONCATENATED MODULE: ./src/git/merging.ts
/** The files in which two commits conflict, found without work tree, index or refs. Undefined if git cannot tell. */
async function findConflicts(git, base, head) {
    const args = ["merge-tree", "--write-tree", "--name-only", "--no-messages", "-z", base, head];
    const { exitCode, stdout } = await git.attempt(args, { fetchContents: true });
    const [tree, ...files] = stdout.toString().split("\0").filter(Boolean);
    return tree && (exitCode === 0 || exitCode === 1) ? files : undefined;
}
/** The commits of `head` that a rebase onto `base` keeps: not the empty ones, and not those that the base has already. */
async function keptByRebase(git, base, head) {
    const options = ["--cherry-pick", "--right-only", "--no-merges", "--full-history"];
    return git.lines(["rev-list", ...options, `${base}...${head}`, "--", "."], { fetchContents: true });
}
/** The files, among those that match, that `side` changed since it parted from `other`. */
async function changedOnSide(git, side, other, patterns) {
    const { stdout } = await git.attempt([
        "diff",
        "--name-only",
        "--no-renames",
        "-z",
        `${other}...${side}`,
        "--",
        ...patterns,
    ]);
    return stdout.toString().split("\0").filter(Boolean);
}

// EXTERNAL MODULE: ./src/history/read-history.ts + 4 modules
var read_history = __webpack_require__(9952);
// EXTERNAL MODULE: ./src/history/read-issues.ts
var read_issues = __webpack_require__(4415);
// EXTERNAL MODULE: ./src/host/host.ts
var host_host = __webpack_require__(2106);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/plan/bump.ts
var bump = __webpack_require__(2427);
// EXTERNAL MODULE: ./src/plan/entries.ts
var entries = __webpack_require__(5651);
// EXTERNAL MODULE: ./src/plan/grammar.ts + 7 modules
var grammar = __webpack_require__(5339);
// EXTERNAL MODULE: ./src/plan/labels.ts
var plan_labels = __webpack_require__(3848);
// EXTERNAL MODULE: ./src/plan/parse-message.ts
var parse_message = __webpack_require__(8726);
// EXTERNAL MODULE: ./src/plan/simulate-merge.ts
var simulate_merge = __webpack_require__(860);
;// CONCATENATED MODULE: ./src/plan/levers.ts



const USUAL_LABELS = { major: "major", minor: "minor", patch: "patch", skip: "skip-release" };
/** The usual beginnings under the built-in conventions. Those that the package's own does not read are never offered. */
const PREFIX_SETS = [
    ["feat!:", "feat:", "fix:", "chore:"],
    [":boom:", ":sparkles:", ":bug:", ":memo:"],
    ["Breaking:", "New:", "Fix:", "Chore:"],
    ["[[FEAT]]", "[[FIX]]", "[[CHORE]]"],
    ["[FEATURE beta]", "[BUGFIX beta]", "[DOC beta]"],
];
function labelLevers({ labels: names }, pullRequest, works) {
    if (!names)
        return { label: undefined, labels: [] };
    const counts = (label) => !(0,plan_labels/* describesDependency */.w)(label, pullRequest.author);
    const offers = Object.entries(USUAL_LABELS).flatMap(([level, usual]) => (names[level] ?? [usual, `semver:${usual}`]).find(counts) ?? []);
    const labels = offers.filter((label) => works({ ...pullRequest, labels: [label] }));
    return { label: (0,plan_labels/* decidingLabel */.Y)(pullRequest.labels.filter(counts), names)?.label, labels };
}
/** `differs` tells whether a changed history and proposal would release something else. */
function findLevers(base, proposal, settings, differs) {
    const { pullRequest } = proposal;
    const read = (prefix) => (0,parse_message/* parseMessage */.v)(`${prefix} x`, null, settings.grammar);
    const understood = (set) => new Set(set.map((prefix) => read(prefix).says?.bump ?? "none")).size;
    const best = PREFIX_SETS.reduce((winner, set) => (understood(set) > understood(winner) ? set : winner));
    const prefixes = best.filter((prefix) => read(prefix).says);
    const works = (changed) => differs(base, { ...proposal, pullRequest: changed });
    const titlePrefixes = pullRequest ? prefixes.filter((prefix) => works({ ...pullRequest, title: `${prefix} x` })) : [];
    const reworded = (prefix) => {
        const commits = (0,simulate_merge/* proposedCommits */.LA)(base, proposal).map((commit) => [commit.sha, { ...commit, message: `${prefix} x` }]);
        return { ...base, commits: new Map([...base.commits, ...commits]) };
    };
    return {
        ...(pullRequest ? labelLevers(settings, pullRequest, works) : { label: undefined, labels: [] }),
        titlePrefixes,
        messagePrefixes: titlePrefixes.length > 0 ? [] : prefixes.filter((prefix) => differs(reworded(prefix), proposal)),
    };
}

// EXTERNAL MODULE: ./src/plan/plan-release.ts + 6 modules
var plan_release = __webpack_require__(6447);
;// CONCATENATED MODULE: ./src/plan/plan-preview.ts








function forecast(base, proposal, method, packages, request) {
    const { history, landed } = (0,simulate_merge/* simulateMerge */.HL)(base, proposal, method);
    let decisions;
    try {
        decisions = (0,plan_release/* planRelease */.F)(history, packages, request);
    }
    catch (failure) {
        if (!(failure instanceof errors/* ReleaseError */.K2))
            throw failure;
        return { method, decisions: [], failure, own: [], verdict: undefined, isStated: true };
    }
    const own = decisions
        .flatMap(({ changes }) => changes)
        .filter(({ commits }) => commits.some((sha) => landed.has(sha)));
    const namesVersion = (0,entries/* entriesOf */.Mc)(history, [...landed], grammar/* CONVENTIONAL */.XI).some(({ message }) => message.releaseAs.length > 0);
    for (const decision of decisions) {
        if (decision.release !== "none")
            decision.sha = null;
        decision.ignored = decision.ignored.filter(({ commits }) => method !== "merge" || !commits.includes(history.head));
        for (const item of [...decision.changes, ...decision.ignored])
            item.commits = (0,collections/* unique */.Am)(item.commits.map(simulate_merge/* originOf */.yv));
    }
    const stated = own.filter((change) => change.stated);
    const verdict = (0,bump/* strongest */.yX)([...stated, ...own]);
    return {
        method,
        decisions,
        failure: undefined,
        own,
        verdict,
        isStated: own.length === 0 || stated.length > 0 || namesVersion,
    };
}
/** Plans on the base as it will be after the merge, once for each method. The first method is the one that counts. */
function planPreview(base, proposal, [method, ...others], packages, { mustState, ...request }) {
    const chosen = forecast(base, proposal, method, packages, request);
    const gist = ({ decisions, isStated }) => `${decisions.map(({ version, pending }) => pending && version).join()} ${String(isStated || chosen.isStated || !mustState)}`;
    const differs = (history, changed) => gist(forecast(history, changed, method, packages, request)) !== gist(chosen);
    const levers = findLevers(base, proposal, packages[0], differs);
    const forecasts = [chosen, ...others.map((other) => forecast(base, proposal, other, packages, request))];
    return { chosen, forecasts, levers };
}

// EXTERNAL MODULE: ./src/render/advice.ts
var advice = __webpack_require__(4614);
// EXTERNAL MODULE: ./src/render/markers.ts
var markers = __webpack_require__(6327);
// EXTERNAL MODULE: ./src/render/notes.ts + 1 modules
var notes = __webpack_require__(1153);
// EXTERNAL MODULE: ./src/render/preview.ts
var preview = __webpack_require__(2500);
// EXTERNAL MODULE: ./src/support/paths.ts
var paths = __webpack_require__(7719);
// EXTERNAL MODULE: ./src/modes/plan.ts + 1 modules
var plan = __webpack_require__(685);
// EXTERNAL MODULE: ./src/git/refs.ts
var git_refs = __webpack_require__(8568);
// EXTERNAL MODULE: ./src/support/suggest.ts
var suggest = __webpack_require__(9281);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
;// CONCATENATED MODULE: ./src/modes/proposal.ts






async function withLabels({ host, packages }, { number, title, body }) {
    if (!host || packages.every(({ labels, byPullRequest }) => labels === false && !byPullRequest)) {
        return { number, title, body, author: null, labels: [], closes: [] };
    }
    const [found] = (await host.tracker.lookUp([number], "pull-request")).pullRequests;
    if (found)
        return found;
    throw new errors/* ReleaseError */.K2(`Cannot read the labels of pull request #${number}.`, 'The token needs "pull-requests: read".');
}
async function tipOf({ git }, refs, base) {
    const tip = refs.branches.get(base) ?? (await (0,git_refs/* resolveCommit */.WL)(git, `refs/heads/${base}`));
    if (tip)
        return tip;
    const hint = (0,suggest/* didYouMean */.a)(base, [...refs.branches.keys()]);
    throw new errors/* UsageError */.eb(`The base branch "${base}" does not exist.`, `${hint}Name the branch to merge into with --base.`);
}
/** The event's pull request as it is now, so that a re-run is current. Text says why there is none. */
async function eventSubject(session, host, refs) {
    const { trigger } = session.run;
    const [number] = trigger.kind === "pull-request"
        ? [trigger.number]
        : trigger.kind === "hold" && trigger.source
            ? await host.pullRequests.from(trigger.source)
            : [];
    if (number === undefined)
        return "no open pull request is at the commit that the triggering run tested";
    const open = await host.pullRequests.open(number);
    if (!open)
        return `pull request #${number} is no longer open`;
    return { ...open, pullRequest: await withLabels(session, open), baseTip: await tipOf(session, refs, open.base) };
}
/** The checked-out branch, with its pull request if it has one and there is a token. */
async function branchSubject(session, refs, askedBase) {
    const { host, checkout, repository, options } = session;
    const remotePrefix = `${checkout.remote?.name ?? "origin"}/`;
    const isRemoteName = askedBase?.startsWith(remotePrefix) && !refs.branches.has(askedBase);
    const asked = isRemoteName ? askedBase?.slice(remotePrefix.length) : askedBase;
    const upstream = checkout.config.get(`branch.${checkout.branch ?? ""}.merge`)?.replace(/^refs\/heads\//, "");
    // A new branch often tracks the base that it was cut from.
    const branch = options.branch ?? (upstream && ![asked, refs.defaultBranch].includes(upstream) ? upstream : checkout.branch);
    let open;
    for (const number of host && repository && branch
        ? await host.pullRequests.from({ slug: repository.slug, branch })
        : []) {
        const found = await host?.pullRequests.open(number);
        if (found?.base === (asked ?? found?.base))
            open ??= found;
    }
    const usual = refs.branches.has("master") && !refs.branches.has("main") ? "master" : "main";
    const base = asked ?? open?.base ?? refs.defaultBranch ?? usual;
    return {
        base,
        baseTip: await tipOf(session, refs, base),
        head: checkout.head,
        pullRequest: open ? await withLabels(session, open) : null,
        settings: open?.settings ?? simulate_merge/* DEFAULT_MERGE_SETTINGS */.ZF,
        conflicts: undefined,
    };
}
/** An error that names the files in which a local branch conflicts with its base, if it does. */
async function localConflicts({ git, log }, { base, baseTip, head }) {
    const files = await findConflicts(git, baseTip, head);
    if (!files)
        log.warn("Conflicts were not looked for: that takes git 2.38 or newer, and a common ancestor.");
    if (!files?.length)
        return undefined;
    return new errors/* ReleaseError */.K2(`This branch conflicts with ${base} in ${(0,words/* listOfFiles */.dX)(files)}.`, `Merge or rebase on ${base} to resolve that.`);
}

// EXTERNAL MODULE: ./src/modes/requirements.ts
var requirements = __webpack_require__(497);
;// CONCATENATED MODULE: ./src/modes/preview.ts


















function methodsFor({ config, log }, history, subject) {
    const wanted = config.preview.mergeMethod;
    // Several commits are squashed under the pull request's title, which a bare branch does not have yet.
    const hasTitle = subject.pullRequest !== null || (0,simulate_merge/* ordinary */.rS)((0,simulate_merge/* proposedCommits */.LA)(history, subject)).length < 2;
    if (!hasTitle)
        log.info("There is no pull request yet, so its commits decide. A squash would go by its title.");
    const usual = subject.pullRequest ? [...subject.settings.methods] : ["merge"];
    const [first = "merge", ...rest] = new Set([...(wanted ? [wanted] : []), ...usual].filter((each) => hasTitle || each !== "squash"));
    return [first, ...rest];
}
async function problemsOf(session, subject, method) {
    const { git, checkout, run, options } = session;
    const { base, baseTip, head, settings } = subject;
    const unsupported = (0,requirements/* unsupportedRemark */.m8)(session);
    // Only a pull_request run checks out the merge, and so has the config as it will be.
    const unseen = run.trusted
        ? [head, baseTip]
        : checkout.head === head
            ? [baseTip, head]
            : undefined;
    const file = (0,paths/* relativeName */.I)(checkout.root, external_node_path_default().resolve(checkout.folder, options.config.file ?? ".github/release-action.*"));
    const changed = unseen ? await changedOnSide(git, unseen[0], unseen[1], [file]) : [];
    return [
        ...(unsupported ? [unsupported] : []),
        ...(subject.conflicts ? [`This pull request conflicts with ${base}.`] : []),
        ...(settings.methods.includes(method)
            ? []
            : [`preview.mergeMethod is ${method}, which the repository does not allow.`]),
        ...changed.map((name) => `${name} has changes on ${run.trusted ? "this branch" : base} that this preview does not use, and the release will.`),
    ];
}
async function forecastFor(session, refs, subject) {
    const { packages, host, options, config, git } = session;
    const { base, baseTip, head, pullRequest } = subject;
    const scope = {
        head: baseTip,
        branch: base,
        facts: session.facts,
        published: session.published,
        refs,
        packages,
        proposal: head,
    };
    const read = await (0,read_history/* readHistory */.L)(session, scope);
    const methods = methodsFor(session, read, subject);
    const merged = methods.map((method) => (0,simulate_merge/* simulateMerge */.HL)(read, subject, method).history);
    const history = host && read.issues ? { ...read, issues: await (0,read_issues/* readIssues */.x)(host.tracker, merged) } : read;
    const kept = methods.includes("rebase") ? await keptByRebase(git, baseTip, head) : [];
    const files = config.packages.length > 0 ? await changedOnSide(git, head, baseTip, []) : undefined;
    const rebased = kept.length > 0 ? new Set(kept) : undefined;
    const planned = planPreview(history, { ...subject, rebased, files, isFirstParent: config.firstParent }, methods, packages, {
        ...options.overrides,
        mustState: config.preview.requireBump,
    });
    const outcome = (0,plan/* toOutcome */.KA)({ ...history, head }, planned.chosen.decisions);
    for (const each of outcome.packages.filter(({ decision }) => decision.pending)) {
        // The commits that the notes will link to do not exist yet, and neither does the tag.
        const changes = each.decision.changes.map((change) => planned.chosen.own.includes(change) ? { ...change, commits: [] } : change);
        each.notes = (0,notes/* renderNotes */.I)({ ...each.decision, changes }, null, history.repository);
    }
    const problems = await problemsOf(session, subject, methods[0]);
    return {
        ...outcome,
        failure: planned.chosen.failure,
        preview: { ...planned, base, pullRequest, problems },
    };
}
function requireBump(preview) {
    if (preview.chosen.isStated)
        return undefined;
    const when = preview.chosen.method === "squash" ? " once it is squashed" : "";
    const problem = `No label or message says what this change releases${when}, and preview.requireBump asks for that.`;
    preview.problems.unshift(problem);
    const way = (0,advice/* advice */.v)(preview.levers, (text) => `"${text}"`);
    return new errors/* ReleaseError */.K2(problem, way ? `To say it, ${way}.` : "Switch labels or commits on in the config.");
}
/** Names a step by where its config comes from, so that editing the config file keeps the comment. */
function commentKey({ checkout, options: { config } }) {
    const folder = (0,paths/* relativeName */.I)(checkout.root, checkout.folder);
    const origin = [
        folder,
        config.file ?? "",
        config.inline?.trim() ?? "",
        config.layers?.map(({ value }) => value) ?? [],
    ];
    return (0,external_node_crypto_.createHash)("sha256").update(JSON.stringify(origin)).digest("hex").slice(0, 12);
}
async function comment(session, outcome) {
    const { host, log, run } = session;
    const { pullRequest } = outcome.preview;
    if (!host || !pullRequest)
        return;
    const key = commentKey(session);
    const body = (0,preview/* renderPreviewComment */.K2)(outcome.preview, outcome.packages, key);
    try {
        await (0,keep_comment/* keepComment */.X)(host.discussions, { kind: "pull-request", number: pullRequest.number }, (0,markers/* previewMarker */.fh)(key), () => body, log);
    }
    catch (error) {
        if (!(error instanceof host_host/* HostError */.d))
            throw error;
        const isExpected = error.kind === "denied" && run.trigger.kind === "pull-request" && run.trigger.isReadOnly;
        if (isExpected)
            outcome.remarks.push("Forks and Dependabot get a read-only token, so the preview is in the job summary only.");
        else
            log.warn(`The preview is in the job summary only. ${error.message}`);
    }
}
/** Plans as if the event's pull request were merged. Only a real `preview` comments and enforces `requireBump`. */
async function previewEvent(opened, host, isPreviewMode) {
    const { session, refs } = await (0,plan/* lookAround */.h3)(opened);
    const { config, checkout, options } = session;
    const subject = await eventSubject(session, host, refs);
    if (typeof subject === "string") {
        return (await (0,plan/* planTarget */.hB)(session, refs, { head: checkout.head, branch: checkout.branch, hold: subject }, "plan"))
            .outcome;
    }
    const outcome = await forecastFor(session, refs, subject);
    if (!isPreviewMode)
        return { ...outcome, remarks: ["An open pull request never releases."] };
    if (config.preview.requireBump)
        outcome.failure ??= requireBump(outcome.preview);
    if (config.preview.comment && !options.dryRun)
        await comment(session, outcome);
    return outcome;
}
/** Plans as if the checked-out branch were merged, and leaves work tree, index and refs alone. */
async function previewBranch(opened, base) {
    const { session, refs } = await (0,plan/* lookAround */.h3)(opened);
    const subject = await branchSubject(session, refs, base);
    const outcome = await forecastFor(session, refs, subject);
    outcome.failure ??= await localConflicts(session, subject);
    if (session.config.preview.requireBump)
        outcome.failure ??= requireBump(outcome.preview);
    return outcome;
}


/***/ })

};
