export const id = 985;
export const ids = [985,59];
export const modules = {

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

/***/ 9985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  announce: () => (/* binding */ announce)
});

// EXTERNAL MODULE: ./src/apply/ensure.ts
var ensure = __webpack_require__(892);
;// CONCATENATED MODULE: ./src/apply/announce-item.ts

/** Makes sure that a pull request or issue has the label, and that it is closed if it should be. */
async function markItem(discussions, item, { label, close }, log) {
    if (label === undefined && !close)
        return;
    const isLabelled = ({ labels }) => labels.some((name) => name.toLowerCase() === label?.toLowerCase());
    const state = await discussions.stateOf(item);
    if (label !== undefined && !isLabelled(state)) {
        await (0,ensure/* writeOnce */.F)(log, () => discussions.addLabel(item, label).then(() => true), async () => isLabelled(await discussions.stateOf(item)) || undefined);
    }
    if (close && state.isOpen) {
        await (0,ensure/* writeOnce */.F)(log, () => discussions.closeIssue(item).then(() => true), async () => !(await discussions.stateOf(item)).isOpen || undefined);
    }
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/http.ts
var http = __webpack_require__(8059);
;// CONCATENATED MODULE: ./src/apply/call-webhook.ts



const MAX_WAIT_SECONDS = 60;
/** The address is the secret, so no message holds any part of it. Only a refusal for the rate limit is tried again. */
async function callWebhook(variable, env, payload, tries = 3) {
    const url = env[variable]?.trim() ?? "";
    const fail = (why) => {
        throw new errors/* ReleaseError */.K2(`The webhook in ${variable} ${why}.`, "Re-run the job to try it again.");
    };
    if (!/^https?:\/\//.test(url) || !URL.canParse(url))
        fail("is not set to an address; pass it to the step in env");
    const request = {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(payload),
        followsRedirects: false,
    };
    const { status, headers } = await (0,http/* send */.t)(url, request).catch((cause) => fail(`did not answer (${cause.code ?? "timed out"})`));
    const wait = Number(headers["retry-after"] ?? 2);
    if (status === 429 && tries > 1 && wait <= MAX_WAIT_SECONDS) {
        await (0,promises_.setTimeout)(wait * 1000);
        await callWebhook(variable, env, payload, tries - 1);
    }
    else if (status >= 300)
        fail(`answered ${status}`);
}

// EXTERNAL MODULE: ./src/apply/keep-comment.ts
var keep_comment = __webpack_require__(291);
// EXTERNAL MODULE: ./src/apply/publish-release.ts + 1 modules
var publish_release = __webpack_require__(9316);
// EXTERNAL MODULE: ./src/host/host.ts
var host = __webpack_require__(2106);
// EXTERNAL MODULE: ./src/plan/versions.ts
var versions = __webpack_require__(3390);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/render/markdown.ts
var markdown = __webpack_require__(2495);
// EXTERNAL MODULE: ./src/render/markers.ts
var markers = __webpack_require__(6327);
;// CONCATENATED MODULE: ./src/render/announcement.ts



/** The one comment on a released pull request or issue. A later release, as of a prerelease's changes, adds a line to it. */
function renderReleasedComment(earlier, releases) {
    const known = earlier?.split(/\r?\n/).filter((line) => line.startsWith("- ")) ?? [];
    const lines = releases.map(({ decision, release }) => `- ${(0,markdown/* link */.nf)((0,markdown/* inline */.mG)(decision.tag), release?.url ?? "")}`);
    return (0,markdown/* cutToFit */.XL)(`${markers/* RELEASED_MARKER */.xc}\n\nReleased in:\n\n${[...new Set([...known, ...lines])].join("\n")}`, 60_000, "…");
}
/** Markdown as Slack spells it. Its three special characters are escaped, so that nothing can ping a channel. */
function forSlack(markdown) {
    return markdown
        .replace(/&(?!lt;|amp;)/g, "&amp;")
        .replace(/<(https?:[^<>\s]*)>/g, "$1")
        .replaceAll("<", "&lt;")
        .replaceAll(">", "&gt;")
        .replace(/(?<!\\)\[([^[\]\n]*)\]\((https?:[^()\s]*)\)/g, "<$2|$1>")
        .replace(/^#+ (.*)$/gm, "*$1*")
        .replaceAll("**", "*")
        .replace(/^- /gm, "• ")
        .replace(/\\([^\w\s])|\\(_)/g, "$1$2");
}
function renderWebhook(format, { decision, tagNotes, release }, slug) {
    const { package: { name }, version, tag, previousVersion, channel, } = decision;
    const title = `${slug} ${tag} is released`;
    const url = release?.url;
    const notes = (limit) => (0,markdown/* cutToFit */.XL)(tagNotes.full, limit, "…");
    switch (format) {
        case "slack":
            return { text: `*<${url ?? ""}|${forSlack((0,markdown/* inline */.mG)(title))}>*\n${forSlack(notes(3500))}` };
        case "discord":
            return {
                embeds: [{ title: (0,words/* shorten */.ml)(title, 256), url, description: notes(4096) }],
                allowed_mentions: { parse: [] },
            };
        case "teams": {
            const body = [
                { type: "TextBlock", text: (0,markdown/* inline */.mG)(title), weight: "Bolder", wrap: true },
                { type: "TextBlock", text: notes(7000).replace(/^#+ (.*)$/gm, "**$1**"), wrap: true },
            ];
            const content = {
                type: "AdaptiveCard",
                version: "1.4",
                body,
                actions: [{ type: "Action.OpenUrl", title: "Open the release", url }],
            };
            return { type: "message", attachments: [{ contentType: "application/vnd.microsoft.card.adaptive", content }] };
        }
        case "json":
            return { repository: slug, name, version, tag, previousVersion, channel, url, notes: tagNotes.full };
    }
}

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/modes/hooks.ts
var hooks = __webpack_require__(1620);
// EXTERNAL MODULE: ./src/modes/requirements.ts
var requirements = __webpack_require__(497);
// EXTERNAL MODULE: ./src/modes/session.ts + 6 modules
var modes_session = __webpack_require__(8567);
;// CONCATENATED MODULE: ./src/modes/announce.ts













/** Each released pull request and closed issue, with the releases that hold it. */
function itemsIn(packages) {
    const pairs = packages.flatMap((each) => each.decision.changes.flatMap(({ pullRequest, closes }) => {
        const items = [
            ...(pullRequest ? [{ kind: "pull-request", number: pullRequest.number }] : []),
            ...closes.map((number) => ({ kind: "issue", number })),
        ];
        return items.map((item) => ({ item, each }));
    }));
    return [...(0,collections/* groupBy */.$z)(pairs, ({ item }) => `${item.kind} ${item.number}`).values()].flatMap(([first, ...rest]) => first ? { item: first.item, releases: (0,collections/* unique */.Am)([first, ...rest].map(({ each }) => each)) } : []);
}
async function announceItem(session, item, releases) {
    const { discussions } = (0,requirements/* requireHost */.sq)(session);
    const wishes = releases.map((each) => ({ each, ...(0,modes_session/* ownPackage */.nl)(session, each.decision).config.announce }));
    const commented = wishes.filter(({ comments }) => comments).map(({ each }) => each);
    if (commented.length > 0)
        await (0,keep_comment/* keepComment */.X)(discussions, item, markers/* RELEASED_MARKER */.xc, (earlier) => renderReleasedComment(earlier, commented), session.log);
    const close = item.kind === "issue" &&
        wishes.some(({ closeIssues, each: { decision } }) => closeIssues && !(0,versions/* isPrerelease */.V1)(decision.version) && !decision.policy.isSideChannel);
    await markItem(discussions, item, { label: wishes.map(({ label }) => label).find(Boolean) || undefined, close }, session.log);
}
/** Whether the step went well. The release has shipped, so a failure only warns. */
async function succeeds({ log }, step) {
    try {
        await step();
        return true;
    }
    catch (error) {
        if (!(error instanceof errors/* ReleaseError */.K2))
            throw error;
        log.warn(`The release is out, but a step after it failed. ${error.message}`);
        return (0,host/* failedAs */.C)(error, "denied") && !/locked/i.test(error.message) ? "denied" : false;
    }
}
/** Returns whether all were reached. */
async function announceItems(session, packages) {
    const denied = new Set();
    let isComplete = true;
    for (const { item, releases } of itemsIn(packages)) {
        // A missing permission would fail for each of hundreds in the same way.
        const result = denied.has(item.kind) ? false : await succeeds(session, () => announceItem(session, item, releases));
        if (result === "denied")
            denied.add(item.kind);
        isComplete &&= result === true;
    }
    return isComplete;
}
/** The steps that cannot be seen on the remote once they are done, each with a name for the Release's mark. */
function blindSteps(session, outcome, members) {
    const [first] = members;
    const { webhooks } = (0,modes_session/* ownPackage */.nl)(session, first.decision).config.announce;
    const hook = () => (0,hooks/* runHooks */.E)(session, "success", outcome, members).catch((error) => {
        outcome.failure ??= error;
        throw error;
    });
    const calls = webhooks.map(({ url, format }) => [
        url,
        () => callWebhook(url, session.options.env, renderWebhook(format, first, session.repository?.slug ?? "")),
    ]);
    return [["success", hook], ...calls];
}
/**
 * All that follows publishing: deprecations, comments, labels, the success hook and webhooks. The Release keeps its mark
 * until they are through, and lists those that were, so that a re-run does only the rest.
 */
async function announce(session, outcome, packages, run) {
    const { releases } = (0,requirements/* requireHost */.sq)(session);
    let isComplete = true;
    for (const { decision } of packages.filter((each) => ((0,modes_session/* ownPackage */.nl)(session, each.decision).config.npm || undefined)?.deprecate.length)) {
        isComplete =
            (await succeeds(session, async () => (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(691)]).then(__webpack_require__.bind(__webpack_require__, 3072))).deprecateOld(session, decision))) === true &&
                isComplete;
    }
    isComplete = (await announceItems(session, packages)) && isComplete;
    for (const members of (0,collections/* groupBy */.$z)(packages, ({ decision }) => decision.tag).values()) {
        const [first] = members;
        const { release } = first;
        if (!release)
            continue;
        const done = new Set((0,markers/* readReleaseMark */.pn)(release.body).announcing);
        const steps = blindSteps(session, outcome, [first, ...members.slice(1)]);
        for (const [name, step] of steps)
            if (!done.has(name) && (await succeeds(session, step)) === true)
                done.add(name);
        const isThrough = isComplete && steps.every(([name]) => done.has(name));
        const body = (0,markers/* withReleaseMark */.Bf)(release.body, isThrough ? { run: run(first) } : { announcing: [...done] });
        const noted = body === release.body || (await succeeds(session, () => (0,publish_release/* updateRelease */.B)(releases, release, { body }, session.log)));
        if (isThrough && noted === true)
            for (const each of members)
                each.released = true;
    }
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
