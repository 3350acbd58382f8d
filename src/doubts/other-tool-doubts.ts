import path from "node:path";
import { manifestLayer } from "../config/find-config.js";
import { displayName, type Project } from "../config/modules.js";
import { OTHER_TOOLS } from "../migrate/other-tools/list.js";
import { readData, type OtherTool } from "../migrate/other-tools/other-tool.js";
import { bumpBetween, coreOf, isPrerelease, withoutBuild } from "../plan/versions.js";
import { isMap } from "../support/collections.js";
import { failedWith } from "../support/errors.js";
import { byFooter, likely, type Case, type Doubt } from "./doubt.js";

/** Another tool's config in this repository. */
export interface FoundTool {
  tool: OtherTool;
  source: string;
  config: Record<string, unknown>;
}

export async function findOtherTools(project: Project): Promise<FoundTool[]> {
  const found: FoundTool[] = [];
  for (const tool of OTHER_TOOLS) {
    const places = await Promise.all(
      tool.files.map(async (source) => ({ source, config: await readData(project, source) })),
    );
    const layer =
      tool.key &&
      (await manifestLayer(project, path.join(project.root, "package.json"), tool.key).catch(unlessBadConfig));
    const { source = "", config } =
      places.find((place) => place.config) ??
      (layer && isMap(layer.value) ? { source: layer.source, config: layer.value } : {});
    if (config) found.push({ tool, source, config });
  }
  return found;
}

function unlessBadConfig(error: unknown): undefined {
  if (!failedWith(error, "bad-config")) throw error;
}

/** Whether the tool that made the releases so far would give this one another number. */
export async function doubtAboutOtherTools(
  project: Project,
  found: Case,
  tools: readonly FoundTool[],
): Promise<Doubt[]> {
  const { own, decision, baseline, history } = found;
  const { changes, bump, version } = decision;
  const folder = displayName(project, own.folder) || ".";
  const previous = baseline.floor ?? baseline.stable?.version ?? null;
  // A prerelease counts from the stable release, of which its own bump says too little.
  const sinceStable = previous && isPrerelease(version) ? bumpBetween(previous, version) : bump;
  const due = { name: own.name, folder, previous, bump: sinceStable, changes, hasLabels: history.issues !== null };
  const doubts: Doubt[] = [];
  for (const { tool, source, config } of tools) {
    const theirs = await tool.numberFor(config, due, project);
    if (
      !theirs ||
      (isPrerelease(version) ? coreOf(version) === coreOf(theirs.version) : withoutBuild(version) === theirs.version)
    )
      continue;
    const when = `To number releases as ${tool.name} does`;
    doubts.push({
      evidence: `The next version of ${own.name} would be ${version}. Under ${source}, ${tool.name} would make it ${theirs.version}, because ${theirs.why}.`,
      remedies: [
        theirs.settings ? likely(when, theirs.settings) : byFooter(own, "To take its number", theirs.version),
        byFooter(own, `To release ${version}, remove that config. Or else`, version),
      ],
      unlessOurs: baseline.tags.slice(0, 3).concat(baseline.previous ?? []),
    });
  }
  return doubts;
}
