import path from "node:path";
import { combine } from "../config/layers.js";
import type { LoadedConfig } from "../config/load-config.js";
import { matcherFor, type Matcher } from "../config/matcher.js";
import { displayName, type Project } from "../config/modules.js";
import type { Config } from "../config/schema.js";
import { dropFetched } from "../ecosystems/npm/workspace.js";
import { inDependencyOrder } from "../plan/dependents.js";
import type { Requirement } from "../plan/ranges.js";
import { VERSION_PLACEHOLDER } from "../plan/versions.js";
import { groupBy } from "../support/collections.js";
import { UsageError } from "../support/errors.js";
import { didYouMean } from "../support/suggest.js";
import { listOf } from "../support/words.js";
import { findPackages, type FoundPackage, type FoundPackages } from "./find-packages.js";
import { compileSettings, tagFormatFor, type ProjectPackage, type Workspace } from "./packages.js";

function unknownPackage(setting: string, name: string, { released }: FoundPackages): UsageError {
  const names = released.map((each) => each.name);
  return new UsageError(
    `${setting}: no package is called "${name}".`,
    `${didYouMean(name, names)}It must be one that is released.`,
  );
}

async function configOf(
  loaded: LoadedConfig,
  { folder, name, entries }: FoundPackage,
  isTop: boolean,
): Promise<Config> {
  const own = isTop ? undefined : await loaded.layersIn?.(folder);
  const overrides = entries
    .filter(({ settings }) => Object.keys(settings).length > 0)
    .map(({ settings }) => ({ source: `the packages entry for ${name}`, value: settings }));
  return own || overrides.length > 0
    ? combine([...(own ?? loaded.layers), { source: "", value: { packages: [] } }, ...overrides])
    : loaded.config;
}

function requirementsOf(
  own: FoundPackage,
  found: FoundPackages,
  names: ReadonlyMap<string, string>,
  { dependencies }: Config,
): Requirement[] {
  const offered = found.tops.flatMap(({ requirements }) => requirements).filter(({ isInherited }) => !isInherited);
  const declared = own.manifests
    .flatMap(({ requirements }) => requirements)
    .flatMap((each) => {
      const source = each.isInherited ? offered.find(({ key }) => key === each.key) : each;
      const name = source && names.get(`${source.dialect} ${source.name}`);
      return source && name && name !== own.name && dependencies.kinds.includes(each.kind)
        ? { name, kind: each.kind, written: source.written, dialect: source.dialect }
        : [];
    });
  const named = own.entries
    .flatMap(({ dependsOn }) => dependsOn)
    .map((wanted): Requirement => {
      const other = found.released.find(({ name, relative }) => name === wanted || relative === wanted);
      if (!other) throw unknownPackage(`dependsOn of ${own.name}`, wanted, found);
      return { name: other.name, kind: "dependencies", written: "workspace:*", dialect: "npm" };
    });
  return [...declared, ...named];
}

/** Each package's group, by name. Crates that take their version from the workspace can only share it. */
async function groupsOf({ groups }: Config, found: FoundPackages): Promise<Map<string, number>> {
  const inheriting = found.released.filter(({ manifests }) => manifests.some(({ inheritsVersion }) => inheritsVersion));
  const result = new Map<string, number>();
  for (const [index, patterns] of groups.entries()) {
    for (const pattern of patterns) {
      const matches = await matcherFor(pattern);
      const members = found.released.filter(
        ({ name, relative }) => pattern === "*" || matches(name) || matches(relative),
      );
      if (members.length === 0) throw unknownPackage("groups", pattern, found);
      for (const { name } of members) {
        if ((result.get(name) ?? index) !== index)
          throw new UsageError(`groups: ${name} is in two groups.`, "Join them, or take it out of one.");
        result.set(name, index);
      }
    }
  }
  const shared = inheriting.map(({ name }) => result.get(name)).find((index) => index !== undefined) ?? groups.length;
  for (const { name } of inheriting) result.set(name, shared);
  return result;
}

async function sharesOf(project: Project, { entries }: FoundPackage): Promise<Matcher | undefined> {
  const globs = entries
    .flatMap(({ shared }) => shared)
    .map((glob) => path.posix.join(displayName(project, project.folder), glob).replace(/\/$/, ""));
  const matchers = await Promise.all(
    globs.flatMap((glob) => [glob, `${glob}/**`]).map((glob) => matcherFor(glob, { dot: true })),
  );
  return matchers.length > 0 ? (file) => matchers.some((matches) => matches(file)) : undefined;
}

function assertDistinct(packages: readonly ProjectPackage[]): void {
  const twins = [...groupBy(packages, ({ name }) => name).values()].find((same) => same.length > 1);
  if (twins) {
    throw new UsageError(
      `${listOf(twins.map((each) => each.path))} are all called "${twins[0]?.name ?? ""}".`,
      "Give each its own name with {path, name} in packages.",
    );
  }
  // After the version, "-a" reads as a prerelease, so v{{version}} would claim the tags of v{{version}}-a too.
  for (const rivals of groupBy(packages, ({ tagFormat }) =>
    tagFormat.split(VERSION_PLACEHOLDER)[0]?.toLowerCase(),
  ).values()) {
    const collides = (left: ProjectPackage, right: ProjectPackage): boolean =>
      left.tagFormat.toLowerCase() === right.tagFormat.toLowerCase()
        ? left.group === undefined || left.group !== right.group
        : right.tagFormat.startsWith(left.tagFormat) &&
          /^[-+][\w.-]+$/.test(right.tagFormat.slice(left.tagFormat.length));
    for (const left of rivals) {
      const right = rivals.find((other) => other !== left && collides(left, other));
      if (right)
        throw new UsageError(
          `The tags of ${left.name} and ${right.name} would collide: ${left.tagFormat}.`,
          "Put {{name}} into tagFormat, or put them into one of groups to share a version.",
        );
    }
  }
}

/** The packages of a monorepo, each after those that it depends on. */
export async function resolveMonorepo(
  project: Project,
  loaded: LoadedConfig,
  fallbackName: string,
): Promise<Workspace> {
  const found = await findPackages(project, loaded.config, fallbackName);
  const everything = [...found.released, ...found.others];
  const boundaries = everything.map(({ folder }) => displayName(project, folder));
  const names = new Map(
    found.released.flatMap(({ name, manifests }) =>
      manifests.map(({ dialect, key }) => [`${dialect} ${key ?? ""}`, name] as const),
    ),
  );
  await dropFetched(project, [...found.tops, ...everything.flatMap((each) => each.manifests)]);
  const groups = await groupsOf(loaded.config, found);
  const usual = await compileSettings(project, loaded.config);

  const packages: ProjectPackage[] = [];
  for (const [index, own] of found.released.entries()) {
    const { name, folder, manifests } = own;
    const config = await configOf(loaded, own, folder === project.folder);
    const fromRoot = boundaries[index] ?? "";
    packages.push({
      ...(config === loaded.config ? usual : await compileSettings(project, config)),
      name,
      folder,
      manifests,
      path: fromRoot || ".",
      group: groups.get(name),
      declaredVersion: manifests.find(({ version }) => version)?.version,
      tagFormat: tagFormatFor(config.tagFormat ?? "{{name}}@{{version}}", name, fromRoot),
      territory: { folder: fromRoot, boundaries, shares: await sharesOf(project, own) },
      dependencies: { ...config.dependencies, requirements: requirementsOf(own, found, names, config) },
    });
  }
  assertDistinct(packages);
  const manifests = new Map(
    [...found.tops, ...everything.flatMap((each) => each.manifests)].map((manifest) => [manifest.file, manifest]),
  );
  return { packages: inDependencyOrder(packages), manifests: [...manifests.values()] };
}
