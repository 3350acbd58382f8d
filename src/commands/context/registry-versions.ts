import { REGISTRIES } from "../../ecosystems/list.js";
import { mapInBatches } from "../../support/collections.js";
import { failedWith, problemOf } from "../../support/errors.js";
import type { Session } from "./session.js";

function whyNotAsk({ options, hasUntrustedFiles }: Pick<Session, "options" | "hasUntrustedFiles">): string | undefined {
  if (options.offline) return "this run is offline";
  // Untrusted settings could send the token anywhere, and an untrusted manifest could name any server.
  return hasUntrustedFiles ? "the checkout may be a pull request's" : undefined;
}

/** Adds the versions of the packages that count on from a registry. Where that cannot be read, the tags alone count, with a warning. */
export async function withRegistryVersions(session: Session): Promise<Session> {
  const { checkout, log, options } = session;
  const asking = session.packages.flatMap((own) => {
    const registry = REGISTRIES.find(({ name }) => name === own.config.baseline.registry);
    return registry ? { own, registry } : [];
  });
  const obstacle = asking.length > 0 && whyNotAsk(session);
  if (obstacle) log.warn(`The registry was not asked for the previous version, because ${obstacle}.`);
  const published = new Map<string, string[]>();
  await mapInBatches(obstacle ? [] : asking, async ({ own, registry }) => {
    try {
      published.set(own.name, await registry.versionsOf(own, { checkout, log, env: options.env }));
    } catch (error) {
      if (!failedWith(error, "registry-unreadable")) throw error;
      log.warn(`${problemOf(error)} The tags alone give the previous version.`);
    }
  });
  return { ...session, published };
}
