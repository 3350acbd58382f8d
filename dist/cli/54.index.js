export const id = 54;
export const ids = [54];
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

/***/ 3054:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   rollback: () => (/* binding */ rollback)
/* harmony export */ });
/* harmony import */ var _apply_ensure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(892);
/* harmony import */ var _apply_mark_latest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5519);
/* harmony import */ var _apply_move_floating_tags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4910);
/* harmony import */ var _apply_publish_release_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9316);
/* harmony import */ var _git_tag_objects_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6765);
/* harmony import */ var _host_find_release_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(3227);
/* harmony import */ var _plan_branches_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4003);
/* harmony import */ var _plan_floating_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4777);
/* harmony import */ var _plan_plan_release_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6447);
/* harmony import */ var _plan_versions_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3390);
/* harmony import */ var _render_markers_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(6327);
/* harmony import */ var _render_notes_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1937);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7700);
/* harmony import */ var _support_suggest_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(9281);
/* harmony import */ var _support_words_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(9886);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(497);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(8567);

















/** A prerelease can never be Latest. A tag with no Release gets one too, or a later run would publish it as good. */
async function withdraw({ log }, releases, tag, found) {
    if (found && (0,_render_markers_js__WEBPACK_IMPORTED_MODULE_14__/* .readReleaseMark */ .pn)(found.body).withdrawn)
        return found;
    const fields = {
        name: `${found?.name || tag} (withdrawn)`,
        body: (0,_render_markers_js__WEBPACK_IMPORTED_MODULE_14__/* .withdrawnBody */ .hd)(found?.body ?? ""),
        prerelease: true,
        latest: false,
    };
    if (found)
        return (0,_apply_publish_release_js__WEBPACK_IMPORTED_MODULE_3__/* .updateRelease */ .B)(releases, found, fields, log);
    return (0,_apply_ensure_js__WEBPACK_IMPORTED_MODULE_0__/* .writeOnce */ .F)(log, () => releases.create({ tag, ...fields }), () => releases.published(tag));
}
/** The commit of the first tag that is neither withdrawn nor still a draft. */
async function firstGood(releases, tags) {
    for (const tag of tags) {
        const release = await (0,_host_find_release_js__WEBPACK_IMPORTED_MODULE_15__/* .findRelease */ .d)(releases, tag.name, "all");
        if (!release || !(release.draft || release.prerelease || (0,_render_markers_js__WEBPACK_IMPORTED_MODULE_14__/* .readReleaseMark */ .pn)(release.body).withdrawn))
            return tag.sha;
    }
    return undefined;
}
async function movesBack(session, releases, settings, bad, { tags }) {
    const moves = [];
    for (const floating of (0,_plan_versions_js__WEBPACK_IMPORTED_MODULE_8__/* .isStable */ .MQ)(bad)
        ? (0,_plan_floating_js__WEBPACK_IMPORTED_MODULE_6__/* .floatingTagsOf */ .Z)(bad.version, (0,_session_js__WEBPACK_IMPORTED_MODULE_13__/* .ownPackage */ .nl)(session, { package: settings }).config.floatingTags, settings.tagFormat, tags)
        : []) {
        if (floating.current?.sha !== bad.sha)
            continue;
        const others = floating.series.filter(({ name }) => name !== bad.name);
        const lower = others.filter(({ semver }) => semver.compare(bad.semver) < 0);
        const to = await firstGood(releases, lower);
        if (to !== bad.sha)
            moves.push({ floating, to });
    }
    return moves;
}
function findBad({ packages, options }, { tags }) {
    const { version } = options.overrides;
    if (!version)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .UsageError */ .eb("Which release is to be withdrawn?", "Name it in the version input, or run: release-action rollback VERSION");
    const [settings] = (0,_plan_plan_release_js__WEBPACK_IMPORTED_MODULE_7__/* .addressees */ .A)(packages, options.overrides);
    const all = (0,_plan_versions_js__WEBPACK_IMPORTED_MODULE_8__/* .versionTags */ .OP)(tags, settings.tagFormat);
    const bad = all.find(({ semver }) => semver.compare(version) === 0);
    if (bad)
        return { settings, bad };
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .UsageError */ .eb(`There is no release ${version} to withdraw.`, `${(0,_support_suggest_js__WEBPACK_IMPORTED_MODULE_11__/* .didYouMean */ .a)(version, all.map((tag) => tag.version))}Nothing was changed.`);
}
/** Withdraws a release. Its tag stays, so that the number is never used again. */
async function rollback(session) {
    const { log, options, run, checkout, repository } = session;
    const writer = (0,_requirements_js__WEBPACK_IMPORTED_MODULE_12__/* .writerOf */ .bi)(session);
    const { releases } = (0,_requirements_js__WEBPACK_IMPORTED_MODULE_12__/* .requireHost */ .sq)(session);
    if (!["branch", "commit", "tag"].includes(run.trigger.kind)) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .UsageError */ .eb("A release cannot be withdrawn on this event.", "Run the rollback from workflow_dispatch.");
    }
    const refs = await writer.remote.refs();
    const { settings, bad } = findBad(session, refs);
    const others = (0,_plan_versions_js__WEBPACK_IMPORTED_MODULE_8__/* .versionTags */ .OP)(refs.tags, settings.tagFormat).filter(({ name }) => name !== bad.name);
    const best = await (0,_apply_mark_latest_js__WEBPACK_IMPORTED_MODULE_1__/* .highestStanding */ .H)(releases, others, { mustBePublished: true });
    const fallback = best && best.tag.semver.compare(bad.semver) < 0 ? best : undefined;
    let release = await (0,_host_find_release_js__WEBPACK_IMPORTED_MODULE_15__/* .findRelease */ .d)(releases, bad.name, "all");
    // A key that cannot sign must be found out before the first write.
    if (options.signing)
        await (0,_git_tag_objects_js__WEBPACK_IMPORTED_MODULE_4__/* .createTagObjects */ .j)(writer.git, [bad], { signing: options.signing });
    const strays = (0,_plan_floating_js__WEBPACK_IMPORTED_MODULE_6__/* .floatingTagsOf */ .Z)(bad.version, ["major", "minor"], settings.tagFormat, refs.tags).filter(({ current }) => current?.sha === bad.sha);
    if ((0,_session_js__WEBPACK_IMPORTED_MODULE_13__/* .ownPackage */ .nl)(session, { package: settings }).config.floatingTags.length === 0 && strays.length > 0) {
        log.warn(`${(0,_support_words_js__WEBPACK_IMPORTED_MODULE_16__/* .listOf */ .c3)(strays.map(({ name }) => name))} will stay on ${bad.name}, because floatingTags is not set for this step.`);
    }
    if (!options.dryRun) {
        const mayHoldLatest = settings.path === "." || (await releases.latest())?.tag === bad.name;
        release = await withdraw(session, releases, bad.name, release);
        if (fallback?.release && (0,_plan_versions_js__WEBPACK_IMPORTED_MODULE_8__/* .isStable */ .MQ)(bad) && mayHoldLatest)
            await (0,_apply_mark_latest_js__WEBPACK_IMPORTED_MODULE_1__/* .markLatest */ .D)(releases, fallback.release, log);
        await (0,_apply_move_floating_tags_js__WEBPACK_IMPORTED_MODULE_2__/* .moveFloatingTags */ .Z)(writer, (now) => movesBack(session, releases, settings, bad, now));
        const stands = async (version) => !(0,_render_markers_js__WEBPACK_IMPORTED_MODULE_14__/* .readReleaseMark */ .pn)((await releases.published((0,_plan_versions_js__WEBPACK_IMPORTED_MODULE_8__/* .formatTag */ ._3)(settings.tagFormat, version)))?.body ?? "").withdrawn;
        const subject = { package: settings, version: bad.version };
        if ((0,_session_js__WEBPACK_IMPORTED_MODULE_13__/* .ownPackage */ .nl)(session, subject).config.npm)
            await (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(119), __webpack_require__.e(942), __webpack_require__.e(691), __webpack_require__.e(758)]).then(__webpack_require__.bind(__webpack_require__, 3072))).withdrawFromNpm(session, subject, stands);
    }
    const decision = {
        package: settings,
        policy: (0,_plan_branches_js__WEBPACK_IMPORTED_MODULE_5__/* .policyOf */ .US)({ head: bad.sha, branch: null, defaultBranch: null }, settings),
        release: "existing",
        pending: false,
        bump: "none",
        changes: [],
        ignored: [],
        warnings: [],
        version: bad.version,
        tag: bad.name,
        sha: bad.sha,
        channel: (0,_plan_versions_js__WEBPACK_IMPORTED_MODULE_8__/* .channelOf */ .ts)(bad.version),
        previousVersion: fallback?.tag.version ?? null,
        previousTag: fallback?.tag.name ?? null,
        reason: `${bad.name} ${options.dryRun ? "would be" : "is"} withdrawn${best ? `, leaving ${best.tag.name} as the highest release` : ""}; its tag stays.`,
    };
    const packages = [
        { decision, notes: _render_notes_js__WEBPACK_IMPORTED_MODULE_9__/* .NO_NOTES */ .M, tagNotes: _render_notes_js__WEBPACK_IMPORTED_MODULE_9__/* .NO_NOTES */ .M, released: false, release, headline: `Rollback of ${bad.name}` },
    ];
    const remarks = options.dryRun ? ["This was a dry run: nothing was written."] : [];
    return { branch: checkout.branch, head: checkout.head, repository, packages, remarks };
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
