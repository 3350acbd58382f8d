export const id = 174;
export const ids = [174];
export const modules = {

/***/ 9174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findPackage: () => (/* binding */ findPackage)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var import_meta_resolve__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6257);




const ENDINGS = ["", ".js", ".mjs", ".cjs", ".json", "/index.js"];
const ABSENT = /^ERR_(?:MODULE_NOT_FOUND|PACKAGE_PATH_NOT_EXPORTED|UNSUPPORTED_DIR_IMPORT|INVALID_MODULE_SPECIFIER)$/;
/** The file of an installed package, as `import` or else `require` would find it from the folder. */
function findPackage(name, folder) {
    const parent = (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, "config.js"));
    for (const condition of ["import", "require"]) {
        for (const ending of ENDINGS) {
            try {
                const url = (0,import_meta_resolve__WEBPACK_IMPORTED_MODULE_3__/* .moduleResolve */ .x)(`${name}${ending}`, parent, new Set(["node", condition]));
                if (url.protocol === "file:" && node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(url))
                    return (0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(url);
            }
            catch (error) {
                if (!ABSENT.test(error.code ?? ""))
                    throw error;
            }
        }
    }
    return undefined;
}


/***/ })

};
