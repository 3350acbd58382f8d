export const id = 695;
export const ids = [695];
export const modules = {

/***/ 5695:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  connectGitHub: () => (/* binding */ connectGitHub)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(2413);
// EXTERNAL MODULE: ./node_modules/@octokit/plugin-throttling/dist-bundle/index.js
var dist_bundle = __webpack_require__(6856);
// EXTERNAL MODULE: ./node_modules/bottleneck/light.js
var light = __webpack_require__(3251);
var light_default = /*#__PURE__*/__webpack_require__.n(light);
// EXTERNAL MODULE: ./src/host/host.ts
var host = __webpack_require__(2106);
// EXTERNAL MODULE: ./src/support/retry.ts
var retry = __webpack_require__(9529);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
;// CONCATENATED MODULE: ./src/github/rate-limits.ts
const MAX_WAIT_MINUTES = 15;
/** A rate limit in the one shape that the throttling plugin acts on. */
class RateLimited extends Error {
    response;
    status = 429;
    constructor(message, response) {
        super(message);
        this.response = response;
    }
}
/**
 * The plugin knows only some of the ways in which GitHub reports a limit. It misses GraphQL's answers on Enterprise
 * Server, the type RATE_LIMIT, secondary limits in a 200 answer, and a bare 429.
 */
function rateLimitIn({ status, headers, data }) {
    const { message = "", errors } = (data ?? {});
    const words = `${message} ${JSON.stringify(errors ?? "")}`;
    const isExhausted = headers["x-ratelimit-remaining"] === "0";
    const isNamed = /rate[ _]limit|abuse detection/i.test(words);
    const isLimited = status === 429 ||
        (status === 403 && (isNamed || isExhausted || "retry-after" in headers)) ||
        (status === 200 && errors !== undefined && isNamed);
    if (!isLimited)
        return undefined;
    const waitsForReset = isExhausted && "x-ratelimit-reset" in headers && !("retry-after" in headers);
    if (waitsForReset)
        return new RateLimited("primary rate limit", { status, headers });
    // The plugin reads a zero as "no advice", and would wait a minute.
    const advice = headers["retry-after"] === "0" ? { "retry-after": "1" } : {};
    return new RateLimited("secondary rate limit", { status, headers: { ...headers, ...advice } });
}
/** Decides, for the plugin, whether to wait: all the waits of a run share one budget. */
function waitWithinBudget(log) {
    let left = MAX_WAIT_MINUTES * 60;
    return (seconds) => {
        // A reset time in the past asks for no wait, which must not repeat without end.
        left -= Math.max(seconds, 10);
        if (left < 0)
            return false;
        log.info(`GitHub's rate limit was reached; waiting ${seconds} s (at most ${MAX_WAIT_MINUTES} minutes in all).`);
        return true;
    };
}

;// CONCATENATED MODULE: ./src/github/explain-failure.ts




function needs(permission) {
    return `Give the token the permission "${permission}": in a workflow, add it under "permissions".`;
}
function explainRateLimit(action, cause) {
    const reset = new Date(Number(cause.response.headers["x-ratelimit-reset"]) * 1000);
    const when = cause.message.startsWith("primary") && reset.getTime() ? `after ${reset.toISOString()}` : "later";
    return new host/* HostError */.d("refused", `Cannot ${action}: GitHub's ${cause.message} lasts longer than the ${MAX_WAIT_MINUTES} minutes that a run waits.`, `Run it again ${when}; it goes on from where it stopped.`, { cause });
}
function explainFailure({ action, ifDenied }, cause) {
    if (cause instanceof RateLimited)
        return explainRateLimit(action, cause);
    const { status = 500, response } = cause;
    const detail = (0,words/* shorten */.ml)((0,errors/* messageOf */.bD)(cause)
        .replace(/ - https:\/\/docs\.github\.com\S*$/, "")
        .replace(/\s+/g, " "), 300);
    const problem = `Cannot ${action}: ${response ? `GitHub answered ${status}` : "no answer from GitHub"} (${detail}).`;
    const failure = (kind, fix) => new host/* HostError */.d(kind, problem, fix, { cause });
    if (status >= 500 || status === 408)
        return failure("unsure", "Run it again; it goes on from where it stopped.");
    if (status === 401)
        return failure("refused", "The token is wrong or has expired. Pass a valid one.");
    if (detail.includes("not permitted to create or approve pull requests")) {
        const setting = '"Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General';
        return failure("denied", `Switch on ${setting}, for the repository and for its organization. Or pass a GitHub App's token.`);
    }
    if (status === 403)
        return failure("denied", ifDenied);
    if (status === 404)
        return failure("missing", ifDenied);
    if (status === 409 || /already[ _]exists/.test(detail)) {
        return failure("conflict", "Another run is working on the same release. Run this one again when that has ended.");
    }
    if (detail.includes("was used by an immutable release")) {
        return failure("refused", "GitHub never gives such a tag a second Release. Release a higher version.");
    }
    return failure("refused", "Mend what GitHub's answer names, then run it again.");
}

;// CONCATENATED MODULE: ./src/github/client.ts








const TIMEOUT_SECONDS = 30;
/** GitHub allows 80 a minute. */
const WRITES_A_MINUTE = 75;
/** The milliseconds until another write is allowed, after writes at these times. */
function pause(writeTimes, now) {
    return Math.max(0, (writeTimes.at(-WRITES_A_MINUTE) ?? -Infinity) + 60_000 - now);
}
/** Sits between the throttling plugin and the network, so that each try has its own time-out. */
function guardRequests(octokit, usualTimeout) {
    octokit.hook.wrap("request", async (request, options) => {
        const { timeoutSeconds = usualTimeout } = options.request;
        options.request.signal = AbortSignal.timeout(timeoutSeconds * 1000);
        const response = await Promise.resolve(request(options)).catch((error) => {
            const answer = error.response;
            throw (answer && rateLimitIn(answer)) ?? error;
        });
        const limited = rateLimitIn(response);
        if (limited)
            throw limited;
        return response;
    });
}
/** Requests to one repository on GitHub. Reads are repeated when they fail in passing; writes never are. */
class Client {
    options;
    owner;
    repo;
    /** GitHub follows a rename, while the clone may still use the old name. */
    currentSlug;
    log;
    octokit;
    writeTimes = [];
    constructor(options) {
        this.options = options;
        [this.owner = "", this.repo = ""] = options.slug.split("/");
        this.currentSlug = options.slug;
        this.log = options.log;
        const wait = waitWithinBudget(options.log);
        // The plugin would space all writes and queries a second or more apart, which one release never needs.
        const immediate = new (light_default()).Group({ minTime: 0 });
        const settings = {
            baseUrl: options.apiUrl,
            userAgent: "release-action",
            throttle: { onRateLimit: wait, onSecondaryRateLimit: wait, write: immediate, notifications: immediate },
            ...(options.fetch && { request: { fetch: options.fetch } }),
        };
        const guard = (octokit) => guardRequests(octokit, options.timeoutSeconds ?? TIMEOUT_SECONDS);
        this.octokit = (0,github/* getOctokit */.Q)(options.token, settings, guard, dist_bundle/* throttling */.A);
    }
    /** `path` is below the repository, or a whole URL. */
    async read(purpose, path, parameters = {}) {
        return this.persist(() => this.send(purpose, "GET", path, parameters));
    }
    async *pages(purpose, path, parameters = {}) {
        let page = await this.read(purpose, path, { ...parameters, per_page: 100 });
        yield page.data;
        while (page.next) {
            page = await this.read(purpose, page.next);
            yield page.data;
        }
    }
    async write(purpose, method, path, parameters = {}) {
        const wait = pause(this.writeTimes, Date.now());
        if (wait > 1000)
            this.log.info(`Pausing for ${Math.ceil(wait / 1000)} s, to stay within GitHub's limit on writes.`);
        await (0,promises_.setTimeout)(wait);
        this.writeTimes.push(Date.now());
        return (await this.send(purpose, method, path, parameters)).data;
    }
    /** Deleting can be repeated without harm, and what is already gone counts as deleted. */
    async remove(purpose, path) {
        try {
            await this.persist(() => this.write(purpose, "DELETE", path));
        }
        catch (error) {
            if (!(0,host/* failedAs */.C)(error, "missing"))
                throw error;
        }
    }
    /** One try of a GraphQL query, whose answer may hold errors beside its data. */
    async query(purpose, query, variables) {
        return (await this.send(purpose, "POST", this.options.graphqlUrl, { query, variables })).data;
    }
    persist(attempt) {
        return (0,retry/* retrying */.R)(attempt, (error) => (0,host/* failedAs */.C)(error, "unsure"), (seconds) => this.log.info(`GitHub did not answer properly; trying again in ${seconds} s.`));
    }
    async send(purpose, method, path, parameters) {
        const url = /^https?:/.test(path) ? path : `/repos/${this.options.slug}${path}`;
        this.log.debug(`${method} ${url}`);
        try {
            const response = await this.octokit.request(`${method} ${url}`, { request: {}, ...parameters });
            const { data, headers, status } = response;
            // Octokit turns a body that broke off into an empty string, and a proxy's page into text.
            if (status !== 204 && (typeof data !== "object" || data === null))
                throw new Error("the answer was cut short or is not JSON");
            return { data: data, next: /<([^<>]+)>;\s*rel="next"/.exec(headers.link ?? "")?.[1] };
        }
        catch (error) {
            throw explainFailure(purpose, error);
        }
    }
}

;// CONCATENATED MODULE: ./src/github/graphql.ts


const PAGE_INFO = "pageInfo { hasNextPage endCursor }";
const TOO_HEAVY = /RESOURCE_LIMITS_EXCEEDED|MAX_NODE_LIMIT_EXCEEDED|time(?:d )?out|something went wrong|INTERNAL|UNAVAIL/i;
/** A number that stands for nothing comes back as an error beside usable data. */
function isNoSuchItem({ type, message, path }) {
    const isNotFound = type === "NOT_FOUND" || (!type && message.startsWith("Could not resolve to"));
    return isNotFound && (path?.length ?? 2) === 2;
}
function explain({ action, ifDenied }, { type = "", message }) {
    const problem = `Cannot ${action}: GitHub answered "${(0,words/* shorten */.ml)(message, 300)}".`;
    if (TOO_HEAVY.test(`${type} ${message}`))
        return new host/* HostError */.d("unsure", problem, "Run it again in a few minutes.");
    const isDenied = /FORBIDDEN|INSUFFICIENT_SCOPES|NOT_FOUND|not accessible/.test(`${type} ${message}`);
    return isDenied
        ? new host/* HostError */.d("denied", problem, ifDenied)
        : new host/* HostError */.d("refused", problem, "Run it again, and report this message if it persists.");
}
function withheld({ action, ifDenied }) {
    return new host/* HostError */.d("denied", `Cannot ${action}: GitHub left part of its answer out.`, ifDenied);
}
async function queryOnce(client, purpose, selection, fragments) {
    const query = `query ($owner: String!, $name: String!) {
    repository(owner: $owner, name: $name) { nameWithOwner ${selection} }
  } ${fragments}`;
    const { data, errors = [] } = await client.query(purpose, query, { owner: client.owner, name: client.repo });
    const failure = errors.find((error) => !isNoSuchItem(error));
    if (failure)
        throw explain(purpose, failure);
    if (!data?.repository)
        throw errors[0] ? explain(purpose, errors[0]) : withheld(purpose);
    client.currentSlug = data.repository.nameWithOwner;
    return data.repository;
}
async function queryRepository(client, purpose, selection, fragments = "") {
    return client.persist(() => queryOnce(client, purpose, selection, fragments));
}
/** Whose token this is. REST does not tell that to an App or a workflow. */
async function queryViewer(client, purpose) {
    return client.persist(async () => {
        const { data, errors = [] } = await client.query(purpose, "query { viewer { login } }", {});
        if (!data)
            throw errors[0] ? explain(purpose, errors[0]) : withheld(purpose);
        return data.viewer.login;
    });
}
/** Asks for many fields of the repository in few queries, halving any query that GitHub finds too heavy. */
async function queryEach(client, purpose, { keys, size: largest, field, fragments }) {
    const found = new Map();
    let size = largest;
    for (let done = 0; done < keys.length;) {
        const batch = keys.slice(done, done + size);
        const selection = batch.map((key, index) => `n${index}: ${field(key)}`).join("\n");
        try {
            const ask = batch.length > 1 ? queryOnce : queryRepository;
            const nodes = await ask(client, purpose, selection, fragments);
            for (const [index, key] of batch.entries()) {
                const node = nodes[`n${index}`];
                if (node)
                    found.set(key, node);
            }
            done += batch.length;
            if (keys.length > 2 * largest)
                client.log.info(`Asked GitHub about ${done} of ${keys.length}.`);
        }
        catch (error) {
            if (batch.length === 1 || !(0,host/* failedAs */.C)(error, "unsure"))
                throw error;
            size = Math.ceil(batch.length / 2);
            client.log.info(`GitHub did not answer a query of ${batch.length} items; splitting it.`);
        }
    }
    return found;
}
/** A connection's nodes from all of its pages. A missing permission shows as a hole, which must not pass for "none". */
async function allNodes(purpose, first, pageAfter) {
    const nodes = [];
    for (let page = first;; page = await pageAfter(`after: ${JSON.stringify(page.pageInfo.endCursor)}`)) {
        if (!page?.nodes || page.nodes.includes(null))
            throw withheld(purpose);
        nodes.push(...page.nodes);
        if (!page.pageInfo.hasNextPage)
            return nodes;
    }
}

;// CONCATENATED MODULE: ./src/github/discussions.ts


function purpose(verb, { kind, number }, level) {
    return {
        action: `${verb} ${kind.replace("-", " ")} #${number}`,
        ifDenied: needs(`${kind === "issue" ? "issues" : "pull-requests"}: ${level}`),
    };
}
class GitHubDiscussions {
    client;
    viewer;
    constructor(client) {
        this.client = client;
    }
    async ownComments(item, start) {
        const reading = purpose("read the comments on", item, "read");
        const comments = [];
        for await (const page of this.client.pages(reading, `/issues/${item.number}/comments`)) {
            for (const { id, body = "", user } of page) {
                if (user && body.startsWith(start) && (await this.isViewer(user, reading)))
                    comments.push({ id, body, item });
            }
        }
        return comments;
    }
    async comment(item, body) {
        const { id } = await this.client.write(purpose("comment on", item, "write"), "POST", `/issues/${item.number}/comments`, { body });
        return { id, body, item };
    }
    async editComment({ id, item }, body) {
        await this.client.write(purpose("comment on", item, "write"), "PATCH", `/issues/comments/${id}`, { body });
        return { id, body, item };
    }
    async deleteComment({ id, item }) {
        await this.client.remove(purpose("delete a second comment on", item, "write"), `/issues/comments/${id}`);
    }
    async stateOf(item) {
        const { data } = await this.client.read(purpose("read", item, "read"), `/issues/${item.number}`);
        return {
            labels: data.labels.map((label) => (typeof label === "string" ? label : label.name)),
            isOpen: data.state === "open",
        };
    }
    async addLabel(item, label) {
        await this.client.write(purpose("label", item, "write"), "POST", `/issues/${item.number}/labels`, {
            labels: [label],
        });
    }
    async closeIssue(item) {
        await this.client.write(purpose("close", item, "write"), "PATCH", `/issues/${item.number}`, {
            state: "closed",
            state_reason: "completed",
        });
    }
    /** GraphQL may leave out the "[bot]" that REST puts after an App's name. */
    async isViewer({ login, type }, reading) {
        const viewer = await (this.viewer ??= queryViewer(this.client, reading));
        return login === viewer || (type === "Bot" && login === `${viewer}[bot]`);
    }
}

// EXTERNAL MODULE: ./src/plan/simulate-merge.ts
var simulate_merge = __webpack_require__(860);
;// CONCATENATED MODULE: ./src/github/pull-requests.ts



const READ = { action: "read the pull request", ifDenied: needs("pull-requests: read") };
const PROPOSE = { action: "keep the release pull request current", ifDenied: needs("pull-requests: write") };
const toOwn = ({ number, title, body, html_url }) => ({
    number,
    title,
    body: body ?? "",
    url: html_url,
});
const SETTINGS = `squashMergeAllowed mergeCommitAllowed rebaseMergeAllowed
  squashMergeCommitTitle squashMergeCommitMessage mergeCommitTitle mergeCommitMessage`;
class GitHubPullRequests {
    client;
    constructor(client) {
        this.client = client;
    }
    async open(number) {
        const selection = `${SETTINGS} pullRequest(number: ${number}) { state title body baseRefName headRefOid mergeable }`;
        const fields = await queryRepository(this.client, READ, selection);
        if (!fields.pullRequest)
            throw withheld(READ);
        const { state, title, body, baseRefName, headRefOid, mergeable } = fields.pullRequest;
        if (state !== "OPEN")
            return undefined;
        const allowed = {
            squash: fields.squashMergeAllowed,
            merge: fields.mergeCommitAllowed,
            rebase: fields.rebaseMergeAllowed,
        };
        const settings = {
            methods: simulate_merge/* MERGE_METHODS */.Y0.filter((method) => allowed[method]),
            squashTitle: fields.squashMergeCommitTitle,
            squashBody: fields.squashMergeCommitMessage,
            mergeTitle: fields.mergeCommitTitle,
            mergeBody: fields.mergeCommitMessage,
        };
        return {
            number,
            title,
            body,
            base: baseRefName,
            head: headRefOid,
            conflicts: mergeable === "CONFLICTING",
            settings,
        };
    }
    async from(source) {
        return (await this.listFrom(source)).map(({ number }) => number);
    }
    async own({ branch, base }) {
        const found = (await this.listFrom({ slug: this.client.currentSlug, branch })).find((data) => data.base.ref === base);
        return found && toOwn(found);
    }
    async create({ branch, base }, text) {
        return toOwn(await this.client.write(PROPOSE, "POST", "/pulls", { head: branch, base, ...text }));
    }
    async edit({ number }, text) {
        await this.client.write(PROPOSE, "PATCH", `/pulls/${number}`, { ...text });
    }
    async close({ number }) {
        await this.client.write(PROPOSE, "PATCH", `/pulls/${number}`, { state: "closed" });
    }
    async listFrom({ slug, branch, sha }) {
        const head = `${slug.split("/")[0] ?? ""}:${branch}`;
        const found = [];
        // GitHub ignores a filter that it cannot resolve, so each answer is checked.
        const matches = ({ head: { ref, repo, sha: tip } }) => ref === branch && repo?.full_name.toLowerCase() === slug.toLowerCase() && tip === (sha ?? tip);
        for await (const page of this.client.pages(READ, "/pulls", { state: "open", head }))
            found.push(...page.filter(matches));
        return found;
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
;// CONCATENATED MODULE: ./src/github/releases.ts



const SLOWEST_BYTES_A_SECOND = 250_000;
const releases_READ = { action: "read the repository's Releases", ifDenied: needs("contents: read") };
const writing = (action) => ({ action, ifDenied: needs("contents: write") });
function toRelease(data) {
    return {
        id: data.id,
        tag: data.tag_name,
        name: data.name ?? "",
        body: data.body ?? "",
        draft: data.draft,
        prerelease: data.prerelease,
        immutable: data.immutable ?? false,
        url: data.html_url,
        uploadUrl: data.upload_url,
    };
}
function toAsset({ id, name, size, state, digest }, tag) {
    return { id, tag, name, size, isComplete: state === "uploaded", sha256: /^sha256:(\w+)$/.exec(digest ?? "")?.[1] };
}
/**
 * The tag is always named, since a draft that is changed without it loses it. A target is never named: the tag exists,
 * and GitHub refuses a target whose workflow files differ from the default branch's.
 */
function toParameters({ tag, latest, ...fields }) {
    return { tag_name: tag, ...fields, ...(latest !== undefined && { make_latest: String(latest) }) };
}
class GitHubReleases {
    client;
    constructor(client) {
        this.client = client;
    }
    published(tag) {
        return this.one("/releases/tags/{tag}", { tag });
    }
    latest() {
        return this.one("/releases/latest");
    }
    async listed(tag, scope) {
        const found = [];
        for await (const page of this.client.pages(releases_READ, "/releases")) {
            found.push(...page.filter((data) => data.tag_name === tag).map(toRelease));
            if (scope === "recent" || found.length > 0)
                break;
        }
        return found.sort((left, right) => Number(left.draft) - Number(right.draft) || left.id - right.id);
    }
    async create(fields) {
        const purpose = writing(`create the Release of ${fields.tag}`);
        return toRelease(await this.client.write(purpose, "POST", "/releases", toParameters(fields)));
    }
    async update({ id, tag }, fields) {
        const parameters = toParameters({ tag, ...fields });
        const purpose = writing(`update the Release of ${tag}`);
        return toRelease(await this.client.write(purpose, "PATCH", `/releases/${id}`, parameters));
    }
    async delete({ id, tag }) {
        await this.client.remove(writing(`delete a second draft of ${tag}`), `/releases/${id}`);
    }
    async assets({ id, tag }) {
        const assets = [];
        for await (const page of this.client.pages(releases_READ, `/releases/${id}/assets`))
            assets.push(...page.map((data) => toAsset(data, tag)));
        return assets;
    }
    async upload({ uploadUrl, tag }, { path, name, label, size }) {
        const { default: mime } = await __webpack_require__.e(/* import() */ 560).then(__webpack_require__.bind(__webpack_require__, 5560));
        const url = `${uploadUrl.replace(/\{.*$/, "")}{?name,label}`;
        const parameters = {
            name,
            label,
            // A blob of a file is streamed from disk, and can be sent again after a rate limit.
            data: await (0,external_node_fs_.openAsBlob)(path),
            headers: { "content-type": mime.getType(name) ?? "application/octet-stream" },
            // To be able to follow a redirect, fetch would keep the whole body in memory.
            request: { redirect: "error", timeoutSeconds: Math.ceil(60 + size / SLOWEST_BYTES_A_SECOND) },
        };
        return toAsset(await this.client.write(writing(`upload ${name}`), "POST", url, parameters), tag);
    }
    async deleteAsset({ id, name }) {
        await this.client.remove(writing(`replace the asset ${name}`), `/releases/assets/${id}`);
    }
    async one(path, parameters = {}) {
        try {
            return toRelease((await this.client.read(releases_READ, path, parameters)).data);
        }
        catch (error) {
            if ((0,host/* failedAs */.C)(error, "missing"))
                return undefined;
            throw error;
        }
    }
}

;// CONCATENATED MODULE: ./src/github/tracker.ts

const PURPOSE = {
    action: "read the labels of pull requests and issues",
    ifDenied: 'Give the token the permissions "pull-requests: read" and "issues: read": in a workflow, add them under ' +
        '"permissions". To release from commit messages alone, set "labels: false" in the config.',
};
const LINK = "number state mergeCommit { oid }";
const links = (page) => `associatedPullRequests(${page}) { ${PAGE_INFO} nodes { ${LINK} baseRepository { nameWithOwner } } }`;
const labels = (page) => `labels(${page}) { ${PAGE_INFO} nodes { name } }`;
const ISSUE = `number repository { nameWithOwner } ${labels("first: 100")}`;
const closing = (page) => `closingIssuesReferences(${page}) { ${PAGE_INFO} nodes { ${ISSUE} } }`;
const PULL_REQUEST = `${LINK} baseRefName headRefName isCrossRepository title body author { __typename login } ${labels("first: 100")} ${closing("first: 10")}`;
function toLink({ number, state, mergeCommit }) {
    return { number, state: state.toLowerCase(), mergeCommit: mergeCommit?.oid ?? null };
}
class GitHubTracker {
    client;
    constructor(client) {
        this.client = client;
    }
    async linksOf(shas) {
        const commitAt = (sha) => `object(oid: ${JSON.stringify(sha)})`;
        const commits = await queryEach(this.client, PURPOSE, {
            keys: shas,
            size: 200,
            field: (sha) => `${commitAt(sha)} { ...links }`,
            fragments: `fragment links on Commit { ${links("first: 10")} }`,
        });
        const result = new Map();
        for (const [sha, commit] of commits) {
            const nodes = await allNodes(PURPOSE, commit.associatedPullRequests, async (after) => {
                const page = await this.one(`${commitAt(sha)} { ... on Commit { ${links(`first: 100, ${after}`)} } }`);
                return page?.associatedPullRequests;
            });
            const ours = nodes.filter(({ baseRepository }) => this.isOurs(baseRepository?.nameWithOwner ?? ""));
            result.set(sha, ours.map(toLink));
        }
        return result;
    }
    async lookUp(numbers) {
        const items = await queryEach(this.client, PURPOSE, {
            keys: numbers,
            size: 100,
            field: (number) => `issueOrPullRequest(number: ${number}) { __typename ...issue ...pull }`,
            fragments: `fragment issue on Issue { ${ISSUE} } fragment pull on PullRequest { ${PULL_REQUEST} }`,
        });
        const result = { pullRequests: [], issues: [] };
        for (const item of items.values()) {
            if (item.__typename === "Issue")
                result.issues.push(await this.toIssue(item));
            else
                result.pullRequests.push(await this.toPullRequest(item));
        }
        return result;
    }
    async recentlyMerged() {
        const newest = "first: 20, states: MERGED, orderBy: { field: UPDATED_AT, direction: DESC }";
        const page = await this.one(`pullRequests(${newest}) { nodes { ${LINK} } }`);
        return (page?.nodes ?? []).flatMap((node) => (node ? toLink(node) : []));
    }
    isOurs(slug) {
        return slug.toLowerCase() === this.client.currentSlug.toLowerCase();
    }
    async one(field) {
        return (await queryRepository(this.client, PURPOSE, `item: ${field}`)).item;
    }
    async labelsOf(item, type) {
        const nodes = await allNodes(PURPOSE, item.labels, async (after) => {
            const more = `... on ${type} { ${labels(`first: 100, ${after}`)} }`;
            return (await this.one(`issueOrPullRequest(number: ${item.number}) { ${more} }`))?.labels;
        });
        return nodes.map(({ name }) => name);
    }
    async toIssue(node) {
        const { number, repository } = node;
        if (this.isOurs(repository.nameWithOwner))
            return { number, labels: await this.labelsOf(node, "Issue") };
        const firstLabels = (node.labels?.nodes ?? []).flatMap((label) => label?.name ?? []);
        return { number, labels: firstLabels, elsewhere: repository.nameWithOwner };
    }
    async toPullRequest(node) {
        const closed = await allNodes(PURPOSE, node.closingIssuesReferences, async (after) => {
            const more = `pullRequest(number: ${node.number}) { ${closing(`first: 100, ${after}`)} }`;
            return (await this.one(more))?.closingIssuesReferences;
        });
        const closes = [];
        for (const issue of closed)
            closes.push(await this.toIssue(issue));
        return {
            ...toLink(node),
            title: node.title,
            body: node.body,
            author: node.author && { login: node.author.login, isBot: node.author.__typename === "Bot" },
            labels: await this.labelsOf(node, "PullRequest"),
            closes,
            base: node.baseRefName,
            ownBranch: node.isCrossRepository ? undefined : node.headRefName,
        };
    }
}

;// CONCATENATED MODULE: ./src/github/connect.ts





function connectGitHub(options) {
    const client = new Client(options);
    return {
        tracker: new GitHubTracker(client),
        releases: new GitHubReleases(client),
        pullRequests: new GitHubPullRequests(client),
        discussions: new GitHubDiscussions(client),
    };
}


/***/ })

};
