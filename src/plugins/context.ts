import { pathToFileURL } from "node:url";
import { readCommits } from "../git/commits.js";
import type { Commit } from "../git/types.js";
import type { Sources } from "../history/sources.js";
import type { Policy } from "../plan/policy.js";
import type { Decision } from "../plan/types.js";
import { VERSION_PLACEHOLDER, channelOf } from "../plan/versions.js";
import { IS_PUBLIC, stateOfRelease } from "../release/state/version-state.js";
import { commitToPush, type Machine, type Run } from "../release/step.js";
import type { PackageOutcome } from "../report/outcome.js";
import { unique } from "../support/collections.js";
import { environmentForUsers } from "../support/program.js";
import { shortSha } from "../support/text.js";
import type { ProjectPackage, ProjectDecision } from "../workspace/packages.js";

/** What semantic-release tells a plugin, less the streams and the logger. */
export interface PluginContext extends Record<string, unknown> {
  cwd: string;
  env: NodeJS.ProcessEnv;
  options: Record<string, unknown>;
  nextRelease?: Record<string, unknown>;
}

export interface Scene extends Machine, Pick<Sources, "git" | "repository"> {
  isDryRun?: boolean;
}

interface Position {
  own: ProjectPackage;
  branch: string | null;
  head: string;
  policy: Policy;
}

/** A maintenance line has a channel there, where here it only has a dist-tag. */
const channelIn = ({ channel, distTag }: Policy): string | null =>
  channel ?? (distTag === "latest" ? null : (distTag ?? null));

function branchIn(name: string | null, policy: Policy): object {
  const { prerelease, range, isSideChannel } = policy;
  const common = { name: name ?? "", channel: channelIn(policy) ?? undefined, tags: [] };
  if (prerelease) return { ...common, type: "prerelease", prerelease };
  return range
    ? { ...common, type: "maintenance", range }
    : { ...common, type: "release", main: !isSideChannel, accept: ["patch", "minor", "major"] };
}

export function baseContext(
  { env, repository, checkout, isDryRun = false }: Scene,
  { own, branch: name, head, policy }: Position,
): PluginContext {
  const branch = branchIn(name, policy);
  // Plugins take it for granted, also in a clone that has no remote.
  const repositoryUrl = repository
    ? `${repository.serverUrl}/${repository.slug}.git`
    : (checkout.remote?.url ?? pathToFileURL(checkout.root).href);
  const service = (env.GITHUB_ACTIONS && "github") ?? (env.GITLAB_CI && "gitlab");
  const tagFormat = own.tagFormat.replace(VERSION_PLACEHOLDER, "${version}");
  return {
    cwd: own.folder,
    env: environmentForUsers(env),
    envCi: {
      isCi: Boolean(env.CI),
      service,
      commit: head,
      branch: name,
      isPr: false,
      slug: repository?.slug,
      root: checkout.root,
    },
    options: {
      branches: [branch],
      plugins: [],
      repositoryUrl,
      originalRepositoryURL: repositoryUrl,
      tagFormat,
      dryRun: isDryRun,
    },
    branch,
    branches: [branch],
  };
}

/** `commits` are oldest first, and plugins get them the other way round. */
export function commitsIn(commits: readonly Commit[]): object[] {
  return commits.toReversed().map(({ sha, message, author, committerEmail, committedAt }) => {
    const date = new Date(committedAt * 1000);
    const [subject = "", ...body] = message.trim().split("\n");
    const committer = {
      name: committerEmail === author?.email ? author.name : committerEmail,
      email: committerEmail,
      date,
    };
    const texts = { subject, body: body.join("\n").trim(), message: message.trim(), gitTags: "" };
    return {
      hash: sha,
      commit: { long: sha, short: shortSha(sha) },
      author: { ...author, date },
      committer,
      committerDate: date,
      ...texts,
    };
  });
}

export function lastReleaseIn({
  previousVersion: version,
  previousTag: tag,
  previousSha,
}: Pick<Decision, "previousVersion" | "previousTag" | "previousSha">): object {
  return version === null
    ? {}
    : {
        version,
        gitTag: tag ?? undefined,
        name: tag ?? undefined,
        gitHead: previousSha,
        channels: [channelOf(version)],
      };
}

const known = new WeakMap<Decision["changes"], Promise<object[]>>();

function commitsOf({ git }: Scene, { changes, ignored }: Decision): Promise<object[]> {
  const shas = unique(
    [...changes, ...ignored.filter(({ isCancelled }) => isCancelled)].flatMap(({ commits }) => commits),
  );
  const read = async (): Promise<object[]> =>
    commitsIn(
      [...(await readCommits(git, shas, new Map())).values()].sort(
        (left, right) => left.committedAt - right.committedAt,
      ),
    );
  const commits = known.get(changes) ?? read();
  known.set(changes, commits);
  return commits;
}

export async function releaseContext(
  scene: Scene,
  branch: string | null,
  decision: ProjectDecision,
  notes: string | undefined,
): Promise<PluginContext> {
  const { package: own, policy, version, tag, bump } = decision;
  const head = decision.sha ?? scene.checkout.head;
  return {
    ...baseContext(scene, { own, branch, head, policy }),
    commits: await commitsOf(scene, decision),
    lastRelease: lastReleaseIn(decision),
    nextRelease: {
      type: bump === "none" ? "patch" : bump,
      channel: decision.channel ?? channelIn(policy),
      gitHead: head,
      version,
      gitTag: tag,
      name: tag,
      notes,
    },
    releases: [],
  };
}

/** As far as the run has come. */
export async function contextInRun(run: Run, release: PackageOutcome): Promise<PluginContext> {
  const { decision, notes } = release;
  const { sha, publications = [], release: hosted } = run.progressOf(release);
  const made = commitToPush(run.shared)?.sha;
  const context = await releaseContext(
    run,
    run.outcomeSoFar().branch,
    { ...decision, sha: sha ?? made ?? decision.sha },
    notes.full,
  );
  const own =
    hosted && IS_PUBLIC.includes(stateOfRelease(hosted))
      ? [{ name: "GitHub release", url: hosted.url, id: hosted.id, pluginName: "@semantic-release/github" }]
      : [];
  return { ...context, releases: [...publications, ...own].map((each) => ({ ...context.nextRelease, ...each })) };
}
