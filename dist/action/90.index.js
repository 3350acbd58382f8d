export const id = 90;
export const ids = [90,59];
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

/***/ 7090:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readRegistryVersions: () => (/* binding */ readRegistryVersions)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/config/manifests.ts
var manifests = __webpack_require__(6896);
// EXTERNAL MODULE: ./src/registries/npm.ts
var npm = __webpack_require__(7422);
// EXTERNAL MODULE: ./src/plan/pep440.ts
var pep440 = __webpack_require__(7704);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(7700);
// EXTERNAL MODULE: ./src/support/http.ts
var http = __webpack_require__(8059);
;// CONCATENATED MODULE: ./src/registries/pypi.ts




/** The version in the name of a wheel or a source archive. */
function versionInFile(file, name) {
    const rest = file.slice(name.length + 1);
    return /^(\d[^-]*?)(?:-.*\.(?:whl|egg)|\.tar\.\w+|\.zip)$/.exec(rest)?.slice(1, 2) ?? [];
}
/** The index that uv or pip would use. uv lets it have a name, as in `corp=https://…`. */
function pythonIndexIn(env) {
    const variable = ["UV_DEFAULT_INDEX", "PIP_INDEX_URL"].find((name) => env[name]?.trim());
    if (!variable)
        return "https://pypi.org/simple/";
    const index = env[variable]?.trim().replace(/^[\w.-]+=/, "") ?? "";
    if (/^https?:/.test(index) && URL.canParse(index))
        return index;
    throw new errors/* UsageError */.eb(`${variable} is not an http or https address.`, "Correct it, or set baseline.url.");
}
/** A project's versions, yanked ones too since their numbers are spent, from any index that speaks the simple API. */
async function readPythonVersions(index, name) {
    const base = index.replace(/\/+$/, "");
    const url = `${new URL(index).pathname === "/" ? `${base}/simple` : base}/${(0,pep440/* pythonName */.oT)(name)}/`;
    try {
        const { status, headers, body } = await (0,http/* get */.J)(url, {
            headers: { accept: "application/vnd.pypi.simple.v1+json, text/html;q=0.5" },
        });
        if (status === 404)
            return [];
        if (status !== 200)
            throw new Error(`it answered ${status}`);
        const text = body.toString();
        const data = headers["content-type"]?.includes("json")
            ? JSON.parse(text)
            : undefined;
        const files = data?.files?.map(({ filename }) => filename) ??
            [...text.matchAll(/>\s*([^<>\s]+)\s*<\/a>/g)].map(([, file = ""]) => file);
        return (0,collections/* unique */.Am)((data?.versions ?? files.flatMap((file) => versionInFile(file, name))).flatMap((version) => (0,pep440/* fromPep440 */.ST)(version) ?? []));
    }
    catch (cause) {
        throw new errors/* ReleaseError */.K2(`Cannot read ${name} from ${url}: ${(0,errors/* messageOf */.bD)(cause)}.`, "Check the index.", { cause });
    }
}

// EXTERNAL MODULE: ./src/modes/npm-target.ts
var npm_target = __webpack_require__(8811);
// EXTERNAL MODULE: ./src/modes/session.ts + 6 modules
var modes_session = __webpack_require__(8567);
;// CONCATENATED MODULE: ./src/modes/registry-versions.ts








const AT_ONCE = 8;
async function versionsOf(session, own) {
    const { registry, url, name } = own.config.baseline;
    if (registry === "npm") {
        const target = await (0,npm_target/* npmTargetIn */.EF)(session, own.folder, name);
        if (!target && !own.territory)
            throw new errors/* UsageError */.eb("baseline is npm, but there is no package.json.", "Name the package: baseline: {registry: npm, name: NAME}.");
        // A private package's name may be someone else's on the registry.
        if (!target || (target.isPrivate && name === undefined))
            return [];
        return (await (0,npm/* readPublished */.D)(url ? { url: url.replace(/\/?$/, "/"), authorization: undefined, token: undefined } : target.registry, target.name)).versions;
    }
    const declared = name ?? (await (0,manifests/* readManifest */.W)((0,modes_session/* projectOf */.v8)(session), external_node_path_default().join(own.folder, "pyproject.toml")))?.name;
    if (declared)
        return readPythonVersions(url ?? pythonIndexIn(session.options.env), declared);
    if (own.territory)
        return [];
    throw new errors/* UsageError */.eb("baseline is pypi, but no pyproject.toml names the project.", "Name it: baseline: {registry: pypi, name: NAME}.");
}
/** By package name. Where a registry cannot be read, the tags alone count, with a warning. */
async function readRegistryVersions(session, packages) {
    const versions = new Map();
    const read = async (own) => {
        try {
            versions.set(own.name, await versionsOf(session, own));
        }
        catch (error) {
            if (!(error instanceof errors/* ReleaseError */.K2) || error instanceof errors/* UsageError */.eb)
                throw error;
            session.log.warn(`${(0,errors/* problemOf */.Zw)(error)} The tags alone give the previous version.`);
        }
    };
    for (const some of (0,collections/* batches */.Xy)(packages, AT_ONCE))
        await Promise.all(some.map(read));
    return versions;
}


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
