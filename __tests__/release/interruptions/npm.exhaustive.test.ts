import { expect, test } from "@jest/globals";
import { expectWholeDespite, MISHAPS } from "../../support/interrupt.js";
import { withNpmPackage } from "../../support/projects.js";
import { useVerdaccio } from "../../support/verdaccio.js";

const mountOn = useVerdaccio();
const project = (config, fields) => withNpmPackage(mountOn, config, fields);

test.each(Object.keys(MISHAPS))(
  "at each write, %s, a release to npm ends whole",
  async (mishap) => {
    const arrange = async () => {
      const { github, registry, env } = await project("npm: {deprecate: true}");
      await registry.seed("widget", "1.2.3");
      return { github, options: { env }, observe: () => registry.stateOf("widget") };
    };
    expect(await expectWholeDespite(mishap, arrange)).toBe(6);
  },
  300_000,
);
