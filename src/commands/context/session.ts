import path from "node:path";
import type { Layer, LoadedConfig } from "../../config/layers.js";
import { loadConfig } from "../../config/load-config.js";
import type { Project } from "../../config/modules.js";
import type { DoubtSources } from "../../doubts/find-doubts.js";
import { credentialSettings, isDirect } from "../../git/access.js";
import { isClean } from "../../git/checkout.js";
import { Git, type GitSetting } from "../../git/git.js";
import { openCheckout } from "../../git/open-checkout.js";
import { openRemote } from "../../git/remote.js";
import type { SigningKey } from "../../git/signing.js";
import { checkoutFiles } from "../../git/sparse-files.js";
import type { Sources } from "../../history/sources.js";
import { isReadOnlyTrigger, type Host, type RunContext } from "../../hosts/host.js";
import { hostFor } from "../../hosts/list.js";
import type { RunFacts } from "../../plan/policy.js";
import type { History, Overrides } from "../../plan/types.js";
import { projectKey, readHandovers, type Handover } from "../../release/state/handover.js";
import { now } from "../../support/clock.js";
import type { Logger } from "../../support/logger.js";
import type { ProjectFiles } from "../../support/project-files.js";
import type { Workspace } from "../../workspace/packages.js";
import { resolveWorkspace } from "../../workspace/resolve-workspace.js";

/** What the action's inputs or the CLI's flags ask for. */
export interface RunOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  log: Logger;
  token?: string;
  /** Another one in the step's environment, and whether `token` is only the default. */
  otherToken?: { variable: string; mayReplace: boolean };
  offline?: boolean;
  dryRun?: boolean;
  draft?: boolean;
  /** Nobody will read the notes. */
  withoutNotes?: boolean;
  signing?: SigningKey;
  branch?: string;
  overrides: Overrides;
  config: { file?: string; inline?: string; settings?: readonly string[]; layers?: readonly Layer[] };
}

export interface Connection extends Sources {
  options: RunOptions;
  host: Host;
  run: RunContext;
}

export interface Session extends Connection, LoadedConfig, Workspace {
  facts: RunFacts;
  project: Project;
  registryFailures: DoubtSources["registryFailures"];
  published: History["published"];
  handover: Handover | undefined;
  projectKey: string;
  verifies?: boolean;
}

/** Opens the checkout and, where there is a token, the host. */
export async function connect(options: RunOptions, preferredRemote?: string): Promise<Connection> {
  const { env, log, token, offline } = options;
  const host = hostFor(env);

  const { git: plainGit, checkout } = await openCheckout(
    new Git(options.cwd, env, log),
    host.sharesCheckout?.(env) === true,
    preferredRemote,
  );
  const hosted = host.locate(env, checkout.remote?.url);
  const { repository, run } = hosted;

  const choosesSsh = env.GIT_SSH_COMMAND ?? env.GIT_SSH ?? checkout.config.get("core.sshcommand");
  const settings: GitSetting[] = [
    ...(token ? credentialSettings(hosted.serverUrl, token) : []),
    ...(choosesSsh ? [] : [["core.sshCommand", "ssh -o BatchMode=yes"] as const]),
  ];
  const git = plainGit.with(settings, checkout.root);
  const direct = isDirect(checkout, hosted.serverUrl, env) ? token : undefined;
  const remote = offline ? null : await openRemote(git, checkout, log, direct);
  const api = token && repository && !offline ? await hosted.connect(token, repository, log) : null;
  const files = await checkoutFiles(git, checkout, remote);
  return { git, checkout: { ...checkout, files }, remote, api, repository, log, options, host, run };
}

export async function configure(connection: Connection, files: ProjectFiles): Promise<Session> {
  const { options, checkout, repository, git, log } = connection;
  const mayRunPlugins = files === checkout.files && !isReadOnlyTrigger(connection.run.trigger);
  const project = { files, folder: checkout.folder, root: checkout.root, log, mayRunPlugins };
  const loaded = await loadConfig({
    ...options.config,
    variable: options.env.RELEASE_ACTION_CONFIG,
    ...project,
    offline: options.offline,
  });
  const rootName = repository?.slug.split("/").at(-1) ?? path.basename(checkout.root);
  const workspace = await resolveWorkspace(project, loaded, rootName);
  const handovers = readHandovers(connection);
  const key = projectKey(checkout, workspace.packages);
  const asksIfClean = workspace.packages.some(({ branches }) => branches.some(({ when }) => when?.clean));
  const countsAsClean = !asksIfClean || Object.keys(handovers).length > 0 || (await isClean(git));
  const facts = { env: options.env, now: now(), isClean: countsAsClean };
  const registries = { published: undefined, registryFailures: undefined };
  return {
    ...connection,
    options: { ...options, dryRun: options.dryRun === true || loaded.config.dryRun },
    ...loaded,
    ...workspace,
    facts,
    handover: handovers[key],
    projectKey: key,
    project,
    ...registries,
  };
}

/** Why labels were not read although the config wants them, if so. */
export function labelsRemark({ api, host, packages, options }: Session): string | undefined {
  if (api || packages.every(({ labels }) => labels === false)) return undefined;
  let cause = `there is no token (set ${host.tokenVariables[0]})`;
  if (options.token)
    cause = `the remote is not a repository on ${host.name} (for Enterprise Server, set GITHUB_SERVER_URL)`;
  if (options.offline) cause = "this run is offline";
  return `Labels were not read, because ${cause}. Commit messages alone decide.`;
}
