import { isPrerelease, partsOf } from "../plan/versions.js";
import { overallReason, rootPackage, type PackageOutcomes } from "../report/outcome.js";

export interface OutputFiles {
  notes: string;
  plan: string;
}

/** Every output of the action. With no packages, these are the values that a failed run leaves. */
export function renderOutputs(packages: PackageOutcomes, files?: OutputFiles): Record<string, string> {
  const { decision, tagNotes: notes, release } = rootPackage(packages) ?? {};
  const parts = decision && partsOf(decision.version);
  const releases = packages
    .filter((each) => each.decision.pending || each.released)
    .map(({ decision: { package: settings, version, tag, bump }, release: own }) => {
      return { name: settings.name, path: settings.path, version, tag, bump, url: own?.url ?? "" };
    });
  const outputs = {
    version: decision?.version,
    tag: decision?.tag,
    major: parts?.major,
    minor: parts?.minor,
    patch: parts?.patch,
    pending: packages.some((each) => each.decision.pending),
    released: packages.some(({ released }) => released),
    bump: decision?.bump,
    "previous-version": decision?.previousVersion,
    "previous-tag": decision?.previousTag,
    prerelease: decision ? isPrerelease(decision.version) : false,
    channel: decision?.channel,
    sha: decision?.sha,
    reason: decision?.reason ?? (packages.length > 0 ? overallReason(packages) : undefined),
    notes: notes?.fitted,
    "notes-file": files?.notes,
    "plan-file": files?.plan,
    "release-id": release?.id,
    "release-url": release?.url,
    "upload-url": release?.uploadUrl,
    releases: JSON.stringify(releases),
  };
  return Object.fromEntries(Object.entries(outputs).map(([name, value]) => [name, String(value ?? "")]));
}
