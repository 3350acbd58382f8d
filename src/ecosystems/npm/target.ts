import path from "node:path";
import { environmentForUsers, ownPackage, type Session } from "../../commands/context/session.js";
import { isMap } from "../../config/layers.js";
import { workTree } from "../../config/project-files.js";
import type { Decision } from "../../plan/types.js";
import { decodeText } from "../../support/decode-text.js";
import { messageOf, UsageError } from "../../support/errors.js";
import type { ProjectPackage } from "../../workspace/packages.js";
import { registryFor, type NpmPlace, type NpmRegistry } from "./npmrc.js";

/** One package as npm knows it. */
export interface NpmTarget {
  name: string;
  isPrivate: boolean;
  /** Its package.json, and the one that pnpm publishes in its place if `publishConfig.directory` names one. */
  files: string[];
  /** The dist-tag that its manifest wants in place of `latest`. */
  usualTag: string;
  place: NpmPlace;
  registry: NpmRegistry;
}

/** Undefined if the folder has no package.json. */
export async function npmTargetIn(session: Session, folder: string, name?: string): Promise<NpmTarget | undefined> {
  const file = path.join(folder, "package.json");
  const bytes = await workTree.read(file);
  if (!bytes && name === undefined) return undefined;
  let manifest: Record<string, unknown>;
  try {
    manifest = bytes ? (Object(JSON.parse(decodeText(bytes))) as Record<string, unknown>) : {};
  } catch (cause) {
    throw new UsageError(`Cannot read ${file}: ${messageOf(cause)}.`, "Correct it.", { cause });
  }
  const isPrivate = manifest.private === true || manifest.private === "true";
  const own = name ?? manifest.name;
  if (typeof own !== "string" && !isPrivate)
    throw new UsageError(`${file} has no name.`, 'Give it one, or mark it "private": true.');
  const publishConfig = isMap(manifest.publishConfig) ? manifest.publishConfig : {};
  const place = { folder, root: session.checkout.root, env: environmentForUsers(session) };
  const built =
    typeof publishConfig.directory === "string" && path.resolve(folder, publishConfig.directory, "package.json");
  const usualTag = typeof publishConfig.tag === "string" ? publishConfig.tag : "latest";
  return {
    name: String(own),
    isPrivate,
    files: built && (await workTree.read(built)) ? [file, built] : [file],
    usualTag,
    place,
    registry: registryFor(String(own), publishConfig, place),
  };
}

/** Undefined for a package that does not go to npm: in a monorepo, that includes those in other languages. */
export async function npmTargetOf(
  session: Session,
  { config: { npm }, folder, territory }: ProjectPackage,
): Promise<NpmTarget | undefined> {
  if (!npm) return undefined;
  const target = await npmTargetIn(session, path.resolve(folder, npm.directory));
  if (!target && (!territory || npm.directory !== ".")) {
    throw new UsageError(
      `npm is on, but there is no package.json in ${path.resolve(folder, npm.directory)}.`,
      "Build it before this step, or correct npm.directory.",
    );
  }
  return target?.isPrivate ? undefined : target;
}

export const publishes = (session: Session, decision: Pick<Decision, "package">): boolean =>
  (ownPackage(session, decision).config.npm || undefined)?.publish === true;
