export const id = 804;
export const ids = [804];
export const modules = {

/***/ 6896:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ readManifests),
/* harmony export */   W: () => (/* binding */ readManifest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _plan_pep440_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7704);
/* harmony import */ var _plan_ranges_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69);
/* harmony import */ var _support_decode_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8277);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7700);
/* harmony import */ var _layers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1978);
/* harmony import */ var _modules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2895);







const textsIn = (value) => (Array.isArray(value) ? value.map(String) : undefined);
const field = (value, key) => ((0,_layers_js__WEBPACK_IMPORTED_MODULE_4__/* .isMap */ .jh)(value) ? value[key] : undefined);
/** pnpm lets a workspace package go by another name: "c": "workspace:core@*". */
function unaliased(name, written) {
    const [, real, range] = /^workspace:(@?[^@]+)@(.+)$/.exec(written) ?? [];
    return real ? { name: real, written: `workspace:${range ?? ""}` } : { name, written };
}
function ofNpm(file, text) {
    const json = JSON.parse(text);
    const name = typeof json.name === "string" && json.name !== "" ? json.name : undefined;
    const requirements = _plan_ranges_js__WEBPACK_IMPORTED_MODULE_2__/* .DEPENDENCY_KINDS */ .SW.flatMap((kind) => Object.entries((0,_layers_js__WEBPACK_IMPORTED_MODULE_4__/* .isMap */ .jh)(json[kind]) ? json[kind] : {}).map(([other, written]) => ({
        ...unaliased(other, String(written)),
        kind,
        dialect: "npm",
    })));
    const members = textsIn(json.workspaces) ?? textsIn(field(json.workspaces, "packages")) ?? textsIn(field(json.bolt, "workspaces"));
    return {
        file,
        dialect: "npm",
        name,
        version: typeof json.version === "string" ? json.version : undefined,
        key: name,
        isPrivate: json.private === true || json.private === "true",
        inheritsVersion: false,
        requirements,
        members,
    };
}
async function ofToml(file, text) {
    const [{ leavesAt, leavesOf }, { requirementsIn }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(547), __webpack_require__.e(109), __webpack_require__.e(411)]).then(__webpack_require__.bind(__webpack_require__, 3411)),
        Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(547), __webpack_require__.e(109), __webpack_require__.e(375)]).then(__webpack_require__.bind(__webpack_require__, 9375)),
    ]);
    const leaves = leavesOf("toml", text);
    const values = (...at) => leavesAt(leaves, ...at).map(({ value }) => value);
    const isCargo = node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file) === "Cargo.toml";
    const workspace = isCargo ? ["workspace"] : ["tool", "uv", "workspace"];
    const [name] = isCargo
        ? values("package", "name")
        : [...values("project", "name"), ...values("tool", "poetry", "name")];
    const members = values(...workspace, "members", "*");
    return {
        file,
        name,
        version: values(isCargo ? "package" : "project", "version")[0],
        dialect: isCargo ? "cargo" : "python",
        isPrivate: false,
        key: isCargo || !name ? name : (0,_plan_pep440_js__WEBPACK_IMPORTED_MODULE_1__/* .pythonName */ .oT)(name),
        inheritsVersion: values("package", "version", "workspace").length > 0,
        requirements: requirementsIn(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file), text),
        members: members.length > 0
            ? [...(name ? ["."] : []), ...members, ...values(...workspace, "exclude", "*").map((glob) => `!${glob}`)]
            : undefined,
    };
}
async function readManifest(project, file) {
    const bytes = await project.files.read(file);
    try {
        return bytes && (await (node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file) === "package.json" ? ofNpm : ofToml)(file, (0,_support_decode_text_js__WEBPACK_IMPORTED_MODULE_6__/* .decodeText */ .g)(bytes)));
    }
    catch (cause) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`Cannot read ${(0,_modules_js__WEBPACK_IMPORTED_MODULE_5__/* .displayName */ .QC)(project, file)}: ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}.`, "Correct it, or leave its folder out of packages.", { cause });
    }
}
/** The manifests in a folder, of which a package in two languages has several. */
async function readManifests(project, folder) {
    const names = ["package.json", "Cargo.toml", "pyproject.toml"];
    return (await Promise.all(names.map((name) => readManifest(project, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, name))))).flatMap((manifest) => manifest ?? []);
}


/***/ }),

/***/ 8804:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  resolveMonorepo: () => (/* binding */ resolveMonorepo)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/plan/dependents.ts
var dependents = __webpack_require__(6127);
// EXTERNAL MODULE: ./src/plan/versions.ts
var versions = __webpack_require__(3390);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/suggest.ts
var suggest = __webpack_require__(9281);
// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/support/paths.ts
var paths = __webpack_require__(7719);
// EXTERNAL MODULE: ./src/config/manifests.ts
var config_manifests = __webpack_require__(6896);
// EXTERNAL MODULE: ./src/config/matcher.ts
var matcher = __webpack_require__(9148);
// EXTERNAL MODULE: ./src/config/workspaces.ts
var workspaces = __webpack_require__(6082);
;// CONCATENATED MODULE: ./src/config/find-packages.ts








async function foldersOf(project, pattern, members) {
    if (pattern === "auto") {
        if (members.length > 0)
            return { folders: members, isExact: false };
        throw new errors/* UsageError */.eb("packages is auto, but there is no npm, Yarn, pnpm, Bolt, Cargo or uv workspace with members here.", 'Name the folders, as in packages: ["libs/*"].');
    }
    const literal = external_node_path_default().resolve(project.folder, pattern);
    const isExact = external_node_fs_default().statSync(literal, { throwIfNoEntry: false })?.isDirectory() === true;
    const folders = isExact ? [literal] : await (0,workspaces/* findFolders */.r)(project.folder, [pattern]);
    if (folders.length === 0)
        throw new errors/* UsageError */.eb(`packages: "${pattern}" matches no folder.`, "Correct it. In a sparse checkout, add the folder.");
    if (folders.some((folder) => /^\.\.(?:$|[/\\])/.test(external_node_path_default().relative(project.root, folder)))) {
        throw new errors/* UsageError */.eb(`packages: "${pattern}" is outside the repository.`, "Name only its own folders.");
    }
    return { folders, isExact };
}
/** Finds the folders that `packages` names, and what their manifests say. */
async function findPackages(project, config, fallbackName) {
    const tops = await (0,config_manifests/* readManifests */.P)(project, project.folder);
    const members = [];
    const all = new Map();
    const at = async (folder) => {
        const manifests = all.get(folder)?.manifests ?? (await (0,config_manifests/* readManifests */.P)(project, folder));
        const relative = (0,paths/* relativeName */.I)(project.folder, folder) || ".";
        const name = manifests.find((manifest) => manifest.name)?.name ??
            (folder === project.root ? fallbackName : external_node_path_default().basename(folder));
        const found = all.get(folder) ?? { name, folder, relative, manifests, entries: [] };
        all.set(folder, found);
        return found;
    };
    for (const folder of await (0,workspaces/* findWorkspaceMembers */.a)(project, tops)) {
        // A package.json with no name, such as one that only sets "type", is part of the package around it.
        if ((await at(folder)).manifests.some(({ name }) => name))
            members.push(folder);
        else
            all.delete(folder);
    }
    const wanted = new Set();
    const isNegative = (entry) => entry.path?.startsWith("!") === true;
    for (const entry of config.packages) {
        if (entry.path === undefined || isNegative(entry))
            continue;
        const { folders, isExact } = await foldersOf(project, entry.path, members);
        for (const folder of folders) {
            const found = await at(folder);
            found.entries.push(entry);
            found.name = entry.name ?? found.name;
            if (isExact ||
                config.includePrivate ||
                !found.manifests.every(({ isPrivate }) => isPrivate) ||
                found.manifests.length === 0)
                wanted.add(found);
        }
    }
    for (const entry of config.packages.filter((each) => each.path === undefined)) {
        const found = [...all.values()].find(({ name }) => name === entry.name);
        if (!found)
            throw new errors/* UsageError */.eb(`packages: no package is called "${entry.name ?? ""}".`, `${(0,suggest/* didYouMean */.a)(entry.name ?? "", [...all.values()].map(({ name }) => name))}Give the entry a path.`);
        found.entries.push(entry);
        wanted.add(found);
    }
    for (const { path: pattern = "" } of config.packages.filter(isNegative)) {
        const matches = await (0,matcher/* matcherFor */.s)(pattern.replace(/^!(?:\.\/)?|\/$/g, ""));
        for (const found of wanted)
            if (matches(found.relative) || matches(found.name))
                wanted.delete(found);
    }
    if (wanted.size === 0)
        throw new errors/* UsageError */.eb("Every package is private or left out.", 'Set "includePrivate: true", or correct packages.');
    return { released: [...wanted], others: [...all.values()].filter((found) => !wanted.has(found)), tops };
}

// EXTERNAL MODULE: ./src/config/layers.ts
var config_layers = __webpack_require__(1978);
// EXTERNAL MODULE: ./node_modules/semver/functions/satisfies.js
var satisfies = __webpack_require__(8011);
var satisfies_default = /*#__PURE__*/__webpack_require__.n(satisfies);
// EXTERNAL MODULE: ./src/plan/ranges.ts
var ranges = __webpack_require__(69);
;// CONCATENATED MODULE: ./src/config/linked.ts




/** Each importer's folder and dependency that pnpm takes from the registry. */
async function fetchedByPnpm({ files, folder }) {
    const bytes = await files.read(external_node_path_default().join(folder, "pnpm-lock.yaml"));
    if (!bytes)
        return new Set();
    const { leavesAt, leavesOf } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(547), __webpack_require__.e(109), __webpack_require__.e(411)]).then(__webpack_require__.bind(__webpack_require__, 3411));
    const [importers = ""] = Buffer.from(bytes)
        .toString()
        .split(/^packages:/m);
    const resolved = leavesAt(leavesOf("yaml", importers), "importers", "*", "*", "*", "version").filter(({ value }) => /^\d/.test(value));
    return new Set(resolved.map(({ path: [, importer, , name] }) => `${external_node_path_default().resolve(folder, String(importer))} ${String(name)}`));
}
/** Takes out the requirements that name a sibling but are served by the registry, such as one for its previous major. */
async function dropFetched(project, manifests) {
    const ofNpm = manifests.filter(({ dialect }) => dialect === "npm");
    const siblings = new Map(ofNpm.map((manifest) => [manifest.name, manifest]));
    const isInDoubt = ({ name, written }) => siblings.has(name) && !(0,ranges/* isLinked */.GW)(written);
    if (!ofNpm.some(({ requirements }) => requirements.some(isInDoubt)))
        return;
    const fetched = await fetchedByPnpm(project);
    for (const manifest of ofNpm) {
        manifest.requirements = manifest.requirements.filter((requirement) => {
            const version = (0,versions/* cleanVersion */.aH)(siblings.get(requirement.name)?.version ?? "");
            const fits = !version || version.startsWith("0.0.0") || satisfies_default()(version, requirement.written, { includePrerelease: true });
            return !isInDoubt(requirement) || (fits && !fetched.has(`${external_node_path_default().dirname(manifest.file)} ${requirement.name}`));
        });
    }
}

// EXTERNAL MODULE: ./src/config/modules.ts
var modules = __webpack_require__(2895);
// EXTERNAL MODULE: ./src/config/packages.ts + 2 modules
var config_packages = __webpack_require__(6181);
;// CONCATENATED MODULE: ./src/config/monorepo.ts













function unknownPackage(setting, name, { released }) {
    const names = released.map((each) => each.name);
    return new errors/* UsageError */.eb(`${setting}: no package is called "${name}".`, `${(0,suggest/* didYouMean */.a)(name, names)}It must be one that is released.`);
}
async function configOf(loaded, { folder, name, entries }, isTop) {
    const own = isTop ? undefined : await loaded.layersIn?.(folder);
    const overrides = entries
        .filter(({ settings }) => Object.keys(settings).length > 0)
        .map(({ settings }) => ({ source: `the packages entry for ${name}`, value: settings }));
    return own || overrides.length > 0
        ? (0,config_layers/* combine */.kg)([...(own ?? loaded.layers), { source: "", value: { packages: [] } }, ...overrides])
        : loaded.config;
}
function requirementsOf(own, found, names, { dependencies }) {
    const offered = found.tops.flatMap(({ requirements }) => requirements).filter(({ isInherited }) => !isInherited);
    const declared = own.manifests
        .flatMap(({ requirements }) => requirements)
        .flatMap((each) => {
        const source = each.isInherited ? offered.find(({ key }) => key === each.key) : each;
        const name = source && names.get(`${source.dialect} ${source.name}`);
        return source && name && name !== own.name && dependencies.kinds.includes(each.kind)
            ? { name, kind: each.kind, written: source.written, dialect: source.dialect }
            : [];
    });
    const named = own.entries
        .flatMap(({ dependsOn }) => dependsOn)
        .map((wanted) => {
        const other = found.released.find(({ name, relative }) => name === wanted || relative === wanted);
        if (!other)
            throw unknownPackage(`dependsOn of ${own.name}`, wanted, found);
        return { name: other.name, kind: "dependencies", written: "workspace:*", dialect: "npm" };
    });
    return [...declared, ...named];
}
/** Each package's group, by name. Crates that take their version from the workspace can only share it. */
async function groupsOf({ groups }, found) {
    const inheriting = found.released.filter(({ manifests }) => manifests.some(({ inheritsVersion }) => inheritsVersion));
    const result = new Map();
    for (const [index, patterns] of groups.entries()) {
        for (const pattern of patterns) {
            const matches = await (0,matcher/* matcherFor */.s)(pattern);
            const members = found.released.filter(({ name, relative }) => pattern === "*" || matches(name) || matches(relative));
            if (members.length === 0)
                throw unknownPackage("groups", pattern, found);
            for (const { name } of members) {
                if ((result.get(name) ?? index) !== index)
                    throw new errors/* UsageError */.eb(`groups: ${name} is in two groups.`, "Join them, or take it out of one.");
                result.set(name, index);
            }
        }
    }
    const shared = inheriting.map(({ name }) => result.get(name)).find((index) => index !== undefined) ?? groups.length;
    for (const { name } of inheriting)
        result.set(name, shared);
    return result;
}
async function sharesOf(project, { entries }) {
    const globs = entries
        .flatMap(({ shared }) => shared)
        .map((glob) => external_node_path_default().posix.join((0,modules/* displayName */.QC)(project, project.folder), glob).replace(/\/$/, ""));
    const matchers = await Promise.all(globs.flatMap((glob) => [glob, `${glob}/**`]).map((glob) => (0,matcher/* matcherFor */.s)(glob, { dot: true })));
    return matchers.length > 0 ? (file) => matchers.some((matches) => matches(file)) : undefined;
}
function assertDistinct(packages) {
    const twins = [...(0,collections/* groupBy */.$z)(packages, ({ name }) => name).values()].find((same) => same.length > 1);
    if (twins) {
        throw new errors/* UsageError */.eb(`${(0,words/* listOf */.c3)(twins.map((each) => each.path))} are all called "${twins[0]?.name ?? ""}".`, "Give each its own name with {path, name} in packages.");
    }
    // After the version, "-a" reads as a prerelease, so v{{version}} would claim the tags of v{{version}}-a too.
    for (const rivals of (0,collections/* groupBy */.$z)(packages, ({ tagFormat }) => tagFormat.split(versions/* VERSION_PLACEHOLDER */.TV)[0]?.toLowerCase()).values()) {
        const collides = (left, right) => left.tagFormat.toLowerCase() === right.tagFormat.toLowerCase()
            ? left.group === undefined || left.group !== right.group
            : right.tagFormat.startsWith(left.tagFormat) &&
                /^[-+][\w.-]+$/.test(right.tagFormat.slice(left.tagFormat.length));
        for (const left of rivals) {
            const right = rivals.find((other) => other !== left && collides(left, other));
            if (right)
                throw new errors/* UsageError */.eb(`The tags of ${left.name} and ${right.name} would collide: ${left.tagFormat}.`, "Put {{name}} into tagFormat, or put them into one of groups to share a version.");
        }
    }
}
/** The packages of a monorepo, each after those that it depends on. */
async function resolveMonorepo(project, loaded, fallbackName) {
    const found = await findPackages(project, loaded.config, fallbackName);
    const everything = [...found.released, ...found.others];
    const boundaries = everything.map(({ folder }) => (0,modules/* displayName */.QC)(project, folder));
    const names = new Map(found.released.flatMap(({ name, manifests }) => manifests.map(({ dialect, key }) => [`${dialect} ${key ?? ""}`, name])));
    await dropFetched(project, [...found.tops, ...everything.flatMap((each) => each.manifests)]);
    const groups = await groupsOf(loaded.config, found);
    const usual = await (0,config_packages/* compileSettings */.zm)(project, loaded.config);
    const packages = [];
    for (const [index, own] of found.released.entries()) {
        const { name, folder, manifests } = own;
        const config = await configOf(loaded, own, folder === project.folder);
        const fromRoot = boundaries[index] ?? "";
        packages.push({
            ...(config === loaded.config ? usual : await (0,config_packages/* compileSettings */.zm)(project, config)),
            name,
            folder,
            manifests,
            path: fromRoot || ".",
            group: groups.get(name),
            declaredVersion: manifests.find(({ version }) => version)?.version,
            tagFormat: (0,config_packages/* tagFormatFor */.jO)(config.tagFormat ?? "{{name}}@{{version}}", name, fromRoot),
            territory: { folder: fromRoot, boundaries, shares: await sharesOf(project, own) },
            dependencies: { ...config.dependencies, requirements: requirementsOf(own, found, names, config) },
        });
    }
    assertDistinct(packages);
    const manifests = new Map([...found.tops, ...everything.flatMap((each) => each.manifests)].map((manifest) => [manifest.file, manifest]));
    return { packages: (0,dependents/* inDependencyOrder */.Vm)(packages), manifests: [...manifests.values()] };
}


/***/ }),

/***/ 6082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ findWorkspaceMembers),
/* harmony export */   r: () => (/* binding */ findFolders)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3382);
/* harmony import */ var _layers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1978);
/* harmony import */ var _modules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2895);




const NEVER = ["**/node_modules/**", "**/bower_components/**"];
const tidy = (pattern) => pattern.replace(/^!/, "").replace(/^\.\/(?=.)|\/+$/g, "");
/** The folders that the globs match, less those that the `!` ones do. With a manifest's name, only those that hold one. */
async function findFolders(top, patterns, manifest) {
    const inside = (pattern) => (manifest ? node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(tidy(pattern), manifest) : tidy(pattern));
    const wanted = patterns.filter((pattern) => !pattern.startsWith("!")).map(inside);
    const ignore = [...NEVER, ...patterns.filter((pattern) => pattern.startsWith("!")).map(inside)];
    const found = await (0,tinyglobby__WEBPACK_IMPORTED_MODULE_3__.glob)(wanted, {
        cwd: top,
        ignore,
        absolute: true,
        expandDirectories: false,
        onlyDirectories: !manifest,
    });
    return found.map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(manifest ? node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(name) : name)).sort();
}
/** The members of the npm, Yarn, pnpm, Bolt, Cargo and uv workspaces whose top is the working directory. */
async function findWorkspaceMembers(project, tops) {
    const pnpmFile = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(project.folder, "pnpm-workspace.yaml");
    const pnpm = (await project.files.read(pnpmFile)) && (await (0,_modules_js__WEBPACK_IMPORTED_MODULE_2__/* .loadFile */ .ZN)(project, pnpmFile));
    const ofPnpm = (0,_layers_js__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(pnpm) && Array.isArray(pnpm.packages) ? pnpm.packages.map(String) : undefined;
    const lists = [
        ...(ofPnpm ? [{ members: ofPnpm, name: "package.json" }] : []),
        ...tops.flatMap(({ members, file, dialect }) => members && !(ofPnpm && dialect === "npm") ? { members, name: node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file) } : []),
    ];
    const folders = await Promise.all(lists.map(({ members, name }) => findFolders(project.folder, members, name)));
    return [...new Set(folders.flat())];
}


/***/ })

};
