import { setTimeout as sleep } from "node:timers/promises";
import { ReleaseError } from "../../support/errors.js";
import { send } from "../../support/http.js";

const MAX_WAIT_SECONDS = 60;

/** The address is the secret, so no message holds any part of it. Only a refusal for the rate limit is tried again. */
export async function callWebhook(variable: string, env: NodeJS.ProcessEnv, payload: object, tries = 3): Promise<void> {
  const url = env[variable]?.trim() ?? "";
  const fail = (why: string): never => {
    throw new ReleaseError(`The webhook in ${variable} ${why}.`, "Re-run the job to try it again.");
  };
  if (!/^https?:\/\//.test(url) || !URL.canParse(url)) fail("is not set to an address; pass it to the step in env");
  const request = {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(payload),
    followsRedirects: false,
  };
  const { status, headers } = await send(url, request).catch((cause: unknown) =>
    fail(`did not answer (${(cause as NodeJS.ErrnoException).code ?? "timed out"})`),
  );
  const wait = Number(headers["retry-after"] ?? 2);
  if (status === 429 && tries > 1 && wait <= MAX_WAIT_SECONDS) {
    await sleep(wait * 1000);
    await callWebhook(variable, env, payload, tries - 1);
  } else if (status >= 300) fail(`answered ${status}`);
}
