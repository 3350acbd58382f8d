export const id = 55;
export const ids = [55,519];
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

/***/ 8675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PQ: () => (/* binding */ NoSuchAsset),
/* harmony export */   Rs: () => (/* binding */ storedName),
/* harmony export */   nm: () => (/* binding */ findAssets)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8658);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7700);
/* harmony import */ var _support_find_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6438);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9886);






class NoSuchAsset extends _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ReleaseError */ .K2 {
}
const MAX_ASSETS = 1000;
const MAX_BYTES = 2 ** 31;
/** Equal for two names that GitHub would store as one: it replaces special characters and trims dots. */
function storedName(name) {
    const plain = name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
    return plain.replace(/[^\w+@-]+/g, ".").replace(/^(?:default)?\.|\.$/g, "");
}
async function describeFile(file, { name, label }, folder) {
    const { size } = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat(file);
    const shown = node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(folder, file);
    if (size === 0)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ReleaseError */ .K2(`The asset ${shown} is empty, and GitHub refuses empty files.`, `Check the build, or leave it out with "!${shown}".`);
    if (size >= MAX_BYTES)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ReleaseError */ .K2(`The asset ${shown} has ${size} bytes; GitHub takes only files under 2 GiB.`, "Compress or split it.");
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().access(file, (node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().constants).R_OK);
    return { path: file, name: name ?? node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file), label, size };
}
/** The files to attach, checked against all that GitHub would refuse. `fill` puts the version into a path, name or label. */
async function findAssets(entries, folder, fill) {
    const filled = entries.map((entry) => ({
        path: fill(entry.path),
        name: entry.name && fill(entry.name),
        label: entry.label && fill(entry.label),
    }));
    const ignore = filled.filter((entry) => entry.path.startsWith("!")).map((entry) => entry.path.slice(1));
    const assets = new Map();
    for (const entry of filled.filter((each) => !each.path.startsWith("!"))) {
        const files = await (0,_support_find_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findFiles */ .l)(entry.path, folder, ignore);
        if (files.length === 0) {
            throw new NoSuchAsset(`The asset pattern "${entry.path}" matches no file in ${folder}.`, "Build the files before this step, or correct the pattern.");
        }
        for (const file of files) {
            const asset = await describeFile(file, entry, folder);
            // Two patterns may match the same file.
            const key = `${asset.path}\0${asset.name}`;
            assets.set(key, { ...asset, label: asset.label ?? assets.get(key)?.label });
        }
    }
    if (assets.size > MAX_ASSETS) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ReleaseError */ .K2(`The patterns match ${assets.size} assets; GitHub takes ${MAX_ASSETS}.`, "Pack them into an archive.");
    }
    const twins = [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(assets.values(), ({ name }) => storedName(name)).values()].find((group) => group.length > 1);
    if (twins) {
        const files = (0,_support_words_js__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(twins.slice(0, 5).map((asset) => node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(folder, asset.path)));
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ReleaseError */ .K2(`${files} would have one name on GitHub, ${twins[0]?.name ?? ""}.`, "Give each its own with {path, name} in the config.");
    }
    return [...assets.values()];
}


/***/ }),

/***/ 5519:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ markLatest),
/* harmony export */   H: () => (/* binding */ highestStanding)
/* harmony export */ });
/* harmony import */ var _plan_versions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3390);
/* harmony import */ var _render_markers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6327);
/* harmony import */ var _publish_release_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9316);



/** The highest of the tags that is stable and was not withdrawn, with its Release if that is published. */
async function highestStanding(releases, tags, { mustBePublished = false } = {}) {
    for (const tag of tags.filter(_plan_versions_js__WEBPACK_IMPORTED_MODULE_0__/* .isStable */ .MQ)) {
        const release = await releases.published(tag.name);
        const stands = release ? !(0,_render_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .readReleaseMark */ .pn)(release.body).withdrawn && !release.prerelease : !mustBePublished;
        if (stands)
            return { tag, release };
    }
    return undefined;
}
async function markLatest(releases, release, log) {
    if ((await releases.latest())?.id === release.id)
        return;
    await (0,_publish_release_js__WEBPACK_IMPORTED_MODULE_1__/* .updateRelease */ .B)(releases, release, { latest: true }, log);
    log.info(`${release.tag} is now Latest.`);
}


/***/ }),

/***/ 4910:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ moveFloatingTags)
/* harmony export */ });
/* harmony import */ var _git_fetch_missing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5797);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8568);
/* harmony import */ var _git_tag_objects_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6765);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7700);
/* harmony import */ var _push_refs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2873);





const MAX_ROUNDS = 5;
/** Moves floating tags as `movesFor` says, asking it again if another run moved one first. Returns whether any moved. */
async function moveFloatingTags(writer, movesFor) {
    const { git, remote, signing, log } = writer;
    for (let round = 0; round < MAX_ROUNDS; round += 1) {
        const moves = await movesFor(await remote.refs());
        if (moves.length === 0)
            return false;
        const wanted = moves.flatMap(({ floating, to }) => (to ? { name: floating.name, sha: to, object: to } : []));
        await (0,_git_fetch_missing_js__WEBPACK_IMPORTED_MODULE_0__/* .fetchMissing */ .j)(writer, wanted.map(({ sha }) => sha));
        // Only a signature needs a tag object.
        const tags = signing ? await (0,_git_tag_objects_js__WEBPACK_IMPORTED_MODULE_2__/* .createTagObjects */ .j)(git, wanted, { signing }) : wanted;
        const updates = moves.map(({ floating: { name, current } }) => ({
            ref: `refs/tags/${name}`,
            object: tags.find((tag) => tag.name === name)?.object ?? "",
            replaces: current?.object ?? "",
        }));
        if ((await (0,_push_refs_js__WEBPACK_IMPORTED_MODULE_4__/* .pushRefs */ .N)(remote, updates, log)) === "lost")
            continue;
        await (0,_git_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .writeLocalTags */ .K3)(git, tags);
        for (const { floating, to } of moves)
            log.info(`${to ? "Moved" : "Removed"} ${floating.name}.`);
        return true;
    }
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ReleaseError */ .K2("Other runs keep moving the floating tags.", "Run it again when they have ended.");
}


/***/ }),

/***/ 9316:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ ensureRelease),
  B: () => (/* binding */ updateRelease)
});

// EXTERNAL MODULE: ./src/host/find-release.ts
var find_release = __webpack_require__(3227);
// EXTERNAL MODULE: ./src/host/host.ts
var host = __webpack_require__(2106);
// EXTERNAL MODULE: ./src/render/markers.ts
var markers = __webpack_require__(6327);
// EXTERNAL MODULE: ./src/apply/ensure.ts
var ensure = __webpack_require__(892);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(6466);
// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/apply/find-assets.ts
var find_assets = __webpack_require__(8675);
;// CONCATENATED MODULE: ./src/apply/upload-assets.ts









const MAX_ROUNDS = 3;
const PATIENT_BYTES_A_SECOND = 2_000_000;
function assetOf(file, assets, files) {
    const isTaken = (name) => files.some((other) => (0,find_assets/* storedName */.Rs)(other.name) === name);
    const wanted = (0,find_assets/* storedName */.Rs)(file.name);
    // Which signs GitHub keeps is not documented, so a name that lost these too is still found.
    const plain = (0,find_assets/* storedName */.Rs)(wanted.replace(/[+@]/g, "."));
    return (assets.find(({ name }) => (0,find_assets/* storedName */.Rs)(name) === wanted) ??
        (plain === wanted || isTaken(plain) ? undefined : assets.find(({ name }) => (0,find_assets/* storedName */.Rs)(name) === plain)));
}
async function isSameFile(file, { size, sha256 }) {
    if (size !== file.size || sha256 === undefined)
        return size === file.size;
    const hash = (0,external_node_crypto_.createHash)("sha256");
    await (0,promises_.pipeline)((0,external_node_fs_.createReadStream)(file.path), hash);
    return hash.digest("hex") === sha256;
}
async function upload(releases, release, file, files, log) {
    log.info(`Uploading ${file.name}.`);
    const look = async (failure) => {
        // In a conflict another run is uploading this file. Deleting its half would only make it delete ours.
        const patience = failure === "conflict" ? 10 + file.size / PATIENT_BYTES_A_SECOND : 0;
        for (let waited = 0;; waited += 2) {
            const asset = assetOf(file, await releases.assets(release), files);
            if (!asset || (asset.isComplete && (failure === "conflict" || (asset.size ?? file.size) === file.size)))
                return asset;
            if (waited >= patience)
                return releases.deleteAsset(asset).then(() => undefined);
            await (0,external_node_timers_promises_.setTimeout)(2000);
        }
    };
    await (0,ensure/* writeOnce */.F)(log, () => releases.upload(release, file), look);
}
/**
 * Makes sure that the Release has every file, whole. Returns whether it wrote anything. `mayReplace` is false once
 * another run is known to work on the Release too, whose builds are as good as ours.
 */
async function uploadAssets(releases, release, { files, mayReplace }, log) {
    for (let round = 0;; round += 1) {
        const assets = await releases.assets(release);
        const isFirstLook = round === 0 && mayReplace;
        const lacking = [];
        for (const file of files) {
            const asset = assetOf(file, assets, files);
            // People may have downloaded what is published, so that stays even if a new build differs.
            const isWhole = asset?.isComplete && (!isFirstLook || !release.draft || (await isSameFile(file, asset)));
            if (isWhole)
                continue;
            if (asset && isFirstLook && !release.immutable)
                await releases.deleteAsset(asset);
            lacking.push(file);
        }
        if (lacking.length === 0)
            return round > 0;
        const problem = `The Release of ${release.tag} lacks ${(0,words/* listOf */.c3)(lacking.map(({ name }) => name))}`;
        if (release.immutable && (0,markers/* readReleaseMark */.pn)(release.body).unfinished && round === 0 && mayReplace) {
            log.warn(`${problem}, and was published as immutable. To ship those files, release a new version.`);
            return false;
        }
        if (release.immutable) {
            throw new host/* HostError */.d("refused", `${problem}, and is immutable.`, "To ship those files, release a new version.");
        }
        if (round === MAX_ROUNDS)
            throw new host/* HostError */.d("refused", `${problem} after ${MAX_ROUNDS} uploads.`, "Run it again.");
        for (const file of lacking)
            await upload(releases, release, file, files, log);
    }
}

;// CONCATENATED MODULE: ./src/apply/publish-release.ts





const MAX_RESTARTS = 2;
/** Changes a Release once, even if the answer is lost. */
async function updateRelease(releases, release, fields, log) {
    return (0,ensure/* writeOnce */.F)(log, () => releases.update(release, fields), async () => {
        const now = await (0,find_release/* findRelease */.d)(releases, release.tag, "all");
        if (fields.body === undefined)
            return (await releases.latest())?.id === release.id ? now : undefined;
        const isDone = now?.draft === (fields.draft ?? release.draft) && (now.id !== release.id || now.body === fields.body);
        return isDone ? now : undefined;
    });
}
/** GitHub allows one tag several drafts. Every run settles on the same one, and removes the doubles that runs made. */
async function settleOnOne(releases, own) {
    const [kept = own, ...others] = await releases.listed(own.tag, "recent");
    for (const other of others) {
        if (other.draft && (other.id === own.id || (0,markers/* readReleaseMark */.pn)(other.body).unfinished))
            await releases.delete(other);
    }
    return kept;
}
async function finalState({ draft, prerelease, isLatest }) {
    return { draft, prerelease, ...(!draft && { latest: !prerelease && (await isLatest()) }) };
}
function finalMark({ staysUnfinished, announces, draft, run }) {
    return { unfinished: staysUnfinished, announcing: announces && !draft ? [] : undefined, run };
}
/** With anything to add it starts as a draft: an immutable Release takes no assets once it is published. */
async function create(releases, wanted, log) {
    const { tag, notes, prerelease, assets, ship } = wanted;
    const hasSteps = assets.length > 0 || (ship !== undefined && !wanted.draft);
    const state = hasSteps ? { draft: true, prerelease } : await finalState(wanted);
    const body = (0,markers/* withReleaseMark */.Bf)(notes, hasSteps ? { unfinished: true } : finalMark(wanted));
    const created = await (0,ensure/* writeOnce */.F)(log, async () => ({ release: await releases.create({ tag, name: tag, body, ...state }), wrote: true }), async (failure) => {
        const release = await (0,find_release/* findRelease */.d)(releases, tag, "recent");
        return release && { release, wrote: failure === "unsure" };
    });
    if (!created.release.draft)
        return created;
    const release = await settleOnOne(releases, created.release);
    return { release, wrote: created.wrote && release.id === created.release.id };
}
async function complete(releases, wanted, begun, mayReplace, log) {
    const uploaded = wanted.assets.length > 0 &&
        (await uploadAssets(releases, begun.release, { files: wanted.assets, mayReplace }, log));
    // Uploads take time, in which the Release may have been edited, published or withdrawn.
    const release = (uploaded ? await (0,find_release/* findRelease */.d)(releases, wanted.tag, "recent") : undefined) ?? begun.release;
    if ((0,markers/* readReleaseMark */.pn)(release.body).withdrawn)
        return { release, wrote: false };
    if (release.id !== begun.release.id)
        return complete(releases, wanted, { release: await settleOnOne(releases, begun.release), wrote: false }, false, log);
    const publishes = release.draft && !wanted.draft;
    const finishes = ((0,markers/* readReleaseMark */.pn)(release.body).unfinished === true || wanted.isAdopted) && !wanted.staysUnfinished;
    if (!publishes && !finishes)
        return { release, wrote: begun.wrote || uploaded };
    if (!wanted.draft)
        await wanted.ship?.();
    const body = (0,markers/* withReleaseMark */.Bf)(release.body || wanted.notes, finalMark(wanted));
    const updated = await updateRelease(releases, release, { body, ...(publishes && (await finalState(wanted))) }, log);
    // A draft whose creation timed out may have turned up only now.
    if (release.draft)
        await settleOnOne(releases, release);
    return { release: updated, wrote: updated.id === release.id };
}
/** Makes sure that the tag has one whole Release. `found` is what it had when the run last looked. */
async function ensureRelease(releases, wanted, found, log) {
    for (let restarts = 0, known = found;; restarts += 1) {
        const begun = known
            ? { release: known.draft ? await settleOnOne(releases, known) : known, wrote: false }
            : await create(releases, wanted, log);
        try {
            return await complete(releases, wanted, begun, restarts === 0 && (known !== undefined || begun.wrote), log);
        }
        catch (error) {
            // Another run may have published or replaced the draft under our hands.
            if (restarts === MAX_RESTARTS || !begun.release.draft || !(0,host/* failedAs */.C)(error, "missing", "refused"))
                throw error;
            known = await (0,find_release/* findRelease */.d)(releases, wanted.tag, "recent");
            if (known?.id === begun.release.id && known.draft && error.kind === "refused")
                throw error;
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
/* harmony import */ var _support_run_program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1642);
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
        await (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(547), __webpack_require__.e(6), __webpack_require__.e(109), __webpack_require__.e(382), __webpack_require__.e(24)]).then(__webpack_require__.bind(__webpack_require__, 8262))).draftReleaseFiles(session, drafts, packages);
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

/***/ 55:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  release: () => (/* binding */ release)
});

// EXTERNAL MODULE: ./src/apply/push-tags.ts
var push_tags = __webpack_require__(6482);
// EXTERNAL MODULE: ./src/history/contains.ts
var contains = __webpack_require__(2231);
// EXTERNAL MODULE: ./src/history/read-refs.ts
var read_refs = __webpack_require__(5401);
// EXTERNAL MODULE: ./src/plan/versions.ts
var versions = __webpack_require__(3390);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/host/find-release.ts
var find_release = __webpack_require__(3227);
// EXTERNAL MODULE: ./src/plan/graph.ts
var graph = __webpack_require__(9619);
// EXTERNAL MODULE: ./src/render/markers.ts
var markers = __webpack_require__(6327);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/apply/find-assets.ts
var find_assets = __webpack_require__(8675);
// EXTERNAL MODULE: ./src/apply/mark-latest.ts
var mark_latest = __webpack_require__(5519);
// EXTERNAL MODULE: ./src/apply/move-floating-tags.ts
var move_floating_tags = __webpack_require__(4910);
// EXTERNAL MODULE: ./src/apply/publish-release.ts + 1 modules
var publish_release = __webpack_require__(9316);
// EXTERNAL MODULE: ./src/support/template.ts
var template = __webpack_require__(1901);
// EXTERNAL MODULE: ./src/modes/floating.ts
var floating = __webpack_require__(488);
// EXTERNAL MODULE: ./src/modes/hooks.ts
var hooks = __webpack_require__(1620);
// EXTERNAL MODULE: ./src/modes/parts.ts
var parts = __webpack_require__(8286);
// EXTERNAL MODULE: ./src/modes/requirements.ts
var requirements = __webpack_require__(497);
// EXTERNAL MODULE: ./src/modes/session.ts + 6 modules
var modes_session = __webpack_require__(8567);
;// CONCATENATED MODULE: ./src/modes/finish.ts













function assetsOf(session, subject) {
    const { name, config, folder } = (0,modes_session/* ownPackage */.nl)(session, subject);
    return (0,find_assets/* findAssets */.nm)(config.assets, folder, (text) => (0,template/* fillTemplate */.o)(text, { name, version: subject.version, tag: subject.tag }));
}
/** One push for all of them. Returns whether any moved. */
async function advanceFloatingTags(session, subjects) {
    if (subjects.every((subject) => (0,modes_session/* ownPackage */.nl)(session, subject).config.floatingTags.length === 0))
        return false;
    return (0,move_floating_tags/* moveFloatingTags */.Z)((0,requirements/* writerOf */.bi)(session), (refs) => {
        const moves = subjects.flatMap((subject) => (0,floating/* floatingBehind */.d)(session, subject, refs).map((floating) => ({
            floating,
            to: floating.series.find(({ name }) => name === subject.tag)?.sha,
        })));
        return [...new Map(moves.map((move) => [move.floating.name, move])).values()];
    });
}
function runToRecord({ run: { runId } }, { isEarlier, isAdopted, taggedBy }) {
    if (isAdopted)
        return runId ?? "local";
    return isEarlier || taggedBy === runId ? undefined : runId;
}
/** The one Release of the packages that share a tag. A repository has one Latest, which only `mayBeLatest` competes for. */
async function publishTag(session, jobs, mayBeLatest, ship) {
    const [{ outcome: first, isEarlier = false, isAdopted = false }] = jobs;
    const { decision } = first;
    const { log, options } = session;
    const { releases } = (0,requirements/* requireHost */.sq)(session);
    const configs = jobs.map(({ outcome }) => (0,modes_session/* ownPackage */.nl)(session, outcome.decision).config);
    const mark = (0,markers/* readReleaseMark */.pn)(first.release?.body ?? "");
    if (mark.withdrawn)
        return;
    if (mark.unfinished && !configs.some(parts/* hasParts */.bg) && !isEarlier) {
        log.warn(`The run that began the Release of ${decision.tag} did not finish, and this step has nothing to upload or publish. Check that it is whole.`);
    }
    const higherTags = async () => {
        const { tags } = await (0,requirements/* writerOf */.bi)(session).remote.refs();
        return (0,versions/* versionTags */.OP)(tags, decision.package.tagFormat).filter(({ version }) => (0,versions/* compareVersions */.Zy)(version, decision.version) > 0);
    };
    const claimed = { latest: false };
    const wanted = {
        tag: decision.tag,
        notes: first.tagNotes.fitted,
        prerelease: (0,versions/* isPrerelease */.V1)(decision.version) || decision.policy.isSideChannel,
        draft: options.draft === true,
        assets: [...new Map(jobs.flatMap(({ assets }) => assets).map((asset) => [asset.name, asset])).values()],
        staysUnfinished: isEarlier && configs.some(parts/* hasParts */.bg),
        ship: !isEarlier && configs.some(parts/* shipsElsewhere */.G4) ? ship : undefined,
        announces: configs.some(parts/* announces */.rq),
        isAdopted,
        isLatest: async () => (claimed.latest = mayBeLatest && (await (0,mark_latest/* highestStanding */.H)(releases, await higherTags())) === undefined),
        run: runToRecord(session, jobs[0]),
    };
    const { release, wrote } = await (0,publish_release/* ensureRelease */.w)(releases, wanted, first.release, log);
    for (const { outcome } of jobs)
        Object.assign(outcome, { release, released: outcome.released || wrote });
    // A higher version may have been published between the question and the write.
    const overtaker = claimed.latest
        ? await (0,mark_latest/* highestStanding */.H)(releases, await higherTags(), { mustBePublished: true })
        : undefined;
    if (overtaker?.release)
        await (0,mark_latest/* markLatest */.D)(releases, overtaker.release, log);
}
/** Each Release with its assets, and what is published elsewhere, in dependency order. */
async function publishAll(session, whole, jobs) {
    const hasRoot = session.packages.some(({ path }) => path === ".");
    const lead = hasRoot ? jobs.find(({ outcome }) => outcome.decision.package.path === ".") : jobs.at(-1);
    const byTag = [...(0,collections/* groupBy */.$z)(jobs, ({ outcome }) => outcome.decision.tag).values()];
    const usesNpm = !session.options.draft &&
        jobs.some(({ outcome, isEarlier }) => !isEarlier && (0,parts/* needsBuilding */.Sn)(outcome) && (0,modes_session/* ownPackage */.nl)(session, outcome.decision).config.npm);
    const npm = usesNpm ? await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(119), __webpack_require__.e(942), __webpack_require__.e(691), __webpack_require__.e(59)]).then(__webpack_require__.bind(__webpack_require__, 3072)) : undefined;
    const staged = await npm?.stageManifests(session, whole.packages.map(({ decision }) => decision));
    const tags = npm ? (await (0,requirements/* writerOf */.bi)(session).remote.refs()).tags : [];
    try {
        await staged?.write();
        for (const [index, sharing] of byTag.entries()) {
            if (byTag.length > 1)
                session.log.info(`Release ${index + 1} of ${byTag.length}: ${sharing[0]?.outcome.decision.tag ?? ""}`);
            await publishTag(session, sharing, lead !== undefined && sharing.includes(lead), async () => {
                for (const { outcome } of sharing) {
                    await npm?.publishToNpm(session, outcome.decision, tags);
                    await (0,hooks/* runHooks */.E)(session, "publish", whole, [outcome]);
                }
            });
        }
    }
    finally {
        await staged?.undo();
    }
}
/** All that follows the tags: the Releases, then the floating tags, then the announcements. Updates the outcomes. */
async function finishReleases(session, whole, jobs) {
    await publishAll(session, whole, jobs);
    const published = jobs
        .map(({ outcome }) => outcome)
        .filter(({ release }) => release && !release.draft && !(0,markers/* readReleaseMark */.pn)(release.body).withdrawn);
    const standing = published.filter(({ release, decision }) => !release?.prerelease && !decision.policy.isSideChannel);
    if (await advanceFloatingTags(session, standing.map(({ decision }) => decision)))
        for (const outcome of standing)
            outcome.released = true;
    const unannounced = published.filter(({ release }) => (0,markers/* readReleaseMark */.pn)(release?.body ?? "").announcing);
    const runOf = (each) => jobs.filter(({ outcome }) => outcome === each).map((job) => runToRecord(session, job))[0];
    if (unannounced.length > 0)
        await (await Promise.all(/* import() */[__webpack_require__.e(119), __webpack_require__.e(942), __webpack_require__.e(985)]).then(__webpack_require__.bind(__webpack_require__, 9985))).announce(session, whole, unannounced, runOf);
}

// EXTERNAL MODULE: ./src/modes/plan.ts + 1 modules
var plan = __webpack_require__(685);
// EXTERNAL MODULE: ./src/modes/provenance.ts
var provenance = __webpack_require__(977);
;// CONCATENATED MODULE: ./src/modes/catch-up.ts













const MAX_EARLIER = 5;
const YOUNG_SECONDS = 600;
const QUIET_SECONDS = 10;
/** A draft without the mark was left as one on purpose. */
const isAbandoned = (release) => !release || (release.draft && (0,markers/* readReleaseMark */.pn)(release.body).unfinished === true);
/** The run that made a young tag may still be uploading, and publishing its draft would shut its other files out. */
async function onceQuiet({ log }, releases, tag) {
    log.info(`The Release of ${tag} is not finished. Watching for ${QUIET_SECONDS} s whether its own run is still at it.`);
    for (let quiet = 0, seen = "";; quiet += 2) {
        const release = await (0,find_release/* findRelease */.d)(releases, tag, "recent");
        const state = JSON.stringify(release && (await releases.assets(release)));
        if (state !== seen)
            [quiet, seen] = [0, state];
        if (!isAbandoned(release) || quiet >= QUIET_SECONDS)
            return release;
        await (0,promises_.setTimeout)(2000);
    }
}
/** The previous releases that are ours and were tagged last. Those before them were looked at when these were made. */
async function lastTagged(session, refs, decisions, order) {
    const byName = new Map(refs.tags.map((tag) => [tag.name, tag]));
    const previous = decisions.flatMap(({ package: settings, previousTag, previousVersion }) => {
        const tag = byName.get(previousTag ?? "");
        return tag && previousVersion !== null
            ? { tag, subject: { package: settings, version: previousVersion, tag: tag.name } }
            : [];
    });
    const provenances = await (0,provenance/* provenancesOf */.m)(session, previous.map(({ tag }) => tag));
    const ours = previous.flatMap((each) => {
        const provenance = provenances.get(each.tag.name);
        return provenance && !provenance.tagOnly ? { ...each, provenance } : [];
    });
    const byCommit = (0,collections/* groupBy */.$z)(ours, ({ tag }) => tag.sha);
    return byCommit.get(order.findLast((sha) => byCommit.has(sha)) ?? "") ?? ours;
}
/** The earlier releases that runs of ours left without a Release, oldest first. Moves floating tags that they left behind. */
async function findAbandoned(session, refs, decisions, order, depth = 0) {
    const { releases } = (0,requirements/* requireHost */.sq)(session);
    const abandoned = new Map();
    const behind = [];
    let hasWatched = false;
    for (const earlier of depth < MAX_EARLIER ? await lastTagged(session, refs, decisions, order) : []) {
        const { subject, provenance } = earlier;
        let release = await (0,find_release/* findRelease */.d)(releases, subject.tag, "all");
        const mayBeAlive = (0,parts/* hasParts */.bg)((0,modes_session/* ownPackage */.nl)(session, subject).config) && Date.now() / 1000 - provenance.madeAt < YOUNG_SECONDS;
        if (isAbandoned(release) && mayBeAlive && !hasWatched)
            release = await onceQuiet(session, releases, subject.tag);
        hasWatched ||= isAbandoned(release) && mayBeAlive;
        const stands = release && !release.draft && !release.prerelease && !(0,markers/* readReleaseMark */.pn)(release.body).withdrawn;
        if (isAbandoned(release))
            abandoned.set(subject.package.name, { ...earlier, release });
        else if (stands && (0,floating/* floatingBehind */.d)(session, subject, refs).length > 0)
            behind.push(subject);
    }
    await advanceFloatingTags(session, behind);
    const [first] = abandoned.values();
    if (!first)
        return [];
    const existing = new Map([...abandoned].map(([name, { tag }]) => [name, { tag: tag.name, pending: true }]));
    const then = await (0,plan/* decide */.LD)(session, refs, { head: first.tag.sha, branch: null }, { existing, hold: "it is an earlier commit" });
    const outcomes = (0,plan/* toOutcome */.KA)(then.history, then.decisions).packages.filter(({ decision }) => decision.release === "existing");
    for (const each of outcomes)
        each.release = abandoned.get(each.decision.package.name)?.release;
    return [
        ...(await findAbandoned(session, refs, then.decisions.filter(({ previousTag }) => refs.tags.every(({ name, sha }) => name !== previousTag || sha !== first.tag.sha)), order, depth + 1)),
        ...outcomes,
    ];
}
/** Gives our earlier tags the Releases that their own runs never finished. Tags that people made are left alone. */
async function catchUp(session, refs, { outcome, history }) {
    const { log, options } = session;
    const { releases } = (0,requirements/* requireHost */.sq)(session);
    const decisions = outcome.packages.map(({ decision }) => decision).filter(({ policy }) => policy.publishes);
    try {
        const abandoned = await findAbandoned(session, refs, decisions, (0,graph/* inOrder */.al)(history.graph, [history.head]));
        for (const { release } of abandoned) {
            for (const asset of release ? await releases.assets(release) : [])
                if (!asset.isComplete)
                    await releases.deleteAsset(asset);
        }
        for (const together of (0,collections/* groupBy */.$z)(abandoned, ({ decision }) => decision.sha).values()) {
            await finishReleases(session, { ...outcome, packages: together }, together.map((each) => ({ outcome: each, assets: [], taggedBy: undefined, isEarlier: true })));
        }
        for (const { decision } of abandoned) {
            const lost = (0,parts/* hasParts */.bg)((0,modes_session/* ownPackage */.nl)(session, decision).config)
                ? "Its assets could not be rebuilt from this commit, nor its packages published, so some may be missing. "
                : "";
            log.warn(`${decision.tag} was tagged, but its run never finished the Release, so this run ${options.draft ? "left it as a draft" : "did"}. ${lost}` +
                "The steps that follow the release in that run did not happen either; re-run it to make up for that.");
        }
    }
    catch (error) {
        if (!(error instanceof errors/* ReleaseError */.K2))
            throw error;
        // An old tag that GitHub refuses a Release must not block every release after it.
        log.warn(`An earlier release could not be checked or finished. ${error.message}`);
    }
}

// EXTERNAL MODULE: ./src/git/tag-objects.ts
var tag_objects = __webpack_require__(6765);
// EXTERNAL MODULE: ./src/modes/prepare.ts
var prepare = __webpack_require__(7900);
;// CONCATENATED MODULE: ./src/modes/get-ready.ts










const isNew = ({ decision }) => decision.release === "new";
/** A release pull request that was merged before the commit at hand, so that the work tree is not what it releases. */
const isEarlier = ({ decision }, { head }) => decision.agreed !== undefined && decision.release === "new" && decision.sha !== head;
/** The jobs of a matrix each bring their own files to a Release that the first of them made. */
async function lateAssets(session, { decision, release }, found) {
    if (!found || !release || (0,modes_session/* ownPackage */.nl)(session, decision).config.assets.length === 0)
        return undefined;
    if (!release.draft && found.provenance?.run !== session.run.runId)
        return undefined;
    try {
        return await assetsOf(session, decision);
    }
    catch (error) {
        // A build that runs only when a release is pending has left no files now.
        if (error instanceof find_assets/* NoSuchAsset */.PQ)
            return undefined;
        throw error;
    }
}
async function findAllAssets(session, { outcome, existing }, target) {
    const assets = new Map();
    for (const each of outcome.packages) {
        const { pending, policy, release: kind, package: settings } = each.decision;
        // A pushed tag may come with a Release that a person made, which still gets the assets.
        const isWanted = target.tag === undefined ? pending && policy.publishes : kind === "existing";
        if (isWanted && isEarlier(each, outcome)) {
            assets.set(each, []);
            if ((0,parts/* hasParts */.bg)((0,modes_session/* ownPackage */.nl)(session, each.decision).config)) {
                session.log.warn(`${each.decision.tag} is of an earlier commit than this run has built. Re-run the run of that merge to add its files.`);
            }
            continue;
        }
        // A dry run has not run the hook that may build them.
        const isUnbuilt = pending &&
            (!(0,parts/* needsBuilding */.Sn)(each) ||
                (session.options.dryRun && (0,modes_session/* ownPackage */.nl)(session, each.decision).config.hooks.prepare.length > 0));
        const files = isWanted
            ? isUnbuilt
                ? []
                : await assetsOf(session, each.decision)
            : await lateAssets(session, each, existing.get(settings.name));
        if (files)
            assets.set(each, files);
    }
    return assets;
}
/** What goes to a registry cannot be taken back, so it must be built from the very commit that is released. */
async function checkShipping(session, target, building) {
    const { checkout, options } = session;
    const shipping = building
        .map(({ decision }) => decision)
        .filter((decision) => (decision.policy.publishes || target.tag) && (0,parts/* shipsElsewhere */.G4)((0,modes_session/* ownPackage */.nl)(session, decision).config));
    const [first] = shipping;
    if (!first)
        return;
    if (checkout.head !== target.head && checkout.head !== first.sha) {
        throw new errors/* ReleaseError */.K2(`The work tree is commit ${(0,words/* shortSha */.Fu)(checkout.head)}, but ${(0,words/* shortSha */.Fu)(target.head)} is to be published.`, 'Give actions/checkout that commit as its "ref".');
    }
    const isBuilt = (decision) => !options.dryRun || (0,modes_session/* ownPackage */.nl)(session, decision).config.hooks.prepare.length === 0;
    const toNpm = shipping.filter((decision) => (0,modes_session/* ownPackage */.nl)(session, decision).config.npm && isBuilt(decision));
    if (toNpm.length > 0 && !options.draft && !options.offline)
        await (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(119), __webpack_require__.e(942), __webpack_require__.e(691), __webpack_require__.e(59)]).then(__webpack_require__.bind(__webpack_require__, 3072))).checkNpm(session, toNpm);
}
/** Writes the files, and makes the commit and the tags without pushing them. A dry run only checks. */
async function getReady(session, planned, target, goal, drafts) {
    const { git, host, run, options } = session;
    const fresh = planned.outcome.packages.filter(isNew);
    await (0,prepare.warnOfOtherEdits)(session, drafts);
    const building = planned.outcome.packages.filter((each) => (0,parts/* needsBuilding */.Sn)(each) && !isEarlier(each, planned.outcome));
    if (!options.dryRun)
        await (0,prepare.build)(session, planned.outcome, building, drafts);
    if (goal === "release")
        await checkShipping(session, target, building);
    const assets = goal === "release" ? await findAllAssets(session, planned, target) : new Map();
    // One look shows that the token works. In a monorepo, any other Release that exists is found when it clashes.
    if (host && goal === "release")
        for (const each of fresh.slice(0, 1))
            each.release = await (0,find_release/* findRelease */.d)(host.releases, each.decision.tag, "recent");
    const { sha: source = null, agreed } = fresh[0]?.decision ?? {};
    if (source === null)
        return { commit: undefined, tags: [], assets };
    const made = !options.dryRun && !agreed && (0,prepare.makesCommit)(session, drafts)
        ? await (0,prepare.commitFiles)(session, drafts, fresh, source)
        : undefined;
    const commit = made?.files.length ? made : undefined;
    const provenance = {
        run: run.runId,
        bump: options.overrides.version ? undefined : options.overrides.bump,
        tagOnly: fresh.every(({ decision }) => !decision.policy.publishes),
        source: commit && source,
    };
    const wanted = (0,collections/* unique */.Am)(fresh.map(({ decision }) => decision.tag)).map((name) => ({
        name,
        sha: commit?.sha ?? source,
    }));
    return { commit, tags: await (0,tag_objects/* createTagObjects */.j)(git, wanted, { provenance, signing: options.signing }), assets };
}

// EXTERNAL MODULE: ./src/apply/ensure.ts
var ensure = __webpack_require__(892);
;// CONCATENATED MODULE: ./src/apply/keep-pull-request.ts


/** Makes sure that the branch has an open pull request with this text or, with no text, that it has none. */
async function keepPullRequest(pullRequests, route, wanted, log) {
    const look = () => pullRequests.own(route);
    const open = await look();
    if (!wanted) {
        if (open)
            await (0,ensure/* writeOnce */.F)(log, () => pullRequests.close(open).then(() => true), async () => ((await look()) ? undefined : true));
        return open;
    }
    if (!open)
        return (0,ensure/* writeOnce */.F)(log, () => pullRequests.create(route, wanted), look);
    const isCurrent = (found) => found?.title === wanted.title && (0,words/* isStoredAs */.SZ)(found.body, wanted.body);
    if (!isCurrent(open))
        await (0,ensure/* writeOnce */.F)(log, () => pullRequests.edit(open, wanted).then(() => true), async () => isCurrent(await look()) || undefined);
    return open;
}

// EXTERNAL MODULE: ./src/apply/push-refs.ts
var push_refs = __webpack_require__(2873);
// EXTERNAL MODULE: ./src/git/fetch-missing.ts
var fetch_missing = __webpack_require__(5797);
// EXTERNAL MODULE: ./src/git/release-commit.ts
var release_commit = __webpack_require__(3203);
// EXTERNAL MODULE: ./src/plan/release-commits.ts
var release_commits = __webpack_require__(3357);
// EXTERNAL MODULE: ./src/render/release-commit.ts
var render_release_commit = __webpack_require__(4927);
;// CONCATENATED MODULE: ./src/modes/propose.ts








/** Keeps the release pull request current, or closes it when nothing is due. Returns what there is to say about it. */
async function propose(session, refs, outcome) {
    const { git, log, options } = session;
    const { branch: base, head, packages } = outcome;
    if (base === null)
        return [];
    const due = packages.filter(({ decision }) => decision.release === "new");
    const route = { branch: `${release_commits/* BRANCH_PREFIX */.sM}${base}`, base };
    const pushed = refs.branches.get(route.branch);
    if (session.remote && refs.branches.get(base) !== head) {
        return due.length > 0
            ? [`${base} has moved on, so the run for its newer commit updates the release pull request.`]
            : [];
    }
    const drafts = await (0,prepare.draftFiles)(session, due);
    if (options.dryRun)
        return (0,prepare.filesRemark)(drafts, "The release pull request would change");
    const { pullRequests } = (0,requirements/* requireHost */.sq)(session);
    const { remote } = (0,requirements/* writerOf */.bi)(session);
    const ref = `refs/heads/${route.branch}`;
    if (due.length === 0) {
        if (!pushed)
            return [];
        const closed = await keepPullRequest(pullRequests, route, undefined, log);
        if (!closed)
            return [];
        await (0,push_refs/* pushRefs */.N)(remote, [{ ref, object: "", replaces: pushed }], log);
        return [`Closed the release pull request #${closed.number}, since nothing is due.`];
    }
    try {
        await (0,prepare.build)(session, outcome, due, drafts);
        const { sha } = await (0,prepare.commitFiles)(session, drafts, due, head);
        if (pushed)
            await (0,fetch_missing/* fetchMissing */.j)(session, [pushed]);
        const isCurrent = pushed !== undefined && (await (0,release_commit/* isSameCommit */.sw)(git, pushed, sha));
        if (!isCurrent && (await (0,push_refs/* pushRefs */.N)(remote, [{ ref, object: sha, replaces: pushed ?? "" }], log)) === "lost") {
            // The winner may be a run for an older commit, so look again.
            await drafts.undo();
            return await propose(session, { ...refs, ...(await remote.refs()) }, outcome);
        }
    }
    finally {
        // The changes belong to the pull request; the checkout stays that of its base.
        await drafts.undo();
    }
    const open = await keepPullRequest(pullRequests, route, (0,render_release_commit/* renderReleasePullRequest */.A)(due), log);
    return open ? [`Merge the release pull request #${open.number} to release it: ${open.url}`] : [];
}

// EXTERNAL MODULE: ./src/modes/target.ts
var modes_target = __webpack_require__(6796);
;// CONCATENATED MODULE: ./src/modes/release.ts
















const MAX_PLANS = 8;
const DRY_RUN = "This was a dry run: nothing was written.";
/** Plans, and holds back a commit that the remote's branch does not have: a tag would publish it on the side. */
async function planOnBranch(session, refs, target, goal) {
    const planned = await (0,plan/* planTarget */.hB)(session, refs, target, goal);
    if (!planned.outcome.packages.some(isNew) || !session.remote || target.queued)
        return planned;
    const branch = target.branch ?? "";
    const bounds = { tags: refs.tags, packages: session.packages };
    if (await (0,contains/* contains */.g)(session, refs.branches.get(branch), target.head, bounds))
        return planned;
    const problem = `commit ${(0,words/* shortSha */.Fu)(target.head)} is not on the remote's branch ${branch}`;
    if (target.fromEvent)
        return (0,plan/* planTarget */.hB)(session, refs, { ...target, hold: `${problem} any more` }, goal);
    throw new errors/* ReleaseError */.K2(`Cannot release: ${problem}.`, `Push it to ${branch} first, or check out a commit that is there.`);
}
function releasesIn({ packages }, { tags }) {
    return packages.flatMap(({ tagFormat }) => (0,versions/* versionTags */.OP)(tags, tagFormat).map(({ name }) => name)).join(" ");
}
/** False if another run released or pushed first, so that the plan is out of date. */
async function push(session, refs, outcome, { commit, tags }) {
    const writer = (0,requirements/* writerOf */.bi)(session);
    if (tags.length === 0)
        return true;
    // A push is refused only if the very name is taken, and a release under any other name changes the plan too.
    if (releasesIn(session, await writer.remote.refs()) !== releasesIn(session, refs))
        return false;
    return (0,push_tags/* pushRelease */.M)(writer, tags, commit && { ...commit, branch: outcome.branch ?? "", parent: outcome.head });
}
async function finish(session, { outcome, existing }, { commit, assets }) {
    const jobs = [];
    for (const each of outcome.packages) {
        const found = isNew(each) ? undefined : existing.get(each.decision.package.name);
        if (isNew(each) && commit)
            each.decision.sha = commit.sha;
        each.released = isNew(each) || found?.isRepeat === true;
        const files = assets.get(each);
        if (files)
            jobs.push({
                outcome: each,
                assets: files,
                taggedBy: found ? found.provenance?.run : session.run.runId,
                isEarlier: isEarlier(each, outcome),
                isAdopted: found?.isAdopted,
            });
    }
    await finishReleases(session, outcome, jobs);
}
async function npmRemarks(session, pending) {
    const decisions = pending
        .map(({ decision }) => decision)
        .filter((decision) => (0,modes_session/* ownPackage */.nl)(session, decision).config.npm);
    return decisions.length > 0 && !session.options.offline
        ? (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(119), __webpack_require__.e(942), __webpack_require__.e(691), __webpack_require__.e(59)]).then(__webpack_require__.bind(__webpack_require__, 3072))).deprecationRemarks(session, decisions)
        : [];
}
/** One plan and its carrying out. Undefined if the remote changed meanwhile. */
async function attempt(session, goal, isFirst, onPlanned) {
    const { dryRun } = session.options;
    const refs = await (0,read_refs/* readRefs */.n6)(session, session.run.defaultBranch);
    if (isFirst)
        await (0,read_refs/* warnOfUnpushedTags */.Vt)(session, session.packages, refs);
    const target = (0,modes_target/* findTarget */.F)(session, refs);
    const planned = await planOnBranch(session, refs, target, goal);
    const { outcome } = planned;
    onPlanned(outcome);
    await (0,plan/* shareTags */.Re)(session, refs, outcome);
    if (target.queued)
        return { ...outcome, remarks: ["A merge queue only plans; the release follows the merge."] };
    const pending = outcome.packages.filter(({ decision }) => decision.pending);
    if (pending.length > 0)
        (0,requirements/* assertSupported */.hv)(session);
    const isOwnBranch = planned.mayRelease && !target.tag;
    // After a lost race, the unfinished release before this one is the winner's, which is still at work.
    const catchUpOnce = () => goal === "release" && isFirst && isOwnBranch && !dryRun ? catchUp(session, refs, planned) : Promise.resolve();
    const byPullRequest = session.config.delivery === "pull-request" && isOwnBranch;
    const needsAgreement = pending.some((each) => isNew(each) && !each.decision.agreed);
    if (byPullRequest && needsAgreement) {
        await catchUpOnce();
        return { ...outcome, remarks: [...(dryRun ? [DRY_RUN] : []), ...(await propose(session, refs, outcome))] };
    }
    const drafts = await (0,prepare.draftFiles)(session, target.tag ? [] : pending.filter((each) => !isEarlier(each, outcome)));
    if (needsAgreement &&
        (0,prepare.makesCommit)(session, drafts) &&
        session.remote &&
        refs.branches.get(target.branch ?? "") !== target.head) {
        const hold = `${target.branch ?? ""} has moved on, and a release commit must go on its tip; the run for the newer commit releases these changes`;
        return (await (0,plan/* planTarget */.hB)(session, refs, { ...target, hold }, goal)).outcome;
    }
    try {
        const ready = await getReady(session, planned, target, goal, drafts);
        if (dryRun)
            return {
                ...outcome,
                remarks: [DRY_RUN, ...(0,prepare.filesRemark)(drafts, "It would write"), ...(await npmRemarks(session, pending))],
            };
        await catchUpOnce();
        if (!(await push(session, refs, outcome, ready)))
            return undefined;
        drafts.keep();
        await finish(session, planned, ready);
    }
    finally {
        // Left in the work tree, an entry for a release that did not happen would go out with the next one.
        await drafts.undo();
    }
    if (!byPullRequest)
        return outcome;
    // What landed after the merged release pull request goes into the next one.
    if (!pending.some((each) => isEarlier(each, outcome))) {
        return pending.length > 0 ? outcome : { ...outcome, remarks: await propose(session, refs, outcome) };
    }
    const later = await (0,read_refs/* readRefs */.n6)(session, refs.defaultBranch);
    return {
        ...outcome,
        remarks: await propose(session, later, (await (0,plan/* planTarget */.hB)({ ...session, prepared: undefined }, later, target, goal)).outcome),
    };
}
/** Tags the commit and, for the goal `release`, publishes. Goes on from whatever the remote already has. */
async function release(session, goal) {
    const { options, config, log } = session;
    if (!options.dryRun)
        (0,requirements/* writerOf */.bi)(session);
    if (!options.dryRun && (goal === "release" || config.delivery === "pull-request"))
        (0,requirements/* requireHost */.sq)(session);
    if (options.draft && session.repository?.isGitLab)
        throw new errors/* UsageError */.eb("GitLab has no drafts.", "Leave --draft out.");
    let planned;
    try {
        for (let round = 1; round <= MAX_PLANS; round += 1) {
            const outcome = await attempt(session, goal, round === 1, (latest) => (planned = latest));
            if (outcome)
                return outcome;
            log.info("Another run released or pushed first; planning again.");
        }
        throw new errors/* ReleaseError */.K2(`Other runs took the planned version ${MAX_PLANS} times in a row.`, 'Run it again, and give the workflow a "concurrency" group so that releases take turns.');
    }
    catch (error) {
        if (!options.dryRun)
            await (0,hooks/* runFailHooks */._)(session, planned, error);
        throw error;
    }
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


/***/ }),

/***/ 6438:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ findFiles)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7719);



/** The absolute paths of the files that a name or a glob matches, in order. A folder stands for all files below it. */
async function findFiles(pattern, folder, ignore = []) {
    // Brackets in the name of a file that exists are not a pattern.
    const literal = typeof pattern === "string" && node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(folder, pattern);
    if (literal && (await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat(literal).catch(() => undefined))?.isFile())
        return [literal];
    const { glob } = await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(382)]).then(__webpack_require__.bind(__webpack_require__, 3382));
    const files = await glob([pattern].flat().map(_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .s), {
        cwd: folder,
        expandDirectories: typeof pattern === "string",
        absolute: true,
        ignore: ignore.map(_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .withSlashes */ .s),
    });
    return files.map((file) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(file)).sort();
}


/***/ })

};
