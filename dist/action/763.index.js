export const id = 763;
export const ids = [763,382];
export const modules = {

/***/ 4763:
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
// EXTERNAL MODULE: ./src/plan/ranges.ts
var ranges = __webpack_require__(69);
// EXTERNAL MODULE: ./src/support/decode-text.ts
var decode_text = __webpack_require__(8277);
// EXTERNAL MODULE: ./src/config/layers.ts
var config_layers = __webpack_require__(9597);
// EXTERNAL MODULE: ./src/config/modules.ts
var modules = __webpack_require__(2895);
;// CONCATENATED MODULE: ./src/config/manifests.ts






const textsIn = (value) => (Array.isArray(value) ? value.map(String) : undefined);
const field = (value, key) => ((0,config_layers/* isMap */.jh)(value) ? value[key] : undefined);
function ofNpm(file, text) {
    const json = JSON.parse(text);
    const name = typeof json.name === "string" && json.name !== "" ? json.name : undefined;
    const requirements = ranges/* DEPENDENCY_KINDS */.SW.flatMap((kind) => Object.entries((0,config_layers/* isMap */.jh)(json[kind]) ? json[kind] : {}).map(([other, written]) => ({
        name: other,
        kind,
        written: String(written),
        dialect: "npm",
    })));
    const members = textsIn(json.workspaces) ?? textsIn(field(json.workspaces, "packages")) ?? textsIn(field(json.bolt, "workspaces"));
    return {
        file,
        dialect: "npm",
        name,
        key: name,
        isPrivate: json.private === true || json.private === "true",
        inheritsVersion: false,
        requirements,
        members,
    };
}
async function ofToml(file, text) {
    const [{ leavesAt, leavesOf }, { requirementsIn }, { pythonName }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(547), __webpack_require__.e(109), __webpack_require__.e(411)]).then(__webpack_require__.bind(__webpack_require__, 3411)),
        Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(547), __webpack_require__.e(109), __webpack_require__.e(375)]).then(__webpack_require__.bind(__webpack_require__, 9375)),
        Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(547), __webpack_require__.e(109), __webpack_require__.e(829)]).then(__webpack_require__.bind(__webpack_require__, 9829)),
    ]);
    const leaves = leavesOf("toml", text);
    const values = (...at) => leavesAt(leaves, ...at).map(({ value }) => value);
    const isCargo = external_node_path_default().basename(file) === "Cargo.toml";
    const workspace = isCargo ? ["workspace"] : ["tool", "uv", "workspace"];
    const [name] = isCargo
        ? values("package", "name")
        : [...values("project", "name"), ...values("tool", "poetry", "name")];
    const members = values(...workspace, "members", "*");
    return {
        ...{ file, name, dialect: isCargo ? "cargo" : "python", isPrivate: false },
        key: isCargo || !name ? name : pythonName(name),
        inheritsVersion: values("package", "version", "workspace").length > 0,
        requirements: requirementsIn(external_node_path_default().basename(file), text),
        members: members.length > 0
            ? [...(name ? ["."] : []), ...members, ...values(...workspace, "exclude", "*").map((glob) => `!${glob}`)]
            : undefined,
    };
}
/** The manifests in a folder, of which a package in two languages has several. */
async function readManifests(project, folder) {
    const manifests = [];
    for (const name of ["package.json", "Cargo.toml", "pyproject.toml"]) {
        const file = external_node_path_default().join(folder, name);
        const bytes = await project.files.read(file);
        try {
            if (bytes)
                manifests.push(await (name === "package.json" ? ofNpm : ofToml)(file, (0,decode_text/* decodeText */.g)(bytes)));
        }
        catch (cause) {
            throw new errors/* UsageError */.eb(`Cannot read ${(0,modules/* displayName */.QC)(project, file)}: ${(0,errors/* messageOf */.bD)(cause)}.`, "Correct it, or leave its folder out of packages.", { cause });
        }
    }
    return manifests;
}

// EXTERNAL MODULE: ./src/config/matcher.ts
var matcher = __webpack_require__(9148);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(3382);
;// CONCATENATED MODULE: ./src/config/workspaces.ts




const NEVER = ["**/node_modules/**", "**/bower_components/**"];
const tidy = (pattern) => pattern.replace(/^!/, "").replace(/^\.\/(?=.)|\/+$/g, "");
/** The folders that the globs match, less those that the `!` ones do. With a manifest's name, only those that hold one. */
async function findFolders(top, patterns, manifest) {
    const inside = (pattern) => (manifest ? external_node_path_default().posix.join(tidy(pattern), manifest) : tidy(pattern));
    const wanted = patterns.filter((pattern) => !pattern.startsWith("!")).map(inside);
    const ignore = [...NEVER, ...patterns.filter((pattern) => pattern.startsWith("!")).map(inside)];
    const found = await (0,dist.glob)(wanted, {
        cwd: top,
        ignore,
        absolute: true,
        expandDirectories: false,
        onlyDirectories: !manifest,
    });
    return found.map((name) => external_node_path_default().resolve(manifest ? external_node_path_default().dirname(name) : name)).sort();
}
/** The members of the npm, Yarn, pnpm, Bolt, Cargo and uv workspaces whose top is the working directory. */
async function findWorkspaceMembers(project, tops) {
    const pnpmFile = external_node_path_default().join(project.folder, "pnpm-workspace.yaml");
    const pnpm = (await project.files.read(pnpmFile)) && (await (0,modules/* loadFile */.ZN)(project, pnpmFile));
    const ofPnpm = (0,config_layers/* isMap */.jh)(pnpm) && Array.isArray(pnpm.packages) ? pnpm.packages.map(String) : undefined;
    const lists = [
        ...(ofPnpm ? [{ members: ofPnpm, name: "package.json" }] : []),
        ...tops.flatMap(({ members, file, dialect }) => members && !(ofPnpm && dialect === "npm") ? { members, name: external_node_path_default().basename(file) } : []),
    ];
    const folders = await Promise.all(lists.map(({ members, name }) => findFolders(project.folder, members, name)));
    return [...new Set(folders.flat())];
}

;// CONCATENATED MODULE: ./src/config/find-packages.ts







async function foldersOf(project, pattern, members) {
    if (pattern === "auto") {
        if (members.length > 0)
            return { folders: members, isExact: false };
        throw new errors/* UsageError */.eb("packages is auto, but there is no npm, Yarn, pnpm, Bolt, Cargo or uv workspace with members here.", 'Name the folders, as in packages: ["libs/*"].');
    }
    const literal = external_node_path_default().resolve(project.folder, pattern);
    const isExact = external_node_fs_default().statSync(literal, { throwIfNoEntry: false })?.isDirectory() === true;
    const folders = isExact ? [literal] : await findFolders(project.folder, [pattern]);
    if (folders.length === 0)
        throw new errors/* UsageError */.eb(`packages: "${pattern}" matches no folder.`, "Correct it. In a sparse checkout, add the folder.");
    if (folders.some((folder) => /^\.\.(?:$|[/\\])/.test(external_node_path_default().relative(project.root, folder)))) {
        throw new errors/* UsageError */.eb(`packages: "${pattern}" is outside the repository.`, "Name only its own folders.");
    }
    return { folders, isExact };
}
/** Finds the folders that `packages` names, and what their manifests say. */
async function findPackages(project, config, fallbackName) {
    const tops = await readManifests(project, project.folder);
    const members = await findWorkspaceMembers(project, tops);
    const all = new Map();
    const at = async (folder) => {
        const manifests = all.get(folder)?.manifests ?? (await readManifests(project, folder));
        const relative = external_node_path_default().relative(project.folder, folder).replaceAll((external_node_path_default()).sep, "/") || ".";
        const name = manifests.find((manifest) => manifest.name)?.name ??
            (folder === project.root ? fallbackName : external_node_path_default().basename(folder));
        const found = all.get(folder) ?? { name, folder, relative, manifests, entries: [] };
        all.set(folder, found);
        return found;
    };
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
    for (const folder of members)
        await at(folder);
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
    const groups = await groupsOf(loaded.config, found);
    const usual = await (0,config_packages/* compileSettings */.zm)(project, loaded.config);
    const packages = [];
    for (const [index, own] of found.released.entries()) {
        const { name, folder, manifests } = own;
        const config = await configOf(loaded, own, folder === project.folder);
        const fromRoot = boundaries[index] ?? "";
        packages.push({
            ...(config === loaded.config ? usual : await (0,config_packages/* compileSettings */.zm)(project, config)),
            ...{ name, folder, manifests, path: fromRoot || ".", group: groups.get(name) },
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

/***/ 3382:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  glob: () => (/* binding */ glob)
});

// UNUSED EXPORTS: convertPathToPattern, escapePath, globSync, isDynamicPattern

// EXTERNAL MODULE: external "fs"
var external_fs_ = __webpack_require__(9896);
var external_fs_namespaceObject = /*#__PURE__*/__webpack_require__.t(external_fs_, 2);
// EXTERNAL MODULE: external "path"
var external_path_ = __webpack_require__(6928);
// EXTERNAL MODULE: external "url"
var external_url_ = __webpack_require__(7016);
// EXTERNAL MODULE: external "module"
var external_module_ = __webpack_require__(3339);
;// CONCATENATED MODULE: ./node_modules/fdir/dist/index.mjs




//#region rolldown:runtime
var __require = /* @__PURE__ */ (0,external_module_.createRequire)(import.meta.url);

//#endregion
//#region src/utils.ts
function cleanPath(path) {
	let normalized = (0,external_path_.normalize)(path);
	if (normalized.length > 1 && normalized[normalized.length - 1] === external_path_.sep) normalized = normalized.substring(0, normalized.length - 1);
	return normalized;
}
const SLASHES_REGEX = /[\\/]/g;
function convertSlashes(path, separator) {
	return path.replace(SLASHES_REGEX, separator);
}
const WINDOWS_ROOT_DIR_REGEX = /^[a-z]:[\\/]$/i;
function isRootDirectory(path) {
	return path === "/" || WINDOWS_ROOT_DIR_REGEX.test(path);
}
function normalizePath(path, options) {
	const { resolvePaths, normalizePath: normalizePath$1, pathSeparator } = options;
	const pathNeedsCleaning = process.platform === "win32" && path.includes("/") || path.startsWith(".");
	if (resolvePaths) path = (0,external_path_.resolve)(path);
	if (normalizePath$1 || pathNeedsCleaning) path = cleanPath(path);
	if (path === ".") return "";
	const needsSeperator = path[path.length - 1] !== pathSeparator;
	return convertSlashes(needsSeperator ? path + pathSeparator : path, pathSeparator);
}

//#endregion
//#region src/api/functions/join-path.ts
function joinPathWithBasePath(filename, directoryPath) {
	return directoryPath + filename;
}
function joinPathWithRelativePath(root, options) {
	return function(filename, directoryPath) {
		const sameRoot = directoryPath.startsWith(root);
		if (sameRoot) return directoryPath.slice(root.length) + filename;
		else return convertSlashes((0,external_path_.relative)(root, directoryPath), options.pathSeparator) + options.pathSeparator + filename;
	};
}
function joinPath(filename) {
	return filename;
}
function joinDirectoryPath(filename, directoryPath, separator) {
	return directoryPath + filename + separator;
}
function build$7(root, options) {
	const { relativePaths, includeBasePath } = options;
	return relativePaths && root ? joinPathWithRelativePath(root, options) : includeBasePath ? joinPathWithBasePath : joinPath;
}

//#endregion
//#region src/api/functions/push-directory.ts
function pushDirectoryWithRelativePath(root) {
	return function(directoryPath, paths) {
		paths.push(directoryPath.substring(root.length) || ".");
	};
}
function pushDirectoryFilterWithRelativePath(root) {
	return function(directoryPath, paths, filters) {
		const relativePath = directoryPath.substring(root.length) || ".";
		if (filters.every((filter) => filter(relativePath, true))) paths.push(relativePath);
	};
}
const pushDirectory = (directoryPath, paths) => {
	paths.push(directoryPath || ".");
};
const pushDirectoryFilter = (directoryPath, paths, filters) => {
	const path = directoryPath || ".";
	if (filters.every((filter) => filter(path, true))) paths.push(path);
};
const empty$2 = () => {};
function build$6(root, options) {
	const { includeDirs, filters, relativePaths } = options;
	if (!includeDirs) return empty$2;
	if (relativePaths) return filters && filters.length ? pushDirectoryFilterWithRelativePath(root) : pushDirectoryWithRelativePath(root);
	return filters && filters.length ? pushDirectoryFilter : pushDirectory;
}

//#endregion
//#region src/api/functions/push-file.ts
const pushFileFilterAndCount = (filename, _paths, counts, filters) => {
	if (filters.every((filter) => filter(filename, false))) counts.files++;
};
const pushFileFilter = (filename, paths, _counts, filters) => {
	if (filters.every((filter) => filter(filename, false))) paths.push(filename);
};
const pushFileCount = (_filename, _paths, counts, _filters) => {
	counts.files++;
};
const pushFile = (filename, paths) => {
	paths.push(filename);
};
const empty$1 = () => {};
function build$5(options) {
	const { excludeFiles, filters, onlyCounts } = options;
	if (excludeFiles) return empty$1;
	if (filters && filters.length) return onlyCounts ? pushFileFilterAndCount : pushFileFilter;
	else if (onlyCounts) return pushFileCount;
	else return pushFile;
}

//#endregion
//#region src/api/functions/get-array.ts
const getArray = (paths) => {
	return paths;
};
const getArrayGroup = () => {
	return [""].slice(0, 0);
};
function build$4(options) {
	return options.group ? getArrayGroup : getArray;
}

//#endregion
//#region src/api/functions/group-files.ts
const groupFiles = (groups, directory, files) => {
	groups.push({
		directory,
		files,
		dir: directory
	});
};
const empty = () => {};
function build$3(options) {
	return options.group ? groupFiles : empty;
}

//#endregion
//#region src/api/functions/resolve-symlink.ts
const resolveSymlinksAsync = function(path, state, callback$1) {
	const { queue, fs, options: { suppressErrors } } = state;
	queue.enqueue();
	fs.realpath(path, (error, resolvedPath) => {
		if (error) return queue.dequeue(suppressErrors ? null : error, state);
		fs.stat(resolvedPath, (error$1, stat) => {
			if (error$1) return queue.dequeue(suppressErrors ? null : error$1, state);
			if (stat.isDirectory() && isRecursive(path, resolvedPath, state)) return queue.dequeue(null, state);
			callback$1(stat, resolvedPath);
			queue.dequeue(null, state);
		});
	});
};
const resolveSymlinks = function(path, state, callback$1) {
	const { queue, fs, options: { suppressErrors } } = state;
	queue.enqueue();
	try {
		const resolvedPath = fs.realpathSync(path);
		const stat = fs.statSync(resolvedPath);
		if (stat.isDirectory() && isRecursive(path, resolvedPath, state)) return;
		callback$1(stat, resolvedPath);
	} catch (e) {
		if (!suppressErrors) throw e;
	}
};
function build$2(options, isSynchronous) {
	if (!options.resolveSymlinks || options.excludeSymlinks) return null;
	return isSynchronous ? resolveSymlinks : resolveSymlinksAsync;
}
function isRecursive(path, resolved, state) {
	if (state.options.useRealPaths) return isRecursiveUsingRealPaths(resolved, state);
	let parent = (0,external_path_.dirname)(path);
	let depth = 1;
	while (parent !== state.root && depth < 2) {
		const resolvedPath = state.symlinks.get(parent);
		const isSameRoot = !!resolvedPath && (resolvedPath === resolved || resolvedPath.startsWith(resolved) || resolved.startsWith(resolvedPath));
		if (isSameRoot) depth++;
		else parent = (0,external_path_.dirname)(parent);
	}
	state.symlinks.set(path, resolved);
	return depth > 1;
}
function isRecursiveUsingRealPaths(resolved, state) {
	return state.visited.includes(resolved + state.options.pathSeparator);
}

//#endregion
//#region src/api/functions/invoke-callback.ts
const onlyCountsSync = (state) => {
	return state.counts;
};
const groupsSync = (state) => {
	return state.groups;
};
const defaultSync = (state) => {
	return state.paths;
};
const limitFilesSync = (state) => {
	return state.paths.slice(0, state.options.maxFiles);
};
const onlyCountsAsync = (state, error, callback$1) => {
	report(error, callback$1, state.counts, state.options.suppressErrors);
	return null;
};
const defaultAsync = (state, error, callback$1) => {
	report(error, callback$1, state.paths, state.options.suppressErrors);
	return null;
};
const limitFilesAsync = (state, error, callback$1) => {
	report(error, callback$1, state.paths.slice(0, state.options.maxFiles), state.options.suppressErrors);
	return null;
};
const groupsAsync = (state, error, callback$1) => {
	report(error, callback$1, state.groups, state.options.suppressErrors);
	return null;
};
function report(error, callback$1, output, suppressErrors) {
	if (error && !suppressErrors) callback$1(error, output);
	else callback$1(null, output);
}
function build$1(options, isSynchronous) {
	const { onlyCounts, group, maxFiles } = options;
	if (onlyCounts) return isSynchronous ? onlyCountsSync : onlyCountsAsync;
	else if (group) return isSynchronous ? groupsSync : groupsAsync;
	else if (maxFiles) return isSynchronous ? limitFilesSync : limitFilesAsync;
	else return isSynchronous ? defaultSync : defaultAsync;
}

//#endregion
//#region src/api/functions/walk-directory.ts
const readdirOpts = { withFileTypes: true };
const walkAsync = (state, crawlPath, directoryPath, currentDepth, callback$1) => {
	state.queue.enqueue();
	if (currentDepth < 0) return state.queue.dequeue(null, state);
	const { fs } = state;
	state.visited.push(crawlPath);
	state.counts.directories++;
	fs.readdir(crawlPath || ".", readdirOpts, (error, entries = []) => {
		callback$1(entries, directoryPath, currentDepth);
		state.queue.dequeue(state.options.suppressErrors ? null : error, state);
	});
};
const walkSync = (state, crawlPath, directoryPath, currentDepth, callback$1) => {
	const { fs } = state;
	if (currentDepth < 0) return;
	state.visited.push(crawlPath);
	state.counts.directories++;
	let entries = [];
	try {
		entries = fs.readdirSync(crawlPath || ".", readdirOpts);
	} catch (e) {
		if (!state.options.suppressErrors) throw e;
	}
	callback$1(entries, directoryPath, currentDepth);
};
function build(isSynchronous) {
	return isSynchronous ? walkSync : walkAsync;
}

//#endregion
//#region src/api/queue.ts
/**
* This is a custom stateless queue to track concurrent async fs calls.
* It increments a counter whenever a call is queued and decrements it
* as soon as it completes. When the counter hits 0, it calls onQueueEmpty.
*/
var Queue = class {
	count = 0;
	constructor(onQueueEmpty) {
		this.onQueueEmpty = onQueueEmpty;
	}
	enqueue() {
		this.count++;
		return this.count;
	}
	dequeue(error, output) {
		if (this.onQueueEmpty && (--this.count <= 0 || error)) {
			this.onQueueEmpty(error, output);
			if (error) {
				output.controller.abort();
				this.onQueueEmpty = void 0;
			}
		}
	}
};

//#endregion
//#region src/api/counter.ts
var Counter = class {
	_files = 0;
	_directories = 0;
	set files(num) {
		this._files = num;
	}
	get files() {
		return this._files;
	}
	set directories(num) {
		this._directories = num;
	}
	get directories() {
		return this._directories;
	}
	/**
	* @deprecated use `directories` instead
	*/
	/* c8 ignore next 3 */
	get dirs() {
		return this._directories;
	}
};

//#endregion
//#region src/api/aborter.ts
/**
* AbortController is not supported on Node 14 so we use this until we can drop
* support for Node 14.
*/
var Aborter = class {
	aborted = false;
	abort() {
		this.aborted = true;
	}
};

//#endregion
//#region src/api/walker.ts
var Walker = class {
	root;
	isSynchronous;
	state;
	joinPath;
	pushDirectory;
	pushFile;
	getArray;
	groupFiles;
	resolveSymlink;
	walkDirectory;
	callbackInvoker;
	constructor(root, options, callback$1) {
		this.isSynchronous = !callback$1;
		this.callbackInvoker = build$1(options, this.isSynchronous);
		this.root = normalizePath(root, options);
		this.state = {
			root: isRootDirectory(this.root) ? this.root : this.root.slice(0, -1),
			paths: [""].slice(0, 0),
			groups: [],
			counts: new Counter(),
			options,
			queue: new Queue((error, state) => this.callbackInvoker(state, error, callback$1)),
			symlinks: /* @__PURE__ */ new Map(),
			visited: [""].slice(0, 0),
			controller: new Aborter(),
			fs: options.fs || external_fs_namespaceObject
		};
		this.joinPath = build$7(this.root, options);
		this.pushDirectory = build$6(this.root, options);
		this.pushFile = build$5(options);
		this.getArray = build$4(options);
		this.groupFiles = build$3(options);
		this.resolveSymlink = build$2(options, this.isSynchronous);
		this.walkDirectory = build(this.isSynchronous);
	}
	start() {
		this.pushDirectory(this.root, this.state.paths, this.state.options.filters);
		this.walkDirectory(this.state, this.root, this.root, this.state.options.maxDepth, this.walk);
		return this.isSynchronous ? this.callbackInvoker(this.state, null) : null;
	}
	walk = (entries, directoryPath, depth) => {
		const { paths, options: { filters, resolveSymlinks: resolveSymlinks$1, excludeSymlinks, exclude, maxFiles, signal, useRealPaths, pathSeparator }, controller } = this.state;
		if (controller.aborted || signal && signal.aborted || maxFiles && paths.length > maxFiles) return;
		const files = this.getArray(this.state.paths);
		for (let i = 0; i < entries.length; ++i) {
			const entry = entries[i];
			if (entry.isFile() || entry.isSymbolicLink() && !resolveSymlinks$1 && !excludeSymlinks) {
				const filename = this.joinPath(entry.name, directoryPath);
				this.pushFile(filename, files, this.state.counts, filters);
			} else if (entry.isDirectory()) {
				let path = joinDirectoryPath(entry.name, directoryPath, this.state.options.pathSeparator);
				if (exclude && exclude(entry.name, path)) continue;
				this.pushDirectory(path, paths, filters);
				this.walkDirectory(this.state, path, path, depth - 1, this.walk);
			} else if (this.resolveSymlink && entry.isSymbolicLink()) {
				let path = joinPathWithBasePath(entry.name, directoryPath);
				this.resolveSymlink(path, this.state, (stat, resolvedPath) => {
					if (stat.isDirectory()) {
						resolvedPath = normalizePath(resolvedPath, this.state.options);
						if (exclude && exclude(entry.name, useRealPaths ? resolvedPath : path + pathSeparator)) return;
						this.walkDirectory(this.state, resolvedPath, useRealPaths ? resolvedPath : path + pathSeparator, depth - 1, this.walk);
					} else {
						resolvedPath = useRealPaths ? resolvedPath : path;
						const filename = (0,external_path_.basename)(resolvedPath);
						const directoryPath$1 = normalizePath((0,external_path_.dirname)(resolvedPath), this.state.options);
						resolvedPath = this.joinPath(filename, directoryPath$1);
						this.pushFile(resolvedPath, files, this.state.counts, filters);
					}
				});
			}
		}
		this.groupFiles(this.state.groups, directoryPath, files);
	};
};

//#endregion
//#region src/api/async.ts
function promise(root, options) {
	return new Promise((resolve$1, reject) => {
		callback(root, options, (err, output) => {
			if (err) return reject(err);
			resolve$1(output);
		});
	});
}
function callback(root, options, callback$1) {
	let walker = new Walker(root, options, callback$1);
	walker.start();
}

//#endregion
//#region src/api/sync.ts
function sync(root, options) {
	const walker = new Walker(root, options);
	return walker.start();
}

//#endregion
//#region src/builder/api-builder.ts
var APIBuilder = class {
	constructor(root, options) {
		this.root = root;
		this.options = options;
	}
	withPromise() {
		return promise(this.root, this.options);
	}
	withCallback(cb) {
		callback(this.root, this.options, cb);
	}
	sync() {
		return sync(this.root, this.options);
	}
};

//#endregion
//#region src/builder/index.ts
let pm = null;
/* c8 ignore next 6 */
try {
	__require.resolve("picomatch");
	pm = __require("picomatch");
} catch {}
var Builder = class {
	globCache = {};
	options = {
		maxDepth: Infinity,
		suppressErrors: true,
		pathSeparator: external_path_.sep,
		filters: []
	};
	globFunction;
	constructor(options) {
		this.options = {
			...this.options,
			...options
		};
		this.globFunction = this.options.globFunction;
	}
	group() {
		this.options.group = true;
		return this;
	}
	withPathSeparator(separator) {
		this.options.pathSeparator = separator;
		return this;
	}
	withBasePath() {
		this.options.includeBasePath = true;
		return this;
	}
	withRelativePaths() {
		this.options.relativePaths = true;
		return this;
	}
	withDirs() {
		this.options.includeDirs = true;
		return this;
	}
	withMaxDepth(depth) {
		this.options.maxDepth = depth;
		return this;
	}
	withMaxFiles(limit) {
		this.options.maxFiles = limit;
		return this;
	}
	withFullPaths() {
		this.options.resolvePaths = true;
		this.options.includeBasePath = true;
		return this;
	}
	withErrors() {
		this.options.suppressErrors = false;
		return this;
	}
	withSymlinks({ resolvePaths = true } = {}) {
		this.options.resolveSymlinks = true;
		this.options.useRealPaths = resolvePaths;
		return this.withFullPaths();
	}
	withAbortSignal(signal) {
		this.options.signal = signal;
		return this;
	}
	normalize() {
		this.options.normalizePath = true;
		return this;
	}
	filter(predicate) {
		this.options.filters.push(predicate);
		return this;
	}
	onlyDirs() {
		this.options.excludeFiles = true;
		this.options.includeDirs = true;
		return this;
	}
	exclude(predicate) {
		this.options.exclude = predicate;
		return this;
	}
	onlyCounts() {
		this.options.onlyCounts = true;
		return this;
	}
	crawl(root) {
		return new APIBuilder(root || ".", this.options);
	}
	withGlobFunction(fn) {
		this.globFunction = fn;
		return this;
	}
	/**
	* @deprecated Pass options using the constructor instead:
	* ```ts
	* new fdir(options).crawl("/path/to/root");
	* ```
	* This method will be removed in v7.0
	*/
	/* c8 ignore next 4 */
	crawlWithOptions(root, options) {
		this.options = {
			...this.options,
			...options
		};
		return new APIBuilder(root || ".", this.options);
	}
	glob(...patterns) {
		if (this.globFunction) return this.globWithOptions(patterns);
		return this.globWithOptions(patterns, ...[{ dot: true }]);
	}
	globWithOptions(patterns, ...options) {
		const globFn = this.globFunction || pm;
		/* c8 ignore next 5 */
		if (!globFn) throw new Error("Please specify a glob function to use glob matching.");
		var isMatch = this.globCache[patterns.join("\0")];
		if (!isMatch) {
			isMatch = globFn(patterns, ...options);
			this.globCache[patterns.join("\0")] = isMatch;
		}
		this.options.filters.push((path) => isMatch(path));
		return this;
	}
};

//#endregion

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
;// CONCATENATED MODULE: ./node_modules/tinyglobby/dist/index.mjs





//#region src/utils.ts
const isReadonlyArray = Array.isArray;
const BACKSLASHES = /\\/g;
const DRIVE_RELATIVE_PATH = /^[A-Za-z]:$/;
const isWin = process.platform === "win32";
const ONLY_PARENT_DIRECTORIES = /^(\/?\.\.)+$/;
function getPartialMatcher(patterns, options = {}) {
	const patternsCount = patterns.length;
	const patternsParts = Array(patternsCount);
	const matchers = Array(patternsCount);
	let i, j;
	for (i = 0; i < patternsCount; i++) {
		const parts = splitPattern(patterns[i]);
		patternsParts[i] = parts;
		const partsCount = parts.length;
		const partMatchers = Array(partsCount);
		for (j = 0; j < partsCount; j++) partMatchers[j] = picomatch(parts[j], options);
		matchers[i] = partMatchers;
	}
	return (input) => {
		const inputParts = input.split("/");
		if (inputParts[0] === ".." && ONLY_PARENT_DIRECTORIES.test(input)) return true;
		for (i = 0; i < patternsCount; i++) {
			const patternParts = patternsParts[i];
			const matcher = matchers[i];
			const inputPatternCount = inputParts.length;
			const minParts = Math.min(inputPatternCount, patternParts.length);
			j = 0;
			while (j < minParts) {
				const part = patternParts[j];
				if (part.includes("/")) return true;
				if (!matcher[j](inputParts[j])) break;
				if (!options.noglobstar && part === "**") return true;
				j++;
			}
			if (j === inputPatternCount) return true;
		}
		return false;
	};
}
/* node:coverage ignore next 2 */
const WIN32_ROOT_DIR = /^[A-Z]:\/$/i;
const isRoot = isWin ? (p) => WIN32_ROOT_DIR.test(p) : (p) => p === "/";
function buildFormat(cwd, root, absolute) {
	if (cwd === root || root.startsWith(`${cwd}/`)) {
		if (absolute) {
			const start = cwd.length + +!isRoot(cwd);
			return (p, isDir) => p.slice(start, isDir ? -1 : void 0) || ".";
		}
		const prefix = root.slice(cwd.length + 1);
		if (prefix) return (p, isDir) => {
			if (p === ".") return prefix;
			const result = `${prefix}/${p}`;
			return isDir ? result.slice(0, -1) : result;
		};
		return (p, isDir) => isDir && p !== "." ? p.slice(0, -1) : p;
	}
	if (absolute) return (p) => external_path_.posix.relative(cwd, p) || ".";
	return (p) => external_path_.posix.relative(cwd, `${root}/${p}`) || ".";
}
function buildRelative(cwd, root) {
	if (root.startsWith(`${cwd}/`)) {
		const prefix = root.slice(cwd.length + 1);
		return (p) => `${prefix}/${p}`;
	}
	return (p) => {
		const result = external_path_.posix.relative(cwd, `${root}/${p}`);
		return p[p.length - 1] === "/" && result !== "" ? `${result}/` : result || ".";
	};
}
function ensureNonDriveRelativePath(path) {
	return path.replace(DRIVE_RELATIVE_PATH, (match) => `${match}/`);
}
const splitPatternOptions = { parts: true };
function splitPattern(path) {
	var _result$parts;
	const result = picomatch.scan(path, splitPatternOptions);
	return ((_result$parts = result.parts) === null || _result$parts === void 0 ? void 0 : _result$parts.length) ? result.parts : [path];
}
const ESCAPED_WIN32_BACKSLASHES = /\\(?![()[\]{}!+@])/g;
function convertPosixPathToPattern(path) {
	return escapePosixPath(path);
}
function convertWin32PathToPattern(path) {
	return escapeWin32Path(path).replace(ESCAPED_WIN32_BACKSLASHES, "/");
}
/**
* Converts a path to a pattern depending on the platform.
* Identical to {@link escapePath} on POSIX systems.
* @see {@link https://superchupu.dev/tinyglobby/documentation#convertPathToPattern}
*/
/* node:coverage ignore next 3 */
const convertPathToPattern = (/* unused pure expression or super */ null && (isWin ? convertWin32PathToPattern : convertPosixPathToPattern));
const POSIX_UNESCAPED_GLOB_SYMBOLS = /(?<!\\)([()[\]{}*?|]|^!|[!+@](?=\()|\\(?![()[\]{}!*+?@|]))/g;
const WIN32_UNESCAPED_GLOB_SYMBOLS = /(?<!\\)([()[\]{}]|^!|[!+@](?=\())/g;
const escapePosixPath = (path) => path.replace(POSIX_UNESCAPED_GLOB_SYMBOLS, "\\$&");
const escapeWin32Path = (path) => path.replace(WIN32_UNESCAPED_GLOB_SYMBOLS, "\\$&");
/**
* Escapes a path's special characters depending on the platform.
* @see {@link https://superchupu.dev/tinyglobby/documentation#escapePath}
*/
/* node:coverage ignore next */
const escapePath = isWin ? escapeWin32Path : escapePosixPath;
/**
* Checks if a pattern has dynamic parts.
*
* Has a few minor differences with [`fast-glob`](https://github.com/mrmlnc/fast-glob) for better accuracy:
*
* - Doesn't necessarily return `false` on patterns that include `\`.
* - Returns `true` if the pattern includes parentheses, regardless of them representing one single pattern or not.
* - Returns `true` for unfinished glob extensions i.e. `(h`, `+(h`.
* - Returns `true` for unfinished brace expansions as long as they include `,` or `..`.
*
* @see {@link https://superchupu.dev/tinyglobby/documentation#isDynamicPattern}
*/
function isDynamicPattern(pattern, options) {
	if ((options === null || options === void 0 ? void 0 : options.caseSensitiveMatch) === false) return true;
	const scan = picomatch.scan(pattern);
	return scan.isGlob || scan.negated;
}
function log(...tasks) {
	console.log(`[tinyglobby ${(/* @__PURE__ */ new Date()).toLocaleTimeString("es")}]`, ...tasks);
}
function ensureStringArray(value) {
	return typeof value === "string" ? [value] : value !== null && value !== void 0 ? value : [];
}
//#endregion
//#region src/patterns.ts
const PARENT_DIRECTORY = /^(\/?\.\.)+/;
const ESCAPING_BACKSLASHES = /\\(?=[()[\]{}!*+?@|])/g;
function normalizePattern(pattern, opts, props, isIgnore) {
	var _PARENT_DIRECTORY$exe;
	const cwd = opts.cwd;
	let result = pattern;
	if (pattern[pattern.length - 1] === "/") result = pattern.slice(0, -1);
	if (result[result.length - 1] !== "*" && opts.expandDirectories) result += "/**";
	const escapedCwd = escapePath(cwd);
	result = (0,external_path_.isAbsolute)(result.replace(ESCAPING_BACKSLASHES, "")) ? external_path_.posix.relative(escapedCwd, result) : external_path_.posix.normalize(result);
	const parentDir = (_PARENT_DIRECTORY$exe = PARENT_DIRECTORY.exec(result)) === null || _PARENT_DIRECTORY$exe === void 0 ? void 0 : _PARENT_DIRECTORY$exe[0];
	const parts = splitPattern(result);
	if (parentDir) {
		const n = (parentDir.length + 1) / 3;
		let i = 0;
		const cwdParts = escapedCwd.split("/");
		while (i < n && parts[i + n] === cwdParts[cwdParts.length + i - n]) {
			result = result.slice(0, (n - i - 1) * 3) + result.slice((n - i) * 3 + parts[i + n].length + 1) || ".";
			i++;
		}
		const potentialRoot = external_path_.posix.join(cwd, parentDir.slice(i * 3));
		if (potentialRoot[0] !== "." && props.root.length > potentialRoot.length) {
			props.root = ensureNonDriveRelativePath(potentialRoot);
			props.depthOffset = -n + i;
		}
	}
	if (!isIgnore && props.depthOffset >= 0) {
		var _props$commonPath;
		(_props$commonPath = props.commonPath) !== null && _props$commonPath !== void 0 || (props.commonPath = parts);
		const newCommonPath = [];
		const length = Math.min(props.commonPath.length, parts.length);
		for (let i = 0; i < length; i++) {
			const part = parts[i];
			if (part === "**" && !parts[i + 1]) {
				newCommonPath.pop();
				break;
			}
			if (i === parts.length - 1 || part !== props.commonPath[i] || isDynamicPattern(part)) break;
			newCommonPath.push(part);
		}
		props.depthOffset = newCommonPath.length;
		props.commonPath = newCommonPath;
		props.root = ensureNonDriveRelativePath(newCommonPath.length > 0 ? external_path_.posix.join(cwd, ...newCommonPath) : cwd);
	}
	return result;
}
function processPatterns(options, patterns, props) {
	const matchPatterns = [];
	const ignorePatterns = [];
	for (const pattern of options.ignore) {
		if (!pattern) continue;
		if (pattern[0] !== "!" || pattern[1] === "(") ignorePatterns.push(normalizePattern(pattern, options, props, true));
	}
	for (const pattern of patterns) {
		if (!pattern) continue;
		if (pattern[0] !== "!" || pattern[1] === "(") matchPatterns.push(normalizePattern(pattern, options, props, false));
		else if (pattern[1] !== "!" || pattern[2] === "(") ignorePatterns.push(normalizePattern(pattern.slice(1), options, props, true));
	}
	return {
		match: matchPatterns,
		ignore: ignorePatterns
	};
}
//#endregion
//#region src/crawler.ts
function buildCrawler(options, patterns) {
	const cwd = options.cwd;
	const props = {
		root: cwd,
		depthOffset: 0
	};
	const processed = processPatterns(options, patterns, props);
	if (options.debug) log("internal processing patterns:", processed);
	const { absolute, caseSensitiveMatch, debug, dot, followSymbolicLinks, onlyDirectories } = options;
	const root = props.root.replace(BACKSLASHES, "");
	const matchOptions = {
		dot,
		nobrace: options.braceExpansion === false,
		nocase: !caseSensitiveMatch,
		noextglob: options.extglob === false,
		noglobstar: options.globstar === false,
		posix: true
	};
	const matcher = picomatch(processed.match, matchOptions);
	const ignore = picomatch(processed.ignore, matchOptions);
	const partialMatcher = getPartialMatcher(processed.match, matchOptions);
	const format = buildFormat(cwd, root, absolute);
	const excludeFormatter = absolute ? format : buildFormat(cwd, root, true);
	const excludePredicate = (_, p) => {
		const relativePath = excludeFormatter(p, true);
		return relativePath !== "." && !partialMatcher(relativePath) || ignore(relativePath);
	};
	let maxDepth;
	if (options.deep !== void 0) maxDepth = Math.round(options.deep - props.depthOffset);
	const crawler = new Builder({
		filters: [debug ? (p, isDirectory) => {
			const path = format(p, isDirectory);
			const matches = matcher(path) && !ignore(path);
			if (matches) log(`matched ${path}`);
			return matches;
		} : (p, isDirectory) => {
			const path = format(p, isDirectory);
			return matcher(path) && !ignore(path);
		}],
		exclude: debug ? (_, p) => {
			const skipped = excludePredicate(_, p);
			log(`${skipped ? "skipped" : "crawling"} ${p}`);
			return skipped;
		} : excludePredicate,
		fs: options.fs,
		pathSeparator: "/",
		relativePaths: !absolute,
		resolvePaths: absolute,
		includeBasePath: absolute,
		resolveSymlinks: followSymbolicLinks,
		excludeSymlinks: !followSymbolicLinks,
		excludeFiles: onlyDirectories,
		includeDirs: onlyDirectories || !options.onlyFiles,
		maxDepth,
		signal: options.signal
	}).crawl(root);
	if (options.debug) log("internal properties:", {
		...props,
		root
	});
	return [crawler, cwd !== root && !absolute && buildRelative(cwd, root)];
}
//#endregion
//#region src/index.ts
function formatPaths(paths, mapper) {
	if (mapper) for (let i = paths.length - 1; i >= 0; i--) paths[i] = mapper(paths[i]);
	return paths;
}
const defaultOptions = {
	caseSensitiveMatch: true,
	debug: !!process.env.TINYGLOBBY_DEBUG,
	expandDirectories: true,
	followSymbolicLinks: true,
	onlyFiles: true
};
function getOptions(options) {
	const opts = Object.assign({}, options);
	for (const key in defaultOptions) if (opts[key] === void 0) Object.assign(opts, { [key]: defaultOptions[key] });
	opts.cwd = (opts.cwd instanceof URL ? (0,external_url_.fileURLToPath)(opts.cwd) : (0,external_path_.resolve)(opts.cwd || process.cwd())).replace(BACKSLASHES, "/");
	opts.ignore = ensureStringArray(opts.ignore);
	opts.fs && (opts.fs = {
		readdir: opts.fs.readdir || external_fs_.readdir,
		readdirSync: opts.fs.readdirSync || external_fs_.readdirSync,
		realpath: opts.fs.realpath || external_fs_.realpath,
		realpathSync: opts.fs.realpathSync || external_fs_.realpathSync,
		stat: opts.fs.stat || external_fs_.stat,
		statSync: opts.fs.statSync || external_fs_.statSync
	});
	if (opts.debug) log("globbing with options:", opts);
	return opts;
}
function getCrawler(globInput, inputOptions = {}) {
	var _ref;
	if (globInput && (inputOptions === null || inputOptions === void 0 ? void 0 : inputOptions.patterns)) throw new Error("Cannot pass patterns as both an argument and an option");
	const isModern = isReadonlyArray(globInput) || typeof globInput === "string";
	const patterns = ensureStringArray((_ref = isModern ? globInput : globInput.patterns) !== null && _ref !== void 0 ? _ref : "**/*");
	const options = getOptions(isModern ? inputOptions : globInput);
	return patterns.length > 0 ? buildCrawler(options, patterns) : [];
}
async function glob(globInput, options) {
	const [crawler, relative] = getCrawler(globInput, options);
	return crawler ? formatPaths(await crawler.withPromise(), relative) : [];
}
function globSync(globInput, options) {
	const [crawler, relative] = getCrawler(globInput, options);
	return crawler ? formatPaths(crawler.sync(), relative) : [];
}
//#endregion



/***/ })

};
