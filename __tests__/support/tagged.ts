import { YML } from "./local.js";
import { Repository } from "./repository.js";
import { clone, runCli } from "./runner.js";

/** A repository with the files, then a commit for each word of `tags`, then the messages. "a,b" puts two tags on one commit. */
export function tagged(tags, { files = {}, config, then = ["fix: a"], into = new Repository() } = {}) {
  into.commit("chore: start", { files: { ...files, ...(config && { [YML]: config }) } });
  const groups = tags.split(" ").filter(Boolean);
  const shas = groups.length > 0 ? into.commits(groups.map((group) => `fix: ship ${group}`)) : [];
  const updates = groups.flatMap((group, at) =>
    group.split(",").map((name) => `create refs/tags/${name} ${shas[at]}\n`),
  );
  into.git(["update-ref", "--stdin"], { input: updates.join("") });
  if (then.length > 0) into.commits(then);
  return into;
}

/** The tags that are due in a clone, or "stop" if the version is in doubt. */
export async function answerIn(folder, ...args) {
  const { code, stdout, stderr } = await runCli(folder, ["plan", "--json", "--offline", ...args]);
  if (code === 1 && stderr.includes("[in-doubt]")) return "stop";
  if (code !== 0) throw new Error(stderr);
  return JSON.parse(stdout)
    .packages.flatMap(({ pending, tag }) => (pending ? tag : []))
    .join(" ");
}

export const answerFor = (tags, options, ...args) => answerIn(clone(tagged(tags, options)), ...args);

export const packageJson = (name, version, fields) => JSON.stringify({ name, version, ...fields });

/** An npm workspace whose members are given as name and version. */
export function workspaceOf(members, top = { private: true }) {
  const files = Object.entries(members).map(([name, version]) => [
    `packages/${name.split("/").at(-1)}/package.json`,
    packageJson(name, version),
  ]);
  return { "package.json": JSON.stringify({ ...top, workspaces: ["packages/*"] }), ...Object.fromEntries(files) };
}
