import { StringDecoder } from "node:string_decoder";
import { redact, type Logger } from "../support/logger.js";
import { environmentForUsers } from "../support/program.js";

const SECRET_NAME = /token|password|passphrase|credential|secret|private|webhook|(?:^|[_-])(?:key|auth|pass|pat)$/i;
const SHORTEST_SECRET = 5;

/** Hides the values of the variables whose names say that they are secret. The log goes line by line, so each line of a key counts. */
export function hideSecrets(text: string, env: NodeJS.ProcessEnv): string {
  const values = Object.entries(env).flatMap(([name, value = ""]) =>
    SECRET_NAME.test(name) && name !== "GOPRIVATE" ? value.split("\n") : [],
  );
  const secrets = values
    .map((value) => value.trim())
    .filter((value) => value.length >= SHORTEST_SECRET && value !== "false");
  return redact(
    text,
    secrets.sort((left, right) => right.length - left.length),
  );
}

/** Sends all that is written to the standard streams through the log. Returns the function that ends that. */
function relayOutput(log: Logger, env: NodeJS.ProcessEnv): () => void {
  let isRelaying = false;
  const relay = (line: string): void => {
    isRelaying = true;
    log.relay(hideSecrets(line, env));
    isRelaying = false;
  };
  const endings = [process.stdout, process.stderr].map((stream) => {
    const write = stream.write.bind(stream);
    const decoder = new StringDecoder();
    let rest = "";
    stream.write = (chunk: string | Uint8Array, ...more: unknown[]): boolean => {
      if (isRelaying) return write(chunk);
      const lines = (rest + decoder.write(Buffer.from(chunk))).split(/\r?\n/);
      rest = lines.pop() ?? "";
      lines.forEach(relay);
      const done = more.at(-1);
      if (typeof done === "function") queueMicrotask(done as () => void);
      return true;
    };
    return () => {
      if (rest) relay(rest);
      stream.write = write;
    };
  });
  return () => endings.forEach((end) => end());
}

/** Runs other people's code in this process: in its folder, without the action's inputs, and with its output made safe. */
export async function isolated<Result>(
  log: Logger,
  folder: string,
  work: () => Result | Promise<Result>,
  added: NodeJS.ProcessEnv = {},
): Promise<Result> {
  const [before, cwd] = [{ ...process.env }, process.cwd()];
  const allowed = environmentForUsers(before);
  const hidden = Object.keys(before).filter((name) => !(name in allowed));
  const stopRelaying = relayOutput(log, before);
  for (const name of hidden) Reflect.deleteProperty(process.env, name);
  Object.assign(process.env, added);
  process.chdir(folder);
  try {
    return await work();
  } finally {
    process.chdir(cwd);
    for (const name of Object.keys(added)) Reflect.deleteProperty(process.env, name);
    for (const name of hidden) process.env[name] = before[name];
    stopRelaying();
  }
}
