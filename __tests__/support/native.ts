/** Loads a library once for all test files, where Jest would load it anew for each. */
export const loadOnce = process.getBuiltinModule("node:module").createRequire(import.meta.url);
