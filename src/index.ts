// The one bundle, which dist/action/index.js and dist/cli/index.js call.
export { runCli } from "./cli/run-cli.js";

/** The toolkit for actions is slow to load, and the CLI has no use for it. */
export async function runAction(env: NodeJS.ProcessEnv): Promise<void> {
  await (await import("./action/run-action.js")).runAction(env);
}
