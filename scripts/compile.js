import ncc from "@vercel/ncc";

/** Bundles one entry point with ncc. Returns its files by name. */
export async function compile(entry) {
  const { code, assets } = await ncc(entry, {
    cache: false,
    quiet: true,
    transpileOnly: true,
    target: "es2022",
    license: "licenses.txt",
    // ncc would take the paths that the code builds at run time for files of ours, and copy whole folders.
    customEmit: () => false,
  });
  return new Map([["index.js", code], ...Object.entries(assets).map(([name, { source }]) => [name, source])]);
}
