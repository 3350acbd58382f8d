export const id = 691;
export const ids = [691];
export const modules = {

/***/ 5756:
/***/ ((module) => {

const { hasOwnProperty } = Object.prototype

const encode = (obj, opt = {}) => {
  if (typeof opt === 'string') {
    opt = { section: opt }
  }
  opt.align = opt.align === true
  opt.newline = opt.newline === true
  opt.sort = opt.sort === true
  opt.whitespace = opt.whitespace === true || opt.align === true
  // The `typeof` check is required because accessing the `process` directly fails on browsers.
  /* istanbul ignore next */
  opt.platform = opt.platform || (typeof process !== 'undefined' && process.platform)
  opt.bracketedArray = opt.bracketedArray !== false

  /* istanbul ignore next */
  const eol = opt.platform === 'win32' ? '\r\n' : '\n'
  const separator = opt.whitespace ? ' = ' : '='
  const children = []

  const keys = opt.sort ? Object.keys(obj).sort() : Object.keys(obj)

  let padToChars = 0
  // If aligning on the separator, then padToChars is determined as follows:
  // 1. Get the keys
  // 2. Exclude keys pointing to objects unless the value is null or an array
  // 3. Add `[]` to array keys
  // 4. Ensure non empty set of keys
  // 5. Reduce the set to the longest `safe` key
  // 6. Get the `safe` length
  if (opt.align) {
    padToChars = safe(
      (
        keys
          .filter(k => obj[k] === null || Array.isArray(obj[k]) || typeof obj[k] !== 'object')
          .map(k => Array.isArray(obj[k]) ? `${k}[]` : k)
      )
        .concat([''])
        .reduce((a, b) => safe(a).length >= safe(b).length ? a : b)
    ).length
  }

  let out = ''
  const arraySuffix = opt.bracketedArray ? '[]' : ''

  for (const k of keys) {
    const val = obj[k]
    if (val && Array.isArray(val)) {
      for (const item of val) {
        out += safe(`${k}${arraySuffix}`).padEnd(padToChars, ' ') + separator + safe(item) + eol
      }
    } else if (val && typeof val === 'object') {
      children.push(k)
    } else {
      out += safe(k).padEnd(padToChars, ' ') + separator + safe(val) + eol
    }
  }

  if (opt.section && out.length) {
    out = '[' + safe(opt.section) + ']' + (opt.newline ? eol + eol : eol) + out
  }

  for (const k of children) {
    const nk = splitSections(k, '.').join('\\.')
    const section = (opt.section ? opt.section + '.' : '') + nk
    const child = encode(obj[k], {
      ...opt,
      section,
    })
    if (out.length && child.length) {
      out += eol
    }

    out += child
  }

  return out
}

function splitSections (str, separator) {
  var lastMatchIndex = 0
  var lastSeparatorIndex = 0
  var nextIndex = 0
  var sections = []

  do {
    nextIndex = str.indexOf(separator, lastMatchIndex)

    if (nextIndex !== -1) {
      lastMatchIndex = nextIndex + separator.length

      if (nextIndex > 0 && str[nextIndex - 1] === '\\') {
        continue
      }

      sections.push(str.slice(lastSeparatorIndex, nextIndex))
      lastSeparatorIndex = nextIndex + separator.length
    }
  } while (nextIndex !== -1)

  sections.push(str.slice(lastSeparatorIndex))

  return sections
}

const decode = (str, opt = {}) => {
  opt.bracketedArray = opt.bracketedArray !== false
  const out = Object.create(null)
  let p = out
  let section = null
  //          section          |key      = value
  const re = /^\[([^\]]*)\]\s*$|^([^=]+)(=(.*))?$/i
  const lines = str.split(/[\r\n]+/g)
  const duplicates = {}

  for (const line of lines) {
    if (!line || line.match(/^\s*[;#]/) || line.match(/^\s*$/)) {
      continue
    }
    const match = line.match(re)
    if (!match) {
      continue
    }
    if (match[1] !== undefined) {
      section = unsafe(match[1])
      if (section === '__proto__') {
        // not allowed
        // keep parsing the section, but don't attach it.
        p = Object.create(null)
        continue
      }
      p = out[section] = out[section] || Object.create(null)
      continue
    }
    const keyRaw = unsafe(match[2])
    let isArray
    if (opt.bracketedArray) {
      isArray = keyRaw.length > 2 && keyRaw.slice(-2) === '[]'
    } else {
      duplicates[keyRaw] = (duplicates?.[keyRaw] || 0) + 1
      isArray = duplicates[keyRaw] > 1
    }
    const key = isArray && keyRaw.endsWith('[]')
      ? keyRaw.slice(0, -2) : keyRaw

    if (key === '__proto__') {
      continue
    }
    const valueRaw = match[3] ? unsafe(match[4]) : true
    const value = valueRaw === 'true' ||
      valueRaw === 'false' ||
      valueRaw === 'null' ? JSON.parse(valueRaw)
      : valueRaw

    // Convert keys with '[]' suffix to an array
    if (isArray) {
      if (!hasOwnProperty.call(p, key)) {
        p[key] = []
      } else if (!Array.isArray(p[key])) {
        p[key] = [p[key]]
      }
    }

    // safeguard against resetting a previously defined
    // array by accidentally forgetting the brackets
    if (Array.isArray(p[key])) {
      p[key].push(value)
    } else {
      p[key] = value
    }
  }

  // {a:{y:1},"a.b":{x:2}} --> {a:{y:1,b:{x:2}}}
  // use a filter to return the keys that have to be deleted.
  const remove = []
  for (const k of Object.keys(out)) {
    if (!hasOwnProperty.call(out, k) ||
      typeof out[k] !== 'object' ||
      Array.isArray(out[k])) {
      continue
    }

    // see if the parent section is also an object.
    // if so, add it to that, and mark this one for deletion
    const parts = splitSections(k, '.')
    p = out
    const l = parts.pop()
    const nl = l.replace(/\\\./g, '.')
    for (const part of parts) {
      if (part === '__proto__') {
        continue
      }
      if (!hasOwnProperty.call(p, part) || typeof p[part] !== 'object') {
        p[part] = Object.create(null)
      }
      p = p[part]
    }
    if (p === out && nl === l) {
      continue
    }

    p[nl] = out[k]
    remove.push(k)
  }
  for (const del of remove) {
    delete out[del]
  }

  return out
}

const isQuoted = val => {
  return (val.startsWith('"') && val.endsWith('"')) ||
    (val.startsWith("'") && val.endsWith("'"))
}

const safe = val => {
  if (
    typeof val !== 'string' ||
    val.match(/[=\r\n]/) ||
    val.match(/^\[/) ||
    (val.length > 1 && isQuoted(val)) ||
    val !== val.trim()
  ) {
    return JSON.stringify(val)
  }
  return val.split(';').join('\\;').split('#').join('\\#')
}

const unsafe = val => {
  val = (val || '').trim()
  if (isQuoted(val)) {
    // remove the single quotes before calling JSON.parse
    if (val.charAt(0) === "'") {
      val = val.slice(1, -1)
    }
    try {
      val = JSON.parse(val)
    } catch {
      // ignore errors
    }
  } else {
    // walk the val to find the first not-escaped ; character
    let esc = false
    let unesc = ''
    for (let i = 0, l = val.length; i < l; i++) {
      const c = val.charAt(i)
      if (esc) {
        if ('\\;#'.indexOf(c) !== -1) {
          unesc += c
        } else {
          unesc += '\\' + c
        }

        esc = false
      } else if (';#'.indexOf(c) !== -1) {
        break
      } else if (c === '\\') {
        esc = true
      } else {
        unesc += c
      }
    }
    if (esc) {
      unesc += '\\'
    }

    return unesc.trim()
  }
  return val
}

module.exports = {
  parse: decode,
  decode,
  stringify: encode,
  encode,
  safe,
  unsafe,
}


/***/ }),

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
/* harmony import */ var _layers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9597);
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

/***/ 8811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AN: () => (/* binding */ publishes),
/* harmony export */   EF: () => (/* binding */ npmTargetIn),
/* harmony export */   Y8: () => (/* binding */ npmTargetOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_layers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9597);
/* harmony import */ var _config_project_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2185);
/* harmony import */ var _registries_npmrc_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5445);
/* harmony import */ var _support_decode_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8277);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7700);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8567);







/** Undefined if the folder has no package.json. */
async function npmTargetIn(session, folder, name) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, "package.json");
    const bytes = await _config_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .workTree */ ._.read(file);
    if (!bytes && name === undefined)
        return undefined;
    let manifest;
    try {
        manifest = bytes ? Object(JSON.parse((0,_support_decode_text_js__WEBPACK_IMPORTED_MODULE_6__/* .decodeText */ .g)(bytes))) : {};
    }
    catch (cause) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`Cannot read ${file}: ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(cause)}.`, "Correct it.", { cause });
    }
    const isPrivate = manifest.private === true || manifest.private === "true";
    const own = name ?? manifest.name;
    if (typeof own !== "string" && !isPrivate)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${file} has no name.`, 'Give it one, or mark it "private": true.');
    const publishConfig = (0,_config_layers_js__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(manifest.publishConfig) ? manifest.publishConfig : {};
    const place = { folder, root: session.checkout.root, env: (0,_session_js__WEBPACK_IMPORTED_MODULE_5__/* .environmentForUsers */ .tp)(session) };
    const built = typeof publishConfig.directory === "string" && node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(folder, publishConfig.directory, "package.json");
    const usualTag = typeof publishConfig.tag === "string" ? publishConfig.tag : "latest";
    return {
        name: String(own),
        isPrivate,
        files: built && (await _config_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .workTree */ ._.read(built)) ? [file, built] : [file],
        usualTag,
        place,
        registry: (0,_registries_npmrc_js__WEBPACK_IMPORTED_MODULE_3__/* .registryFor */ .Z)(String(own), publishConfig, place),
    };
}
/** Undefined for a package that does not go to npm: in a monorepo, that includes those in other languages. */
async function npmTargetOf(session, { config: { npm }, folder, territory }) {
    if (!npm)
        return undefined;
    const target = await npmTargetIn(session, node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(folder, npm.directory));
    if (!target && (!territory || npm.directory !== ".")) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`npm is on, but there is no package.json in ${node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(folder, npm.directory)}.`, "Build it before this step, or correct npm.directory.");
    }
    return target?.isPrivate ? undefined : target;
}
const publishes = (session, decision) => ((0,_session_js__WEBPACK_IMPORTED_MODULE_5__/* .ownPackage */ .nl)(session, decision).config.npm || undefined)?.publish === true;


/***/ }),

/***/ 3072:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkNpm: () => (/* reexport */ checkNpm),
  deprecateOld: () => (/* reexport */ deprecateOld),
  deprecationRemarks: () => (/* reexport */ deprecationRemarks),
  publishToNpm: () => (/* reexport */ publishToNpm),
  stageManifests: () => (/* reexport */ stageManifests),
  withdrawFromNpm: () => (/* reexport */ withdrawFromNpm)
});

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/plan/versions.ts
var plan_versions = __webpack_require__(3390);
;// CONCATENATED MODULE: ./src/plan/deprecation.ts



// Later runs know their own deprecations by these words, so they never change.
const USUAL_REASON = "This version is no longer supported. Please update to a newer one.";
const WITHDRAWN_REASON = "This version was withdrawn. Do not use it.";
const first = (items, amount) => [...items].slice(0, amount === "all" ? undefined : amount);
function supportedBy(rule, all) {
    const stable = all.filter((version) => !(0,plan_versions/* isPrerelease */.V1)(version));
    if (rule.rule === "supportLatest") {
        const majors = first((0,collections/* groupBy */.$z)(stable, (version) => (0,plan_versions/* partsOf */.CI)(version).major).values(), rule.numberOfMajorReleases);
        const minors = majors.flatMap((versions) => first((0,collections/* groupBy */.$z)(versions, (version) => (0,plan_versions/* partsOf */.CI)(version).minor).values(), rule.numberOfMinorReleases));
        return new Set(minors.flatMap((versions) => first(versions, rule.numberOfPatchReleases)));
    }
    if (rule.rule !== "supportPreReleaseIfNotReleased")
        return new Set();
    const released = new Set(stable.map(plan_versions/* coreOf */.z2));
    const waiting = all.filter((version) => !released.has((0,plan_versions/* coreOf */.z2)(version)));
    return new Set([...(0,collections/* groupBy */.$z)(waiting, plan_versions/* coreOf */.z2).values()].flatMap((versions) => first(versions, rule.numberOfPreReleases)));
}
function askCustom(decide, version, all) {
    const fix = 'It must return {action: "support" | "deprecate" | "continue", reason}.';
    let answer;
    try {
        answer = Object(decide(version, [...all]));
    }
    catch (cause) {
        throw new errors/* UsageError */.eb(`A rule of npm.deprecate failed on ${version}: ${(0,errors/* messageOf */.bD)(cause)}`, fix, { cause });
    }
    const { action, reason } = answer;
    if (action !== "support" && action !== "deprecate" && action !== "continue")
        throw new errors/* UsageError */.eb(`A rule of npm.deprecate gave no action for ${version}.`, fix);
    return { action, reason: typeof reason === "string" && reason !== "" ? reason : undefined };
}
/** Asks the rules in order about each version, until one supports or deprecates it. */
function findDeprecations(versions, rules) {
    const all = [...new Set(versions)]
        .filter((version) => (0,plan_versions/* cleanVersion */.aH)(version) === version)
        .sort((left, right) => (0,plan_versions/* compareVersions */.Zy)(right, left));
    const supported = rules.map((rule) => supportedBy(rule, all));
    return all.flatMap((version) => {
        for (const [index, rule] of rules.entries()) {
            const usual = {
                action: rule.rule === "deprecateAll" ? "deprecate" : supported[index]?.has(version) ? "support" : "continue",
                reason: undefined,
            };
            const { action, reason = USUAL_REASON } = rule.rule === "custom" ? askCustom(rule.decide, version, all) : usual;
            if (action !== "continue")
                return action === "deprecate" ? { version, reason } : [];
        }
        return [];
    });
}

// EXTERNAL MODULE: ./src/registries/npm.ts
var npm = __webpack_require__(7422);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/support/run-program.ts + 1 modules
var run_program = __webpack_require__(244);
// EXTERNAL MODULE: ./src/registries/npmrc.ts
var npmrc = __webpack_require__(5445);
;// CONCATENATED MODULE: ./src/registries/package-manager.ts





/** Publishing runs the package's own build scripts. */
const TIMEOUT_SECONDS = 1800;
/** Yarn 1 can neither sign in by OIDC nor give provenance, so its projects are published by npm. */
function packageManagerOf(place) {
    for (const folder of (0,npmrc/* foldersUp */.T)(place)) {
        const has = (name) => external_node_fs_default().existsSync(external_node_path_default().join(folder, name));
        const read = (name) => (has(name) ? external_node_fs_default().readFileSync(external_node_path_default().join(folder, name), "utf8") : "");
        const [, declared, major] = /"packageManager" *: *"(\w+)@(\d+)/.exec(read("package.json")) ?? [];
        if (declared)
            return declared === "pnpm" || (declared === "yarn" && major !== "1") ? declared : "npm";
        if (has("pnpm-lock.yaml") || has("pnpm-workspace.yaml"))
            return "pnpm";
        if (has(".yarnrc.yml") || /^__metadata:/m.test(read("yarn.lock")))
            return "yarn";
        if (has("package-lock.json") || has("yarn.lock"))
            return "npm";
    }
    return "npm";
}
function publishArguments(manager, distTag) {
    // pnpm would refuse a work tree that holds the new version.
    return [
        ...{ npm: ["publish"], pnpm: ["publish", "--no-git-checks"], yarn: ["npm", "publish"] }[manager],
        "--tag",
        distTag,
    ];
}
/** Runs a package manager with the environment's token, which any credentials of the user's own outrank. */
async function runManager(manager, args, { folder, env }, { url, token }) {
    const scratch = external_node_fs_default().mkdtempSync(external_node_path_default().join(external_node_os_default().tmpdir(), "release-action-npm-"));
    // The file only names the variable, so the token is never on disk.
    external_node_fs_default().writeFileSync(external_node_path_default().join(scratch, "npmrc"), `${url.replace(/^https?:/, "")}:_authToken=\${NODE_AUTH_TOKEN}\n`);
    const credentials = token && {
        NODE_AUTH_TOKEN: token,
        NPM_TOKEN: env.NPM_TOKEN ?? token,
        YARN_NPM_AUTH_TOKEN: env.YARN_NPM_AUTH_TOKEN ?? token,
        npm_config_globalconfig: external_node_path_default().join(scratch, "npmrc"),
    };
    // Repeating a write blindly is for the caller to decide, after a look at the registry.
    const manners = {
        npm_config_fetch_retries: "0",
        npm_config_update_notifier: "false",
        COREPACK_ENABLE_DOWNLOAD_PROMPT: "0",
    };
    try {
        return await (0,run_program/* runProgram */.m)(manager, args, {
            cwd: folder,
            env: { ...env, ...manners, ...credentials },
            timeoutSeconds: TIMEOUT_SECONDS,
        });
    }
    finally {
        external_node_fs_default().rmSync(scratch, { recursive: true, force: true });
    }
}
const outputOf = ({ stdout, stderr }) => `${stdout.toString()}\n${stderr}`.trim();

// EXTERNAL MODULE: ./src/support/words.ts
var words = __webpack_require__(9886);
// EXTERNAL MODULE: ./src/modes/npm-target.ts
var npm_target = __webpack_require__(8811);
// EXTERNAL MODULE: ./src/modes/session.ts + 6 modules
var modes_session = __webpack_require__(8567);
;// CONCATENATED MODULE: ./src/modes/npm-deprecate.ts








const isStableVersion = (version) => (0,plan_versions/* cleanVersion */.aH)(version) === version && !(0,plan_versions/* isPrerelease */.V1)(version);
async function pendingDeprecations(session, decision) {
    const own = (0,modes_session/* ownPackage */.nl)(session, decision);
    const rules = own.config.npm ? own.config.npm.deprecate : [];
    const target = rules.length > 0 ? await (0,npm_target/* npmTargetOf */.Y8)(session, own) : undefined;
    if (!target)
        return undefined;
    const { versions, deprecated, distTags } = await (0,npm/* readPublished */.D)(target.registry, target.name);
    // The new version counts although the registry may not show it yet.
    const fresh = (0,npm_target/* publishes */.AN)(session, decision) ? [decision.version] : [];
    const defaults = [distTags[target.usualTag] ?? "", ...(decision.policy.isSideChannel ? [] : fresh)].filter(isStableVersion);
    // A version that was withdrawn, or that only a side channel offers, must not push out the one that people install.
    const isAhead = (version) => isStableVersion(version) && defaults.length > 0 && defaults.every((each) => (0,plan_versions/* compareVersions */.Zy)(version, each) > 0);
    const all = [...versions, ...fresh].filter((version) => !isAhead(version) && deprecated.get(version) !== WITHDRAWN_REASON);
    return {
        target,
        list: findDeprecations(all, rules).filter(({ version }) => versions.includes(version) && !deprecated.has(version)),
    };
}
async function deprecationRemarks(session, decisions) {
    const remarks = [];
    for (const decision of decisions) {
        const found = await pendingDeprecations(session, decision);
        if (found?.list.length)
            remarks.push(`It would deprecate ${found.target.name} ${(0,words/* listOf */.c3)(found.list.map(({ version }) => version))}.`);
    }
    return remarks;
}
/** `isDone` asks the registry, since a command that failed may still have taken effect. */
async function change(target, args, isDone) {
    const { place, registry, name } = target;
    const result = await runManager("npm", [`--registry=${registry.url}`, "--workspaces=false", ...args], place, registry);
    if (result.ok || isDone(await (0,npm/* readPublished */.D)(registry, name)))
        return;
    throw new errors/* ReleaseError */.K2(`npm ${args[0] ?? ""} failed for ${name}: ${outputOf(result).slice(-2000)}`, "This takes NPM_TOKEN, since trusted publishing does not cover it. Then re-run the job.");
}
/** An empty reason lifts the deprecation. */
const deprecate = (target, { version, reason }) => change(target, ["deprecate", "--", `${target.name}@${version}`, reason], ({ deprecated }) => (deprecated.get(version) ?? "") === reason);
async function deprecateOld(session, decision) {
    const found = await pendingDeprecations(session, decision);
    for (const each of found?.list ?? []) {
        session.log.info(`Deprecating ${found?.target.name ?? ""}@${each.version}.`);
        if (found)
            await deprecate(found.target, each);
    }
}
/** Deprecates a withdrawn version, and moves its dist-tags to the highest lower one of its kind for which `stands` holds. */
async function withdrawFromNpm(session, decision, stands) {
    const target = await (0,npm_target/* npmTargetOf */.Y8)(session, (0,modes_session/* ownPackage */.nl)(session, decision));
    if (!target)
        return;
    const { version } = decision;
    const { versions, deprecated, distTags } = await (0,npm/* readPublished */.D)(target.registry, target.name);
    if (!versions.includes(version)) {
        session.log.warn(`${target.name}@${version} is not on the registry. If it was published minutes ago, run the rollback again later.`);
        return;
    }
    if (deprecated.get(version) !== WITHDRAWN_REASON)
        await deprecate(target, { version, reason: WITHDRAWN_REASON });
    const isAlike = (other) => ((0,plan_versions/* isPrerelease */.V1)(other) ? (0,plan_versions/* channelOf */.ts)(other) === (0,plan_versions/* channelOf */.ts)(version) : true);
    const lower = versions
        .filter((other) => (0,plan_versions/* cleanVersion */.aH)(other) && (0,plan_versions/* compareVersions */.Zy)(other, version) < 0 && isAlike(other))
        .sort((left, right) => (0,plan_versions/* compareVersions */.Zy)(right, left));
    let previous;
    for (const other of lower)
        if (!previous && (await stands(other)))
            previous = other;
    const tags = Object.keys(distTags).filter((name) => distTags[name] === version);
    const reason = tags.length > 0 && previous ? deprecated.get(previous) : undefined;
    if (previous && reason === USUAL_REASON)
        await deprecate(target, { version: previous, reason: "" });
    else if (reason)
        session.log.warn(`${target.name}@${previous ?? ""} takes its place, and stays deprecated: ${reason}`);
    for (const tag of tags) {
        if (!previous)
            session.log.warn(`The dist-tag ${tag} stays on ${version}, since there is no earlier version.`);
        else
            await change(target, ["dist-tag", "add", "--", `${target.name}@${previous}`, tag], (now) => now.distTags[tag] === previous);
    }
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/config/manifests.ts
var manifests = __webpack_require__(6896);
// EXTERNAL MODULE: ./node_modules/semver/ranges/valid.js
var valid = __webpack_require__(4737);
var valid_default = /*#__PURE__*/__webpack_require__.n(valid);
;// CONCATENATED MODULE: ./src/plan/dist-tag.ts


/** npm refuses a tag that reads as a range, such as 1.x. */
function dist_tag_valid(name) {
    const plain = name.replace(/[^\w.-]+/g, "-").replace(/^-+/, "");
    return valid_default()(plain) === null ? plain : `release-${plain}`;
}
/** `latest` only for the highest stable version. `others` are the versions that stand on the registry or as tags. */
function distTagFor({ version, channel, policy }, others) {
    if ((0,plan_versions/* isPrerelease */.V1)(version))
        return dist_tag_valid(channel === null || channel === "latest" ? "next" : channel);
    if (policy.isSideChannel && channel)
        return dist_tag_valid(channel);
    const higher = others.filter((other) => (0,plan_versions/* cleanVersion */.aH)(other) === other && !(0,plan_versions/* isPrerelease */.V1)(other) && (0,plan_versions/* compareVersions */.Zy)(other, version) > 0);
    if (higher.length === 0)
        return "latest";
    if (channel && channel !== "latest")
        return dist_tag_valid(channel);
    const { major, minor } = (0,plan_versions/* partsOf */.CI)(version);
    const isMinorLine = /^\d+\.\d/.test(policy.range ?? "") || higher.some((other) => (0,plan_versions/* partsOf */.CI)(other).major === major);
    return `release-${major}.${isMinorLine ? `${minor}.` : ""}x`;
}

;// CONCATENATED MODULE: ./src/modes/npm-publish.ts











const RETRY_SECONDS = [2, 10];
const IS_THERE = /cannot publish over|EPUBLISHCONFLICT|\b409\b.*already present/i;
const SCRIPT_FAILED = /^npm (?:error|ERR!) command failed|ELIFECYCLE|YN0036/m;
const MAY_PASS = /\bE?(?:429|50\d)\b|ECONNRESET|ETIMEDOUT|socket hang up/;
const CREDENTIALS = 'Set NPM_TOKEN, or use trusted publishing: the permission "id-token: write", and this workflow as the package\'s publisher.';
async function checkAccess(target) {
    const { place, registry, name } = target;
    const manager = packageManagerOf(place);
    const found = await runManager(manager, ["--version"], place, registry);
    if (!found.ok)
        throw new errors/* ReleaseError */.K2(`${manager} does not run: ${outputOf(found)}`, `Set ${manager} up before this step.`);
    const version = (0,plan_versions/* cleanVersion */.aH)(found.stdout.toString()) ?? "0.0.0";
    const hasIdentity = Boolean(place.env.ACTIONS_ID_TOKEN_REQUEST_URL ?? place.env.NPM_ID_TOKEN);
    if (hasIdentity && (manager !== "npm" || (0,plan_versions/* compareVersions */.Zy)(version, "11.5.1") >= 0))
        return;
    if (!registry.authorization) {
        const fix = hasIdentity
            ? `Trusted publishing takes npm 11.5.1, and this is ${version}. Set up Node.js 24, or set NPM_TOKEN.`
            : CREDENTIALS;
        throw new errors/* ReleaseError */.K2(`There are no credentials to publish ${name} to ${registry.url}.`, fix);
    }
    if (await (0,npm/* isRejected */.T)(registry))
        throw new errors/* ReleaseError */.K2(`${registry.url} does not accept the token.`, "It may have expired: npm's write tokens last 90 days at most.");
}
/** Finds, before the tag, what would keep the packages from being published. */
async function checkNpm(session, decisions) {
    const targets = [];
    for (const decision of decisions.filter((each) => (0,npm_target/* publishes */.AN)(session, each))) {
        const target = await (0,npm_target/* npmTargetOf */.Y8)(session, (0,modes_session/* ownPackage */.nl)(session, decision));
        if (!target)
            session.log.info(`${decision.package.name} is private or no npm package, and is not published.`);
        else if (!(await (0,npm/* readPublished */.D)(target.registry, target.name)).versions.includes(decision.version))
            targets.push(target);
        else if (decision.release === "new")
            session.log.warn(`${target.name}@${decision.version} is on the registry already, and stays as it is. "baseline: npm" would count on from there.`);
    }
    const ways = (0,collections/* groupBy */.$z)(targets, ({ place, registry }) => `${packageManagerOf(place)} ${registry.url} ${registry.authorization ?? ""}`);
    for (const [target] of ways.values())
        if (target)
            await checkAccess(target);
}
/** A script of the package can replace the manifest that was given the version, and npm does not say so. */
async function assertPublishedAs(session, { place, registry, name }, version) {
    const published = (await (0,npm_target/* npmTargetIn */.EF)(session, place.folder))?.files.at(-1);
    const { version: written = version } = (published ? await (0,manifests/* readManifest */.W)((0,modes_session/* projectOf */.v8)(session), published) : undefined) ?? {};
    if ((0,plan_versions/* withoutBuild */.DD)(written) === version || (await (0,npm/* readPublished */.D)(registry, name)).versions.includes(version))
        return;
    throw new errors/* ReleaseError */.K2(`${name}@${written} was published in place of ${version}: a script of the package replaced its package.json.`, "Deprecate that version. Build before this step, or have the script copy the version from the package's own package.json.");
}
/** Makes sure that the version is on the registry. The manifests must be staged. */
async function publishToNpm(session, decision, tags) {
    const target = (0,npm_target/* publishes */.AN)(session, decision) ? await (0,npm_target/* npmTargetOf */.Y8)(session, (0,modes_session/* ownPackage */.nl)(session, decision)) : undefined;
    if (!target)
        return;
    const { name, place, registry } = target;
    const version = (0,plan_versions/* withoutBuild */.DD)(decision.version);
    const manager = packageManagerOf(place);
    for (let attempt = 0, failure = "";; attempt += 1) {
        const { versions, deprecated, distTags } = await (0,npm/* readPublished */.D)(registry, name);
        if (versions.includes(version)) {
            session.log.info(`${name}@${version} is on the registry.`);
            return;
        }
        if (attempt > 0 && (attempt > RETRY_SECONDS.length || !MAY_PASS.test(failure))) {
            const fix = /ENEEDAUTH|E40[134]|EOTP/.test(failure)
                ? `${CREDENTIALS} Then re-run this job.`
                : "Mend that, then re-run this job; it goes on from here.";
            throw new errors/* ReleaseError */.K2(`Cannot publish ${name}@${version}: ${failure.slice(-4000)}`, fix);
        }
        // The dist-tag is asked and not the list of versions, which also holds those of side channels and withdrawn ones.
        const tagged = decision.policy.range ? (0,plan_versions/* versionTags */.OP)(tags, decision.package.tagFormat).map((tag) => tag.version) : [];
        const standing = tagged.filter((other) => deprecated.get(other) !== WITHDRAWN_REASON);
        const distTag = distTagFor(decision, [distTags[target.usualTag] ?? "", ...standing]).replace(/^latest$/, target.usualTag);
        session.log.info(`Publishing ${name}@${version} with ${manager}, as ${distTag}.`);
        const result = await runManager(manager, publishArguments(manager, distTag), place, registry);
        failure = outputOf(result);
        if (result.ok) {
            session.log.info(failure);
            return assertPublishedAs(session, target, version);
        }
        // A new version can stay hidden for minutes while the registry scans it.
        if (IS_THERE.test(failure) && !SCRIPT_FAILED.test(failure)) {
            session.log.info(failure);
            return;
        }
        await (0,promises_.setTimeout)(MAY_PASS.test(failure) ? (RETRY_SECONDS[attempt] ?? 0) * 1000 : 0);
    }
}

// EXTERNAL MODULE: ./src/apply/drafts.ts
var apply_drafts = __webpack_require__(2402);
// EXTERNAL MODULE: ./src/config/layers.ts
var config_layers = __webpack_require__(9597);
// EXTERNAL MODULE: ./src/plan/ranges.ts
var plan_ranges = __webpack_require__(69);
;// CONCATENATED MODULE: ./src/modes/stage-manifests.ts





function rangeToPublish(written, { decision, isKeptCurrent }, settings) {
    const { version, release } = decision;
    if ((0,plan_ranges/* isLinked */.GW)(written))
        return (0,plan_ranges/* publishedRange */.k8)(written, version);
    const update = release === "none" && isKeptCurrent && written !== "*" ? "satisfy" : settings.update;
    return ((0,plan_ranges/* moveRange */.p6)({ name: "", kind: "dependencies", written, dialect: "npm" }, null, version, { ...settings, update })
        .text ?? written);
}
/**
 * The manifests as they are to be published, with the planned versions and real ranges for siblings. The caller undoes
 * them afterwards. All of a workspace's change together, because Yarn checks them against each other.
 */
async function stageManifests(session, decisions) {
    const drafts = new apply_drafts/* Drafts */.$(session.checkout.root);
    const versioned = decisions.filter(({ release, previousVersion }) => release !== "none" || previousVersion !== null);
    const siblings = new Map();
    const owners = new Map(session.manifests.filter(({ dialect }) => dialect === "npm").map(({ file }) => [file, undefined]));
    for (const decision of versioned) {
        const own = (0,modes_session/* ownPackage */.nl)(session, decision);
        const manifest = own.manifests.find(({ dialect }) => dialect === "npm");
        if (manifest?.name)
            siblings.set(manifest.name, {
                decision,
                isKeptCurrent: own.config.versionFiles.length > 0 && own.config.commit !== false,
            });
        const target = decision.release === "none" ? undefined : await (0,npm_target/* npmTargetOf */.Y8)(session, own);
        for (const file of [manifest?.file, ...(target?.files ?? [])])
            if (file)
                owners.set(file, decision);
    }
    const byFile = new Map(session.manifests.map((manifest) => [manifest.file, manifest]));
    for (const [file, decision] of owners) {
        const settings = (decision ? (0,modes_session/* ownPackage */.nl)(session, decision) : session).config.dependencies;
        const listed = byFile.get(file);
        await drafts.edit(file, (text = "") => {
            const manifest = JSON.parse(text);
            const before = JSON.stringify(manifest);
            if (decision)
                manifest.version = decision.version;
            for (const ranges of plan_ranges/* DEPENDENCY_KINDS */.SW.map((kind) => manifest[kind]).filter(config_layers/* isMap */.jh)) {
                for (const [name, written] of Object.entries(ranges)) {
                    const sibling = siblings.get(name);
                    const isFetched = listed && !listed.requirements.some((each) => each.name === name);
                    if (sibling && !isFetched)
                        ranges[name] = rangeToPublish(String(written), sibling, settings);
                }
            }
            return JSON.stringify(manifest) === before
                ? undefined
                : `${JSON.stringify(manifest, null, /^[ \t]+/m.exec(text)?.[0] ?? 2)}\n`;
        });
    }
    return drafts;
}

;// CONCATENATED MODULE: ./src/modes/npm.ts
// All that concerns npm, which is loaded only where the config asks for it.





/***/ }),

/***/ 7422:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ readPublished),
/* harmony export */   T: () => (/* binding */ isRejected)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7700);
/* harmony import */ var _support_http_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8059);


const headersFor = ({ authorization }) => (authorization ? { authorization } : {});
/** What the registry has of a package; nothing, if it has never heard of it. */
async function readPublished(registry, name) {
    try {
        const headers = { ...headersFor(registry), accept: "application/vnd.npm.install-v1+json, application/json" };
        const { status, body } = await (0,_support_http_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .J)(`${registry.url}${name.replace("/", "%2f")}`, { headers });
        if (status === 404)
            return { versions: [], deprecated: new Map(), distTags: {} };
        if (status !== 200)
            throw new Error(`it answered ${status}`);
        const data = JSON.parse(body.toString());
        const versions = Object.entries(data.versions ?? {});
        return {
            versions: versions.map(([version]) => version),
            deprecated: new Map(versions.flatMap(([version, { deprecated }]) => (deprecated ? [[version, deprecated]] : []))),
            distTags: data["dist-tags"] ?? {},
        };
    }
    catch (cause) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ReleaseError */ .K2(`Cannot read ${name} from ${registry.url}: ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause)}.`, "Check the registry and the token, then run it again.", { cause });
    }
}
/** Not every registry can say who is asking, so only a plain refusal counts. */
async function isRejected(registry) {
    const answer = await (0,_support_http_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .J)(`${registry.url}-/whoami`, { headers: headersFor(registry) }).catch(() => undefined);
    return (answer?.status === 401 ||
        (answer?.status === 200 && /^\{\s*(?:"username":\s*null)?\s*\}$/.test(answer.body.toString().trim())));
}


/***/ }),

/***/ 5445:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ foldersUp),
/* harmony export */   Z: () => (/* binding */ registryFor)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var ini__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5756);
/* harmony import */ var ini__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(ini__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8815);





const DEFAULT_REGISTRY = "https://registry.npmjs.org/";
/** actions/setup-node sets this where there is no token. */
const PLACEHOLDER = "XXXXX-XXXXX-XXXXX-XXXXX";
/** The folder and those above it, up to the top of the repository. */
function foldersUp({ folder, root }) {
    const parent = node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder);
    return folder === root || parent === folder ? [folder] : [folder, ...foldersUp({ folder: parent, root })];
}
function tokenIn(env) {
    return [env.NODE_AUTH_TOKEN, env.NPM_TOKEN].find((token) => token && token !== PLACEHOLDER);
}
function readSettings(file, parse, env) {
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file))
        return {};
    const text = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, "utf8")
        .replace(/\$\{(\w+)(?:\?|:?-([^}]*))?\}/g, (_whole, name, fallback) => env[name] || (fallback ?? ""));
    return Object(parse(text));
}
/** Yarn's settings under npm's names. */
function yarnSettings(file, env, scope) {
    const all = readSettings(file, yaml__WEBPACK_IMPORTED_MODULE_4__.parse, env);
    const scoped = Object(Object(all.npmScopes)[scope?.slice(1) ?? ""]);
    const { npmPublishRegistry, npmRegistryServer, npmAuthToken } = { ...all, ...scoped };
    return { registry: npmPublishRegistry ?? npmRegistryServer, yarnToken: npmAuthToken };
}
/** The registry that a package is published to, and the credentials for it, found where package managers look. */
function registryFor(name, publishConfig, place) {
    const token = tokenIn(place.env);
    const env = { ...place.env, NODE_AUTH_TOKEN: token, NPM_TOKEN: place.env.NPM_TOKEN ?? token };
    const scope = /^@[^/]+/.exec(name)?.[0];
    const fromEnv = Object.fromEntries(Object.entries(env).flatMap(([key, value]) => /^npm_config_/i.test(key) ? [[key.slice(11).replace(/^[A-Z]+$/, (word) => word.toLowerCase()), value]] : []));
    const userFile = typeof fromEnv.userconfig === "string" ? fromEnv.userconfig : node_path__WEBPACK_IMPORTED_MODULE_2___default().join(env.HOME ?? node_os__WEBPACK_IMPORTED_MODULE_1___default().homedir(), ".npmrc");
    const layers = [
        publishConfig,
        fromEnv,
        ...foldersUp(place).flatMap((folder) => [
            readSettings(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, ".npmrc"), ini__WEBPACK_IMPORTED_MODULE_3__.parse, env),
            yarnSettings(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, ".yarnrc.yml"), env, scope),
        ]),
        readSettings(userFile, ini__WEBPACK_IMPORTED_MODULE_3__.parse, env),
    ];
    const setting = (key) => layers.map((layer) => layer[key]).find((value) => typeof value === "string" && value !== "");
    const url = ((scope && setting(`${scope}:registry`)) ?? setting("registry") ?? DEFAULT_REGISTRY).replace(/\/?$/, "/");
    // Credentials may be given for the registry's path or for any above it.
    const parts = url
        .replace(/^https?:\/\//, "")
        .split("/")
        .slice(0, -1);
    const prefixes = parts.map((_part, index) => `//${parts.slice(0, parts.length - index).join("/")}/`);
    const credential = (key) => prefixes.map((prefix) => setting(`${prefix}:${key}`)).find(Boolean);
    const [user, password] = [credential("username"), credential("_password")];
    const basic = credential("_auth") ??
        (user && password && Buffer.from(`${user}:${Buffer.from(password, "base64").toString()}`).toString("base64"));
    const bearer = credential("_authToken") ?? (basic ? undefined : (setting("yarnToken") ?? env.YARN_NPM_AUTH_TOKEN ?? token));
    return { url, token, authorization: bearer ? `Bearer ${bearer}` : basic && `Basic ${basic}` };
}


/***/ })

};
