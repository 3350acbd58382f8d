import path from "node:path";
import type { Layer } from "../../config/layers.js";
import { loadConfig, type LoadedConfig } from "../../config/load-config.js";
import type { Project } from "../../config/modules.js";
import { workTree, type ProjectFiles } from "../../config/project-files.js";
import { isClean, readCheckout } from "../../git/checkout.js";
import { Git, type GitSetting } from "../../git/git.js";
import { credentialSettings, Remote } from "../../git/remote.js";
import type { SigningKey } from "../../git/signing.js";
import type { Sources } from "../../history/sources.js";
import { gitHubPlatform } from "../../hosts/github/platform.js";
import { gitLabPlatform, isGitLab } from "../../hosts/gitlab/platform.js";
import type { RunContext } from "../../hosts/trigger.js";
import type { RunFacts } from "../../plan/branches.js";
import type { Decision, History, Overrides } from "../../plan/types.js";
import { recallPrepared, type Prepared } from "../../release/state/handover.js";
import type { Logger } from "../../support/logger.js";
import { resolveWorkspace, type ProjectPackage, type Workspace } from "../../workspace/packages.js";
import { tokenVariables } from "./credentials.js";

/** What the action's inputs or the CLI's flags ask for. */
export interface RunOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  log: Logger;
  token?: string;
  offline?: boolean;
  dryRun?: boolean;
  draft?: boolean;
  signing?: SigningKey;
  branch?: string;
  overrides: Overrides;
  config: { file?: string; inline?: string; layers?: readonly Layer[] };
}

export interface Connection extends Sources {
  options: RunOptions;
  run: RunContext;
}

export interface Session extends Connection, LoadedConfig, Workspace {
  facts: RunFacts;
  hasUntrustedFiles: boolean;
  published: History["published"];
  prepared: Prepared | undefined;
}

/** Opens the checkout and, where there is a token, the host. */
export async function connect(options: RunOptions, preferredRemote?: string): Promise<Connection> {
  const { env, log, token, offline } = options;
  // In a container job the checkout belongs to another user, and git would refuse to read it.
  const plainGit = new Git(options.cwd, env, log).with(env.GITHUB_ACTIONS === "true" ? [["safe.directory", "*"]] : []);
  const checkout = await readCheckout(plainGit, preferredRemote);
  const platform = isGitLab(env) ? gitLabPlatform(env) : gitHubPlatform(env, checkout.remote?.url);
  const { repository, run } = platform;

  const choosesSsh = env.GIT_SSH_COMMAND ?? env.GIT_SSH ?? checkout.config.get("core.sshcommand");
  const settings: GitSetting[] = [
    ...(token ? credentialSettings(platform.serverUrl, token) : []),
    ...(choosesSsh ? [] : [["core.sshCommand", "ssh -o BatchMode=yes"] as const]),
  ];
  const git = plainGit.with(settings, checkout.root);
  const remote = checkout.remote && !offline ? new Remote(git, checkout, checkout.remote.name, log) : null;
  const host = token && repository && !offline ? await platform.connect(token, repository, log) : null;
  return { git, checkout, remote, host, repository, log, options, run };
}

export function projectOf({ checkout, log }: Connection, files = workTree): Project {
  return { files, folder: checkout.folder, root: checkout.root, log };
}

export async function configure(connection: Connection, files: ProjectFiles): Promise<Session> {
  const { options, checkout, repository, git } = connection;
  const project = projectOf(connection, files);
  const loaded = await loadConfig({ ...options.config, ...project, offline: options.offline });
  const { packages, manifests } = await resolveWorkspace(
    project,
    loaded,
    repository?.slug.split("/").at(-1) ?? path.basename(checkout.root),
  );
  const prepared = await recallPrepared(connection);
  const asksIfClean = packages.some(({ branches }) => branches.some(({ when }) => when?.clean));
  const facts = {
    env: options.env,
    now: Date.now() / 1000,
    isClean: !asksIfClean || prepared !== undefined || (await isClean(git)),
  };
  return {
    ...connection,
    ...loaded,
    packages,
    manifests,
    facts,
    prepared,
    published: undefined,
    hasUntrustedFiles: files !== workTree,
  };
}

/** The planner hands back the very packages that it was given. */
export function ownPackage({ packages }: Session, { package: planned }: Pick<Decision, "package">): ProjectPackage {
  const own = packages.find((each) => each === planned);
  if (!own) throw new Error(`the plan has the unknown package ${planned.name}`);
  return own;
}

/** Why labels were not read although the config wants them, if so. */
export function labelsRemark({ host, packages, options }: Session): string | undefined {
  if (host || packages.every(({ labels }) => labels === false)) return undefined;
  const cause = options.offline
    ? "this run is offline"
    : options.token
      ? "the remote is not a repository on GitHub (for Enterprise Server, set GITHUB_SERVER_URL)"
      : `there is no token (set ${tokenVariables(options.env)[0]})`;
  return `Labels were not read, because ${cause}. Commit messages alone decide.`;
}

/** For hooks and package managers, which run the project's own scripts: without the action's inputs and the signing key. */
export function environmentForUsers({ options }: Connection): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(options.env).filter(([name]) => !/^(?:INPUT_|RELEASE_SIGNING_)/.test(name)));
}
