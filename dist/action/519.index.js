export const id = 519;
export const ids = [519];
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

/***/ 1620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ runHooks),
/* harmony export */   _: () => (/* binding */ runFailHooks)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _render_plan_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4976);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7700);
/* harmony import */ var _support_logger_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2847);
/* harmony import */ var _support_run_program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(244);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8567);








const TIMEOUT_SECONDS = 3 * 3600;
const BEFORE_THE_PUSH = "Nothing was pushed. Mend it, then run this again.";
const AFTER_THE_PUSH = "Mend it, then re-run this job, which runs the hook again.";
/** The variables are the only way in for what commits, pull requests and branches say. */
async function variablesFor(folder, outcome, each) {
    const [notes, plan] = [node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, "notes.md"), node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, "plan.json")];
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().writeFile(notes, each?.notes.full ?? "");
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().writeFile(plan, outcome ? [(0,_render_plan_json_js__WEBPACK_IMPORTED_MODULE_6__/* .renderPlanJson */ .u)(outcome), "\n"] : "");
    const { version = "", tag = "", channel, previousVersion, package: own } = each?.decision ?? {};
    return {
        RELEASE_VERSION: version,
        RELEASE_TAG: tag,
        RELEASE_CHANNEL: channel ?? "",
        RELEASE_PACKAGE: own?.name ?? "",
        RELEASE_PREVIOUS_VERSION: previousVersion ?? "",
        RELEASE_NOTES_FILE: notes,
        RELEASE_PLAN_FILE: plan,
    };
}
async function runHook(session, name, outcome, each, extra = {}) {
    const { config, folder } = each
        ? (0,_session_js__WEBPACK_IMPORTED_MODULE_5__/* .ownPackage */ .nl)(session, each.decision)
        : { config: session.config, folder: session.checkout.folder };
    if (config.hooks[name].length === 0)
        return;
    const { log, options } = session;
    const addresses = config.announce.webhooks.map(({ url }) => options.env[url]?.trim());
    const scratch = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdtemp(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(options.env.RUNNER_TEMP || node_os__WEBPACK_IMPORTED_MODULE_1___default().tmpdir(), "release-action-hook-"));
    try {
        const env = { ...(0,_session_js__WEBPACK_IMPORTED_MODULE_5__/* .environmentForUsers */ .tp)(session), ...(await variablesFor(scratch, outcome, each)), ...extra };
        for (const command of config.hooks[name]) {
            const title = `${name} hook${each && session.packages.length > 1 ? ` of ${each.decision.package.name}` : ""}`;
            log.info(`Running the ${title}: ${command}`);
            // Git for Windows brings bash, so one command serves on every system.
            const shell = process.platform === "win32" ? "bash" : "sh";
            const { ok, exitCode } = await (0,_support_run_program_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .m)(shell, ["-e", "-c", command], {
                cwd: folder,
                env,
                timeoutSeconds: TIMEOUT_SECONDS,
                onLine: (line) => log.relay((0,_support_logger_js__WEBPACK_IMPORTED_MODULE_7__/* .redact */ .E$)(line, addresses)),
            });
            const how = exitCode === null ? "was stopped, or ran for more than 3 hours" : `failed with exit code ${exitCode}`;
            if (!ok)
                throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ReleaseError */ .K2(`The ${title} ${how}: ${command}`, name === "verify" || name === "prepare" ? BEFORE_THE_PUSH : AFTER_THE_PUSH);
        }
    }
    finally {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(scratch, { recursive: true, force: true });
    }
}
/** Runs a hook for each of the packages, in its folder. */
async function runHooks(session, name, outcome, packages) {
    for (const each of packages)
        await runHook(session, name, outcome, each);
}
/** A failure of this hook must not hide the one that it was called for. */
async function runFailHooks(session, outcome, error) {
    const pending = outcome?.packages.filter(({ decision }) => decision.pending) ?? [];
    for (const each of pending.length > 0 ? pending : [undefined]) {
        const variables = { RELEASE_ERROR: session.log.redact((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)).slice(0, 10_000) };
        await runHook(session, "fail", outcome, each, variables).catch((own) => session.log.warn((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .problemOf */ .Zw)(own)));
    }
}


/***/ }),

/***/ 7900:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   build: () => (/* binding */ build),
/* harmony export */   commitFiles: () => (/* binding */ commitFiles),
/* harmony export */   draftFiles: () => (/* binding */ draftFiles),
/* harmony export */   filesRemark: () => (/* binding */ filesRemark),
/* harmony export */   makesCommit: () => (/* binding */ makesCommit),
/* harmony export */   prepare: () => (/* binding */ prepare),
/* harmony export */   warnOfOtherEdits: () => (/* binding */ warnOfOtherEdits)
/* harmony export */ });
/* harmony import */ var _apply_drafts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2402);
/* harmony import */ var _git_checkout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8106);
/* harmony import */ var _git_release_commit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3203);
/* harmony import */ var _render_release_commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4927);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7700);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9886);
/* harmony import */ var _hooks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1620);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(685);
/* harmony import */ var _prepared_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2671);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8567);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6796);











const writesFiles = ({ versionFiles, changelog }) => versionFiles.length > 0 || changelog !== false;
/** The edits that the releases need. Whatever is wrong with a file is found here, before any is written. */
async function draftFiles(session, packages) {
    const drafts = new _apply_drafts_js__WEBPACK_IMPORTED_MODULE_0__/* .Drafts */ .$(session.checkout.root);
    // The parsers are loaded only where there are files to write.
    if (packages.some(({ decision }) => writesFiles((0,_session_js__WEBPACK_IMPORTED_MODULE_8__/* .ownPackage */ .nl)(session, decision).config))) {
        await (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(547), __webpack_require__.e(6), __webpack_require__.e(109), __webpack_require__.e(382), __webpack_require__.e(714)]).then(__webpack_require__.bind(__webpack_require__, 9714))).draftReleaseFiles(session, drafts, packages);
    }
    return drafts;
}
/** Writes the files between their two hooks, unless a prepare step has run those. */
async function build(session, outcome, packages, drafts) {
    const unprepared = session.prepared ? [] : packages;
    await (0,_hooks_js__WEBPACK_IMPORTED_MODULE_5__/* .runHooks */ .E)(session, "verify", outcome, unprepared);
    await drafts.write();
    await (0,_hooks_js__WEBPACK_IMPORTED_MODULE_5__/* .runHooks */ .E)(session, "prepare", outcome, unprepared);
}
function filesRemark(drafts, verb) {
    const names = drafts.changed.map((file) => drafts.nameOf(file));
    return names.length > 0 ? [`${verb} ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_10__/* .listOfFiles */ .dX)(names)}.`] : [];
}
function makesCommit(session, drafts) {
    return session.packages.some(({ config: { commit } }) => commit !== false && (drafts.files.length > 0 || commit.include.length > 0));
}
/** A file is committed whole, so whatever else was changed in it goes along. */
async function warnOfOtherEdits(session, drafts) {
    if (session.prepared || drafts.changed.length === 0 || !makesCommit(session, drafts))
        return;
    const modified = new Set(await (0,_git_checkout_js__WEBPACK_IMPORTED_MODULE_1__/* .modifiedFiles */ .XT)(session.git));
    const names = drafts.changed.map((file) => drafts.nameOf(file)).filter((name) => modified.has(name));
    if (names.length > 0)
        session.log.warn(`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_10__/* .listOf */ .c3)(names)} had uncommitted changes, which go into the release commit too.`);
}
async function includedBy(session, drafts, packages) {
    const places = [
        { config: session.config, folder: session.checkout.folder },
        ...packages.map(({ decision }) => (0,_session_js__WEBPACK_IMPORTED_MODULE_8__/* .ownPackage */ .nl)(session, decision)),
    ];
    const wanted = places.flatMap(({ config, folder }) => config.commit && config.commit.include.length > 0 ? { folder, globs: config.commit.include } : []);
    if (wanted.length === 0)
        return undefined;
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 6).then(__webpack_require__.t.bind(__webpack_require__, 4006, 23));
    const tests = wanted.map(({ folder, globs }) => {
        const prefix = drafts.nameOf(folder).replace(/.$/, "$&/");
        const withContents = (list) => list.map((glob) => glob.replace(/^!?(?:\.\/)?|\/$/g, "")).flatMap((glob) => [glob, `${glob}/**`]);
        const ignore = withContents(globs.filter((glob) => glob.startsWith("!")));
        const matches = picomatch(withContents(globs.filter((glob) => !glob.startsWith("!"))), {
            dot: true,
            ignore,
            windows: false,
        });
        return (name) => name.startsWith(prefix) && matches(name.slice(prefix.length));
    });
    return (name) => tests.some((test) => test(name));
}
/** The release commit, from the files as they now are in the work tree. */
async function commitFiles(session, drafts, packages, parent) {
    const { git, checkout, config, options } = session;
    if (checkout.head !== parent) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ReleaseError */ .K2(`The files in the work tree are those of commit ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_10__/* .shortSha */ .Fu)(checkout.head)}, but ${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_10__/* .shortSha */ .Fu)(parent)} is to be released.`, 'Give actions/checkout that commit as its "ref".');
    }
    const { message, author } = [config, ...session.packages.map((each) => each.config)]
        .map(({ commit }) => commit)
        .find(Boolean) || { message: "chore(release): {{tag}}" };
    return (0,_git_release_commit_js__WEBPACK_IMPORTED_MODULE_2__/* .createCommit */ .kt)(git, checkout, {
        parent,
        files: makesCommit(session, drafts) ? drafts.files.map((file) => drafts.nameOf(file)) : [],
        include: await includedBy(session, drafts, packages),
        message: (0,_render_release_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .renderCommitMessage */ .j)(message, packages, config.delivery === "pull-request"),
        author,
        signing: options.signing,
    });
}
/** Plans, writes the files and stops. A snapshot and a release that exists get their version too, for the build. */
async function prepare(opened) {
    const { session, refs } = await (0,_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .lookAround */ .h3)({ ...opened, prepared: undefined });
    const { outcome } = await (0,_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .planTarget */ .hB)(session, refs, (0,_target_js__WEBPACK_IMPORTED_MODULE_9__/* .findTarget */ .F)(session, refs), "plan");
    await (0,_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .shareTags */ .Re)(session, refs, outcome);
    const versioned = outcome.packages.filter(({ decision }) => decision.release !== "none");
    const drafts = await draftFiles(session, versioned);
    if (session.options.dryRun)
        return { ...outcome, remarks: filesRemark(drafts, "This was a dry run. It would write") };
    await build(session, outcome, versioned.filter(({ decision }) => decision.release !== "snapshot"), drafts);
    await (0,_prepared_js__WEBPACK_IMPORTED_MODULE_7__/* .rememberPrepared */ .FP)(session, versioned.map(({ decision }) => decision).filter(({ release }) => release === "new"));
    return { ...outcome, remarks: filesRemark(drafts, "Wrote") };
}


/***/ }),

/***/ 4927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ renderReleasePullRequest),
/* harmony export */   j: () => (/* binding */ renderCommitMessage)
/* harmony export */ });
/* harmony import */ var _plan_release_commits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3357);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8658);
/* harmony import */ var _support_template_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1901);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9886);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2495);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1491);






const MAX_BODY = 65_536;
const SKIP_CI = / ?\[(skip ci|ci skip|no ci|skip actions|actions skip)\]/gi;
/** GitHub obeys closing keywords and skip marks wherever they stand in a description or a message, even in code. */
function disarm(text) {
    return text
        .replace(/\b(close[sd]?|fix(?:e[sd])?|resolve[sd]?)(:?\s{1,20})(?=[<[]?(?:(?:[\w.-]{1,100}\/[\w.-]{1,100})?#\d|GH-\d|https?:))/gi, "$1$2issue ")
        .replace(SKIP_CI, " ($1)")
        .replace(/skip-checks: *true/gi, "skip-checks");
}
const tagsOf = (packages) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(packages.map(({ decision }) => decision.tag));
function subjectOf(packages) {
    const tags = tagsOf(packages);
    return tags.length > 3 ? (0,_support_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(tags.length, "package") : tags.join(", ");
}
function renderCommitMessage(template, packages, isForPullRequest) {
    const tag = subjectOf(packages);
    const { version = tag, channel } = (0,_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .rootPackage */ .Jf)(packages)?.decision ?? {};
    // Carried into the merge, a skip mark would keep the workflow that releases from running.
    const wanted = isForPullRequest ? disarm(template.replace(SKIP_CI, "")) : template;
    const message = (0,_support_template_js__WEBPACK_IMPORTED_MODULE_4__/* .fillTemplate */ .o)(wanted, { tag, version, channel: channel ?? "", notes: disarm((0,_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .allNotes */ .Nw)(packages)) });
    return `${message.trim()}\n\n${(0,_plan_release_commits_js__WEBPACK_IMPORTED_MODULE_5__/* .releaseTrailers */ .mJ)(tagsOf(packages))}\n`;
}
function renderReleasePullRequest(packages) {
    const subject = subjectOf(packages);
    const introduction = `Merging this releases **${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .inline */ .mG)(subject)}**. Each push to its base rewrites it.`;
    const body = [(0,_plan_release_commits_js__WEBPACK_IMPORTED_MODULE_5__/* .releaseMarker */ .m4)(tagsOf(packages)), introduction, disarm((0,_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .allNotes */ .Nw)(packages))].join("\n\n");
    return {
        title: `chore(release): ${subject}`,
        body: (0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .cutToFit */ .XL)(body, MAX_BODY, "The notes are too long to show in full."),
    };
}


/***/ })

};
