export const id = 798;
export const ids = [798,59];
export const modules = {

/***/ 2798:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  connectGitLab: () => (/* binding */ connectGitLab)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/host/host.ts
var host = __webpack_require__(2106);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/http.ts
var http = __webpack_require__(8059);
// EXTERNAL MODULE: ./src/support/retry.ts
var retry = __webpack_require__(9529);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
;// CONCATENATED MODULE: ./src/gitlab/client.ts







const MAX_WAIT_SECONDS = 15 * 60;
const SCOPE = 'GITLAB_TOKEN must be an access token with the scope "api" and at least the Developer role.';
function failureOf(status, detail) {
    if (status >= 500)
        return ["unsure", "Run it again; it goes on from where it stopped."];
    if (status === 409 || detail.includes("already"))
        return ["conflict", "Another job is working on the same release. Run this one again when that has ended."];
    if (status === 404)
        return ["missing", SCOPE];
    if (status === 429)
        return ["refused", "Its rate limit lasted longer than the 15 minutes that a run waits. Run it again later."];
    return status === 401 || status === 403
        ? ["denied", SCOPE]
        : ["refused", "Mend what GitLab's answer names, then run it again."];
}
/** Requests to one project. `action` completes "Cannot …". Reads are repeated when they fail in passing; writes never are. */
class Client {
    options;
    projectUrl;
    waited = 0;
    constructor(options) {
        this.options = options;
        this.projectUrl = `${options.apiUrl}/projects/${encodeURIComponent(options.repository.slug)}`;
    }
    /** `path` is below the project, or a whole URL. */
    async read(action, path) {
        return this.parse(action, await this.persist(action, path));
    }
    /** Undefined if there is no such thing. */
    async find(action, path) {
        return this.read(action, path).catch((error) => {
            if ((0,host/* failedAs */.C)(error, "missing"))
                return undefined;
            throw error;
        });
    }
    async all(action, path) {
        const items = [];
        for (let page = "1"; page;) {
            const answer = await this.persist(action, `${path}${path.includes("?") ? "&" : "?"}per_page=100&page=${page}`);
            items.push(...this.parse(action, answer));
            page = String(answer.headers["x-next-page"] ?? "");
        }
        return items;
    }
    async write(action, method, path, fields = {}) {
        return this.parse(action, await this.request(action, method, path, JSON.stringify(fields)));
    }
    async upload(path, file) {
        await this.request(`upload ${file.name}`, "PUT", path, file);
    }
    parse(action, { status, body }) {
        try {
            return status === 204 ? undefined : JSON.parse(body.toString());
        }
        catch (cause) {
            throw new host/* HostError */.d("unsure", `Cannot ${action}: GitLab's answer is not JSON.`, "Run it again.", { cause });
        }
    }
    persist(action, path) {
        return (0,retry/* retrying */.R)(() => this.request(action, "GET", path), (error) => (0,host/* failedAs */.C)(error, "unsure"), (seconds) => this.options.log.info(`GitLab did not answer properly; trying again in ${seconds} s.`));
    }
    async request(action, method, path, content) {
        const { token, log } = this.options;
        const url = /^https?:/.test(path) ? path : `${this.projectUrl}${path}`;
        log.debug(`${method} ${url}`);
        const isFile = typeof content === "object";
        const headers = {
            "private-token": token,
            "content-type": isFile ? "application/octet-stream" : "application/json",
            ...(isFile && { "content-length": content.size }),
        };
        const body = isFile ? (0,external_node_fs_.createReadStream)(content.path) : content;
        const answer = await (0,http/* send */.t)(url, {
            method,
            headers,
            body,
            followsRedirects: false,
            timeoutSeconds: isFile ? 300 : 30,
        }).catch((cause) => {
            throw new host/* HostError */.d("unsure", `Cannot ${action}: no answer from GitLab (${(0,errors/* messageOf */.bD)(cause)}).`, failureOf(500, "")[1], { cause });
        });
        if (answer.status < 300)
            return answer;
        const seconds = Number(answer.headers["retry-after"]) || 60;
        if (answer.status === 429 && (this.waited += Math.max(seconds, 10)) <= MAX_WAIT_SECONDS) {
            log.info(`GitLab's rate limit was reached; waiting ${seconds} s (at most 15 minutes in all).`);
            await (0,promises_.setTimeout)(seconds * 1000);
            return this.request(action, method, path, content);
        }
        const detail = (0,words/* shorten */.ml)(answer.body.toString().replace(/\s+/g, " "), 300);
        const [kind, fix] = failureOf(answer.status, detail);
        throw new host/* HostError */.d(kind, `Cannot ${action}: GitLab answered ${answer.status} (${detail}).`, fix);
    }
}

;// CONCATENATED MODULE: ./src/gitlab/discussions.ts

const pathOf = ({ kind, number }) => `/${kind === "issue" ? "issues" : "merge_requests"}/${number}`;
const nameOf = ({ kind, number }) => (kind === "issue" ? `issue #${number}` : `merge request !${number}`);
class GitLabDiscussions {
    client;
    user;
    constructor(client) {
        this.client = client;
    }
    async ownComments(item, start) {
        const action = `read the notes on ${nameOf(item)}`;
        const marked = (await this.client.all(action, `${pathOf(item)}/notes?sort=asc`)).filter(({ body }) => body.startsWith(start));
        const user = marked.length > 0
            ? await (this.user ??= this.client.read(action, `${this.client.options.apiUrl}/user`))
            : undefined;
        return marked.filter(({ author }) => author.id === user?.id).map(({ id, body }) => ({ id, body, item }));
    }
    async comment(item, body) {
        const { id } = await this.client.write(`comment on ${nameOf(item)}`, "POST", `${pathOf(item)}/notes`, {
            body,
        });
        return { id, body, item };
    }
    async editComment({ id, item }, body) {
        await this.client.write(`comment on ${nameOf(item)}`, "PUT", `${pathOf(item)}/notes/${id}`, { body });
        return { id, body, item };
    }
    async deleteComment({ id, item }) {
        await this.client
            .write(`delete a second note on ${nameOf(item)}`, "DELETE", `${pathOf(item)}/notes/${id}`)
            .catch((error) => {
            if (!(0,host/* failedAs */.C)(error, "missing"))
                throw error;
        });
    }
    async stateOf(item) {
        const { labels, state } = await this.client.read(`read ${nameOf(item)}`, pathOf(item));
        return { labels, isOpen: state === "opened" };
    }
    async addLabel(item, label) {
        await this.client.write(`label ${nameOf(item)}`, "PUT", pathOf(item), { add_labels: label });
    }
    async closeIssue(item) {
        await this.client.write(`close ${nameOf(item)}`, "PUT", pathOf(item), { state_event: "close" });
    }
}

;// CONCATENATED MODULE: ./src/gitlab/merge-requests.ts
const READ = "read the merge request";
const KEEP = "keep the release merge request current";
const toOwn = ({ iid, title, description, web_url }) => ({
    number: iid,
    title,
    body: description ?? "",
    url: web_url,
});
/** The merge request's own checkbox says which method comes first. Of a commit template, only what it is made of is read. */
function settingsOf(project, request) {
    const plain = project.merge_method === "ff" ? "rebase" : "merge";
    const either = request.squash ? ["squash", plain] : [plain, "squash"];
    const [squash, merge] = [project.squash_commit_template ?? "%{title}", project.merge_commit_template ?? ""];
    return {
        methods: project.squash_option === "always" ? ["squash"] : project.squash_option === "never" ? [plain] : either,
        squashTitle: squash.startsWith("%{first_") ? "COMMIT_OR_PR_TITLE" : "PR_TITLE",
        squashBody: squash.includes("%{description}")
            ? "PR_BODY"
            : /%\{(?:all_commits|first_)/.test(squash)
                ? "COMMIT_MESSAGES"
                : "BLANK",
        mergeTitle: merge.startsWith("%{title}") ? "PR_TITLE" : "MERGE_MESSAGE",
        mergeBody: merge.includes("%{description}") ? "PR_BODY" : "PR_TITLE",
    };
}
class GitLabMergeRequests {
    client;
    constructor(client) {
        this.client = client;
    }
    async open(number) {
        const [project, request] = await Promise.all([
            this.client.read(READ, ""),
            this.client.read(READ, `/merge_requests/${number}`),
        ]);
        if (request.state !== "opened")
            return undefined;
        const { title, description, target_branch: base, sha: head, has_conflicts: conflicts = false } = request;
        return { number, title, body: description ?? "", base, head, conflicts, settings: settingsOf(project, request) };
    }
    async from({ branch }) {
        return (await this.openFrom(branch)).map(({ iid }) => iid);
    }
    async own({ branch, base }) {
        const found = (await this.openFrom(branch)).find(({ target_branch }) => target_branch === base);
        return found && toOwn(found);
    }
    async create({ branch, base }, { title, body }) {
        return toOwn(await this.client.write(KEEP, "POST", "/merge_requests", {
            source_branch: branch,
            target_branch: base,
            title,
            description: body,
        }));
    }
    async edit({ number }, { title, body }) {
        await this.client.write(KEEP, "PUT", `/merge_requests/${number}`, { title, description: body });
    }
    async close({ number }) {
        await this.client.write(KEEP, "PUT", `/merge_requests/${number}`, { state_event: "close" });
    }
    async openFrom(branch) {
        const found = await this.client.all(READ, `/merge_requests?state=opened&source_branch=${encodeURIComponent(branch)}`);
        return found.filter((request) => request.source_project_id === request.target_project_id);
    }
}

;// CONCATENATED MODULE: ./src/gitlab/releases.ts
const releases_pathOf = (tag) => `/releases/${encodeURIComponent(tag)}`;
/** The generic package registry takes only these characters in names and versions. */
const plain = (name) => name
    .replace(/[^\w.+-]+/g, ".")
    .replace(/\.{2,}/g, ".")
    .replace(/^\.|\.$/g, "");
/** A file is uploaded before it is linked, so one that has a link is whole. */
function toAsset({ id, url }, tag) {
    return {
        id,
        tag,
        name: decodeURIComponent(url.split("/").at(-1) ?? ""),
        size: undefined,
        isComplete: true,
        sha256: undefined,
    };
}
/** GitLab has no drafts, no prereleases and no Latest to choose. A Release is there at once, and its mark says if it is whole. */
class GitLabReleases {
    client;
    constructor(client) {
        this.client = client;
    }
    async published(tag) {
        const data = await this.client.find("read the project's releases", releases_pathOf(tag));
        return data && this.toRelease(data);
    }
    latest() {
        return Promise.resolve(undefined);
    }
    async listed(tag) {
        const release = await this.published(tag);
        return release ? [release] : [];
    }
    async create({ tag, name, body }) {
        return this.toRelease(await this.client.write(`create the release of ${tag}`, "POST", "/releases", {
            tag_name: tag,
            name,
            description: body,
        }));
    }
    async update(release, { name, body }) {
        if (name === undefined && body === undefined)
            return release;
        return this.toRelease(await this.client.write(`update the release of ${release.tag}`, "PUT", releases_pathOf(release.tag), {
            name,
            description: body,
        }));
    }
    async delete({ tag }) {
        await this.client.write(`delete the release of ${tag}`, "DELETE", releases_pathOf(tag));
    }
    async assets({ tag }) {
        return (await this.client.all("read the release's assets", `${releases_pathOf(tag)}/assets/links`)).map((link) => toAsset(link, tag));
    }
    async upload({ tag }, file) {
        const path = `/packages/generic/release-assets/${encodeURIComponent(plain(tag))}/${encodeURIComponent(plain(file.name))}`;
        await this.client.upload(path, file);
        const link = {
            name: file.label ?? file.name,
            url: `${this.client.projectUrl}${path}`,
            direct_asset_path: `/${plain(file.name)}`,
            link_type: "package",
        };
        return toAsset(await this.client.write(`link ${file.name}`, "POST", `${releases_pathOf(tag)}/assets/links`, link), tag);
    }
    async deleteAsset({ id, name, tag }) {
        await this.client.write(`replace the asset ${name}`, "DELETE", `${releases_pathOf(tag)}/assets/links/${id}`);
    }
    toRelease({ tag_name: tag, name, description }) {
        const { serverUrl, slug } = this.client.options.repository;
        const url = `${serverUrl}/${slug}/-${releases_pathOf(tag)}`;
        return {
            id: 0,
            tag,
            name: name ?? "",
            body: description ?? "",
            draft: false,
            prerelease: false,
            immutable: false,
            url,
            uploadUrl: "",
        };
    }
}

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
;// CONCATENATED MODULE: ./src/gitlab/tracker.ts

const ACTION = "read the labels of merge requests and issues";
const AT_ONCE = 8;
async function mapInBatches(items, ask) {
    const results = [];
    for (const some of (0,collections/* batches */.Xy)(items, AT_ONCE))
        results.push(...(await Promise.all(some.map(ask))));
    return results;
}
/** A fast-forward has no merge commit, and lands as its squash or as its own last commit. */
function toLink({ iid, state, merge_commit_sha, squash_commit_sha, sha }) {
    if (state === "merged")
        return { number: iid, state, mergeCommit: merge_commit_sha ?? squash_commit_sha ?? sha };
    return { number: iid, state: state === "closed" ? state : "open", mergeCommit: null };
}
class GitLabTracker {
    client;
    constructor(client) {
        this.client = client;
    }
    async linksOf(shas) {
        let asked = 0;
        const pairs = await mapInBatches(shas, async (sha) => {
            if ((asked += 1) % 200 === 0)
                this.client.options.log.info(`Asked GitLab about ${asked} of ${shas.length}.`);
            const found = await this.client.find(ACTION, `/repository/commits/${sha}/merge_requests?per_page=100`);
            return [sha, (found ?? []).map(toLink).sort((left, right) => left.number - right.number)];
        });
        return new Map(pairs);
    }
    /** Merge requests and issues are numbered apart. */
    async lookUp(numbers, kind) {
        const listed = async (path) => {
            const queries = (0,collections/* batches */.Xy)(numbers, 100).map((some) => some.map((number) => `iids[]=${number}`).join("&"));
            return (await mapInBatches(queries, (query) => this.client.all(ACTION, `${path}?${query}`))).flat();
        };
        if (kind === "pull-request")
            return {
                issues: [],
                pullRequests: await mapInBatches(await listed("/merge_requests"), (data) => this.toPullRequest(data)),
            };
        return {
            pullRequests: [],
            issues: (await listed("/issues")).map((data) => ({
                number: data.iid ?? 0,
                labels: data.labels ?? [],
            })),
        };
    }
    /** GitLab links a commit as it merges it. */
    recentlyMerged() {
        return Promise.resolve([]);
    }
    async toPullRequest(data) {
        const closed = await this.client.all(ACTION, `/merge_requests/${data.iid}/closes_issues`);
        const closes = closed.flatMap((issue) => {
            const elsewhere = issue.project_id === data.project_id
                ? undefined
                : (issue.web_url?.slice(this.client.options.repository.serverUrl.length + 1).split("/-/")[0] ??
                    "another project");
            return issue.iid === undefined ? [] : [{ number: issue.iid, labels: issue.labels ?? [], elsewhere }];
        });
        return {
            ...toLink(data),
            title: data.title,
            body: data.description ?? "",
            labels: data.labels,
            closes,
            base: data.target_branch,
            isMergeRequest: true,
            author: data.author && { login: data.author.username, isBot: false },
            ownBranch: data.source_project_id === data.target_project_id ? data.source_branch : undefined,
        };
    }
}

;// CONCATENATED MODULE: ./src/gitlab/connect.ts





function connectGitLab(options) {
    const client = new Client(options);
    return {
        tracker: new GitLabTracker(client),
        releases: new GitLabReleases(client),
        pullRequests: new GitLabMergeRequests(client),
        discussions: new GitLabDiscussions(client),
    };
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
