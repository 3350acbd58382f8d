export const id = 235;
export const ids = [235];
export const modules = {

/***/ 4235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  translateAll: () => (/* binding */ translateAll)
});

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/config/extend.ts + 1 modules
var extend = __webpack_require__(1544);
// EXTERNAL MODULE: ./src/config/find-config.ts
var find_config = __webpack_require__(4410);
// EXTERNAL MODULE: ./src/config/layers.ts
var config_layers = __webpack_require__(1978);
// EXTERNAL MODULE: ./src/config/modules.ts
var modules = __webpack_require__(2895);
;// CONCATENATED MODULE: ./src/config/semantic-release/options.ts

function toList(value) {
    if (value === undefined || value === null)
        return [];
    return Array.isArray(value) ? value : [value];
}
/** Options of which each must be taken up or be reported, so that none is dropped in silence. */
class Options {
    owner;
    unsupported;
    shared;
    taken = new Set();
    own;
    /** semantic-release hands its top-level options, the `shared` ones, to every plugin. */
    constructor(owner, given, unsupported, shared) {
        this.owner = owner;
        this.unsupported = unsupported;
        this.shared = shared;
        this.own = (0,config_layers/* isMap */.jh)(given) ? given : {};
    }
    take(name) {
        this.taken.add(name);
        const inherited = this.shared?.take(name);
        return this.own[name] ?? inherited;
    }
    /** Takes up an option that is honoured only with one of these values. */
    allow(name, ...values) {
        const value = this.take(name);
        if (value !== undefined && !values.includes(value))
            this.refuse(name);
    }
    refuse(name) {
        this.unsupported.push(`the option ${name} of ${this.owner}`);
    }
    refuseTheRest() {
        for (const [name, value] of Object.entries(this.own)) {
            if (!this.taken.has(name) && value !== undefined && value !== null)
                this.refuse(name);
        }
    }
}

;// CONCATENATED MODULE: ./src/config/semantic-release/branches.ts


const DEFAULT_BRANCHES = [
    "+([0-9])?(.{+([0-9]),x}).x",
    "master",
    "main",
    "next",
    "next-major",
    { name: "beta", prerelease: true },
    { name: "alpha", prerelease: true },
];
/** Its settings are lodash templates. The documented forms are the name, and the name with one replacement. */
function toTemplate(value) {
    if (typeof value !== "string")
        return value;
    const replacement = /\$\{ *name\.replace\( *\/((?:\\.|[^/\\])+)\/(g?) *, *["']([^"'/]*)["'] *\) *\}/g;
    return value.replace(replacement, "{{branch/$1/$3/$2}}").replace(/\$\{ *name *\}/g, "{{branch}}");
}
function translateBranches(given, unsupported) {
    let hasFirst = false;
    return toList(given ?? DEFAULT_BRANCHES).flatMap((entry) => {
        const { name, prerelease, range, channel, ...rest } = (0,config_layers/* isMap */.jh)(entry)
            ? entry
            : { name: entry };
        const settings = {
            name,
            prerelease: toTemplate(prerelease) ?? undefined,
            range: range ?? undefined,
            channel: toTemplate(channel) ?? undefined,
        };
        const scripted = Object.entries(settings).filter(([, value]) => typeof value === "string" && /\$\{|<%/.test(value));
        unsupported.push(...[...Object.keys(rest), ...scripted.map(([key]) => key)].map((key) => `the setting ${key} of the branch ${String(name)}`));
        if (scripted.length > 0)
            return [];
        if (!prerelease && (range || /\.x\)?$/.test(String(name))))
            return settings;
        // Only its first ordinary branch publishes to everybody; main and master are alternatives for that.
        const isFirst = !prerelease && (!hasFirst || name === "main" || name === "master");
        hasFirst ||= !prerelease;
        return { ...settings, channel: settings.channel ?? (isFirst ? undefined : "{{branch}}") };
    });
}

;// CONCATENATED MODULE: ./src/config/semantic-release/multi.ts


/**
 * A config of multi-semantic-release as settings of ours, with that tool's defaults. It hands the options that it does
 * not know to semantic-release, so those come back as `rest`.
 */
function translateMulti(layer, unsupported) {
    const { ignorePackages, ignorePrivate, ignorePrivatePackages, firstParent, tagFormat, deps, ...others } = (0,config_layers/* isMap */.jh)(layer.value)
        ? layer.value
        : {};
    const dependencies = new Options("multi-semantic-release's deps", deps, unsupported);
    const update = dependencies.take("bump") ?? "override";
    if (update === "ignore")
        dependencies.refuse("bump: ignore");
    const value = {
        packages: [
            "auto",
            ...toList(ignorePackages)
                .flatMap((globs) => String(globs).split(/,(?![^{]*\})/))
                .map((glob) => `!${glob}`),
        ],
        includePrivate: (ignorePrivate ?? ignorePrivatePackages) === false,
        firstParent,
        tagFormat: tagFormat ?? "{{name}}@{{version}}",
        dependencies: {
            update: update === "ignore" ? undefined : update,
            bump: dependencies.take("release"),
            prefix: dependencies.take("prefix"),
            kinds: ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"],
        },
    };
    dependencies.refuseTheRest();
    // These only steer how that tool runs its many releases at once.
    const rest = Object.entries(others).filter(([name]) => !["sequentialInit", "sequentialPrepare", "silent", "logLevel"].includes(name));
    return { layer: { source: `${layer.source} (for multi-semantic-release)`, value }, rest: Object.fromEntries(rest) };
}

// EXTERNAL MODULE: ./src/config/semantic-release/places.ts
var places = __webpack_require__(1167);
;// CONCATENATED MODULE: ./src/config/semantic-release/commands.ts
const VALUES = {
    "nextRelease.version": "${RELEASE_VERSION}",
    "nextRelease.gitTag": "${RELEASE_TAG}",
    "nextRelease.name": "${RELEASE_TAG}",
    "nextRelease.channel": "${RELEASE_CHANNEL}",
    "nextRelease.notes": '$(cat "$RELEASE_NOTES_FILE")',
    "lastRelease.version": "${RELEASE_PREVIOUS_VERSION}",
};
/**
 * A command of the exec plugin, with shell variables where it had values spliced in, each quoted as its place needs.
 * Undefined if it computes anything else.
 */
function toHook(command) {
    const parts = command.split(/\$\{([^}]*)\}|<%=([^%]*)%>/);
    let quote = "";
    let hook = "";
    for (let at = 0; at < parts.length; at += 3) {
        const literal = parts[at] ?? "";
        for (const [mark] of literal.matchAll(/\\[^']|["']/g))
            if (mark.length === 1 && (quote === "" || quote === mark))
                quote = quote ? "" : mark;
        hook += literal;
        const name = (parts[at + 1] ?? parts[at + 2])?.trim();
        if (name === undefined)
            continue;
        const value = VALUES[name] ?? /^(?:process\.)?env\.(\w+)$/.exec(name)?.[1]?.replace(/.+/, "$${$&}");
        if (value === undefined)
            return undefined;
        hook += quote === '"' ? value : `${quote}"${value}"${quote}`;
    }
    return hook.includes("<%") ? undefined : hook;
}

;// CONCATENATED MODULE: ./src/config/semantic-release/plugins.ts



const PLACEHOLDERS = {
    "nextRelease.version": "{{version}}",
    "nextRelease.gitTag": "{{tag}}",
    "nextRelease.name": "{{tag}}",
};
/** A lodash template in our spelling, or undefined if it uses more than plain values that we have. */
function plugins_toTemplate(template, placeholders = PLACEHOLDERS) {
    const text = String(template).replace(/\$\{ *([\w.]+) *\}|<%= *([\w.]+) *%>/g, (whole, braced, tagged) => placeholders[braced ?? tagged ?? ""] ?? whole);
    return /\$\{[^}]*[a-z.(]|<%/.test(text) ? undefined : text;
}
/** semantic-release leaves such commits out before any plugin sees them. */
const SKIP_RELEASE = { message: String.raw `/\[skip\s+release\]|\[release\s+skip\]/i`, release: false };
function commitAnalyzer(options) {
    const [preset, module, presetOptions] = [
        options.take("preset"),
        options.take("config"),
        options.take("presetConfig"),
    ];
    const name = preset ?? module;
    const isConventional = name === undefined || name === "conventionalcommits";
    const convention = isConventional || !presetOptions || name === "angular" ? name : { module: name, options: presetOptions };
    return {
        commits: {
            convention,
            rules: [...toList(options.take("releaseRules")), SKIP_RELEASE],
            parser: options.take("parserOpts"),
        },
    };
}
function notesGenerator(options) {
    // The notes are written from the same reading of the commits as the version.
    for (const name of ["preset", "config", "parserOpts"])
        options.take(name);
    options.allow("linkCompare", true);
    options.allow("linkReferences", true);
    const presetOptions = options.take("presetConfig");
    const { types, ...others } = (0,config_layers/* isMap */.jh)(presetOptions) ? presetOptions : {};
    for (const name of Object.keys(others))
        options.refuse(`presetConfig.${name}`);
    const entries = toList(types).filter(config_layers/* isMap */.jh);
    if (entries.some(({ scope }) => scope))
        options.refuse("presetConfig.types with a scope");
    const sections = entries.map(({ type, section, hidden, effect }) => ({
        title: section ?? type,
        types: [type],
        hidden: hidden === true || effect === "hidden",
    }));
    return entries.length > 0 ? { notes: { sections } } : {};
}
function github(options) {
    const assets = toList(options.take("assets")).flatMap((entry) => {
        const { path, name, label } = (0,config_layers/* isMap */.jh)(entry) ? entry : { path: entry };
        const translated = (value) => {
            const text = value === undefined ? undefined : plugins_toTemplate(value);
            if (value !== undefined && text === undefined)
                options.refuse(`assets with ${JSON.stringify(value)}`);
            return text;
        };
        return toList(path)
            .flatMap((each) => translated(each) ?? [])
            .map((each) => ({ path: each, name: translated(name), label: translated(label) }));
    });
    // These ask for nothing when they are switched off.
    for (const name of [
        "failComment",
        "failTitle",
        "failCommentCondition",
        "labels",
        "addReleases",
        "discussionCategoryName",
        "proxy",
    ])
        options.allow(name, false);
    options.allow("draftRelease", false);
    for (const name of ["successComment", "successCommentCondition"])
        options.allow(name, false);
    const comments = options.take("successComment") !== false && options.take("successCommentCondition") !== false;
    const given = options.take("releasedLabels") ?? "released";
    const labels = given === false ? [] : toList(given);
    const [label, ...more] = labels.map((each) => plugins_toTemplate(each, {}));
    if (more.length > 0 || (label === undefined && labels.length > 0))
        options.refuse("releasedLabels");
    return { assets, announce: { comments, label: comments && label ? label : false } };
}
function npm(options) {
    options.allow("tarballDir", false);
    const directory = options.take("pkgRoot");
    const publishes = options.take("npmPublish") !== false;
    // A folder that a build makes may not be there yet, and gets its version when it is published.
    const isOwnFolder = directory === undefined || directory === ".";
    return {
        versionFiles: isOwnFolder ? { path: "package.json", optional: true } : undefined,
        npm: publishes && { directory },
    };
}
const HOOKS = {
    verify: ["verifyConditionsCmd", "verifyReleaseCmd"],
    prepare: ["prepareCmd"],
    publish: ["publishCmd"],
    success: ["successCmd"],
    fail: ["failCmd"],
};
function exec(options) {
    options.allow("shell", true, "sh", "/bin/sh");
    const commandsFor = (names) => names.flatMap((name) => {
        const command = options.take(name);
        const hook = typeof command === "string" ? toHook(command) : undefined;
        if (command !== undefined && hook === undefined)
            options.refuse(name);
        return hook ?? [];
    });
    return { hooks: Object.fromEntries(Object.entries(HOOKS).map(([hook, names]) => [hook, commandsFor(names)])) };
}
function changelog(options) {
    // A title that the file has already stays above the entries.
    options.allow("changelogTitle", "# Changelog");
    return { changelog: options.take("changelogFile") ?? true };
}
function git(options) {
    const assets = options.take("assets") ?? ["CHANGELOG.md", "package.json", "package-lock.json", "npm-shrinkwrap.json"];
    const include = toList(assets === false ? [] : assets).flatMap((entry) => toList((0,config_layers/* isMap */.jh)(entry) ? entry.path : entry));
    const given = options.take("message") ?? "chore(release): ${nextRelease.version} [skip ci]\n\n${nextRelease.notes}";
    const message = plugins_toTemplate(given, {
        ...PLACEHOLDERS,
        "nextRelease.notes": "{{notes}}",
        "nextRelease.channel": "{{channel}}",
    });
    if (message === undefined)
        options.refuse("message");
    return { commit: assets === false ? false : { include, message } };
}
const PLUGINS = new Map([
    ["@semantic-release/commit-analyzer", commitAnalyzer],
    ["@semantic-release/release-notes-generator", notesGenerator],
    ["@semantic-release/github", github],
    ["@semantic-release/npm", npm],
    ["@semantic-release/changelog", changelog],
    ["@semantic-release/git", git],
    ["@semantic-release/exec", exec],
]);

;// CONCATENATED MODULE: ./src/config/semantic-release/translate.ts










const DEFAULT_PLUGINS = ["commit-analyzer", "release-notes-generator", "npm", "github"].map((name) => `@semantic-release/${name}`);
/** Its own `extends`: each top-level key of a later config replaces the earlier one's. */
async function flatten(project, layer, chain = []) {
    if (chain.includes(layer.source)) {
        throw new errors/* UsageError */.eb(`The configs extend each other in a cycle: ${[...chain, layer.source].join(" → ")}.`, 'Remove one of those "extends".');
    }
    if (!(0,config_layers/* isMap */.jh)(layer.value ?? {}))
        throw new errors/* UsageError */.eb(`Please correct ${layer.source}:`, "  expected a map of settings.");
    const { extends: parents, ...own } = (layer.value ?? {});
    const result = { settings: {}, sources: [] };
    for (const name of toList(parents).map(String)) {
        const file = await (0,modules/* findModule */.ku)(project, name, (0,extend/* folderOf */.y)(project, layer));
        if (!file)
            throw (0,modules/* notFound */.mX)(`extends in ${layer.source}`, name);
        const parent = await flatten(project, await (0,find_config/* fileLayer */.mS)(project, file), [...chain, layer.source]);
        Object.assign(result.settings, parent.settings);
        result.sources.push(...parent.sources);
    }
    return { settings: { ...result.settings, ...own }, sources: [...result.sources, layer.source] };
}
function splitPlugin(entry) {
    if (Array.isArray(entry))
        return [entry[0], entry[1]];
    if (!(0,config_layers/* isMap */.jh)(entry))
        return [entry, {}];
    const { path, ...options } = entry;
    return [path, options];
}
/** The exec plugin may be listed several times, and all of its commands run. */
function withEarlierHooks(earlier, { hooks, ...settings }) {
    const known = (0,config_layers/* isMap */.jh)(earlier) && (0,config_layers/* isMap */.jh)(earlier.hooks) ? earlier.hooks : {};
    if (!(0,config_layers/* isMap */.jh)(hooks))
        return settings;
    return {
        ...settings,
        hooks: Object.fromEntries(Object.entries(hooks).map(([name, commands]) => [name, [...toList(known[name]), ...toList(commands)]])),
    };
}
/** Configs of semantic-release as one of ours. What they ask for and do not get is added to `unsupported`. */
async function translate(project, given, unsupported) {
    const flat = [];
    for (const layer of given)
        flat.push(await flatten(project, layer));
    const settings = Object.assign({}, ...flat.map((each) => each.settings));
    const sources = flat.flatMap((each) => each.sources);
    const top = new Options("semantic-release", settings, unsupported);
    const branches = translateBranches(top.take("branches") ?? top.take("branch"), unsupported);
    const tagFormat = top.take("tagFormat");
    let value = {
        branches,
        commit: false,
        tagFormat: typeof tagFormat === "string" ? tagFormat.replace(/<%= *(\w+) *%>/g, "{{$1}}") : tagFormat,
    };
    // These only steer how semantic-release itself runs.
    for (const name of ["$schema", "repositoryUrl", "ci", "noCi", "debug"])
        top.take(name);
    top.allow("dryRun", false);
    const listed = top.take("plugins");
    const hasManifest = (await (0,modules/* findModule */.ku)(project, "./package.json")) !== undefined;
    const plugins = listed === undefined ? DEFAULT_PLUGINS.filter((name) => hasManifest || !name.endsWith("/npm")) : toList(listed);
    for (const [name, given] of plugins.map(splitPlugin)) {
        const translator = typeof name === "string" ? PLUGINS.get(name) : undefined;
        if (!translator) {
            unsupported.push(typeof name === "string" ? `the plugin ${name}` : "a plugin that is written in the config");
            continue;
        }
        const options = new Options(String(name), given, unsupported, top);
        value = (0,config_layers/* merge */.h1)(value, withEarlierHooks(value, translator(options)));
        options.refuseTheRest();
    }
    top.refuseTheRest();
    const inherited = sources.slice(0, -1).map((source) => ({ source, value: {} }));
    return [...inherited, { source: `${sources.at(-1) ?? "the defaults"} (for semantic-release)`, value }];
}
/** A package's own config is laid over the one at the top, key by key, as multi-semantic-release does. */
async function translateAll(project, single, multi) {
    const unsupported = [];
    const flatMulti = multi && { ...multi, value: (await flatten(project, multi)).settings };
    const translated = flatMulti && translateMulti(flatMulti, unsupported);
    const shared = [
        ...(single ? [single] : []),
        ...(translated && Object.keys(translated.rest).length > 0 ? [{ ...flatMulti, value: translated.rest }] : []),
    ];
    const layersFor = async (own) => [
        ...(await translate(project, [...shared, ...own], unsupported)),
        ...(translated ? [translated.layer] : []),
    ];
    const layersIn = async (folder) => {
        const own = await (0,find_config/* findConfig */.u0)(project, folder, places/* SEMANTIC_RELEASE */.B);
        return own && layersFor([own]);
    };
    return { layers: await layersFor([]), unsupported, layersIn };
}


/***/ })

};
