import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { afterAll, beforeAll } from "@jest/globals";
import { cleanEnv } from "./git.js";
import { NODE_24, ROOT } from "./runner.js";
import { scratchFolder, writeFiles } from "./scratch.js";

const START = `const { runServer } = require("verdaccio");
runServer(process.argv[1]).then((app) => { const server = app.listen(0, "127.0.0.1", () => process.send(server.address().port)); });`;

function forward(port, { method, path, headers, body }) {
  return new Promise((resolve, reject) => {
    const answer = async (response) =>
      resolve({
        status: response.statusCode,
        headers: { "content-type": response.headers["content-type"] ?? "text/plain" },
        body: await buffer(response),
      });
    http
      .request(
        { host: "127.0.0.1", port, method, path, headers: { ...headers, "accept-encoding": "identity" } },
        answer,
      )
      .on("error", reject)
      .end(body);
  });
}

/** Starts a real npm registry, with no uplink, for the tests of a file. Each test empties it and puts it behind its stand-in. */
export function useVerdaccio() {
  let folder, child, port, token;
  const json = async (method, path, body) => {
    const headers = { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) };
    return JSON.parse(
      (await forward(port, { method, path, headers, body: body && JSON.stringify(body) })).body.toString(),
    );
  };

  beforeAll(async () => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), "verdaccio-"));
    const packages = { "**": { access: "$all", publish: "$authenticated" } };
    const config = {
      storage: "./storage",
      url_prefix: "/npm/",
      auth: { htpasswd: { file: "./htpasswd" } },
      uplinks: {},
      packages,
      web: { enable: false },
      log: { type: "stdout", level: "fatal" },
    };
    writeFiles(folder, { "config.yaml": JSON.stringify(config) });
    child = spawn(process.execPath, ["-e", START, path.join(folder, "config.yaml")], {
      cwd: ROOT,
      env: cleanEnv,
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    [port] = await once(child, "message");
    ({ token } = await json("PUT", "/-/user/org.couchdb.user:publisher", {
      name: "publisher",
      password: "a password",
    }));
  });
  afterAll(async () => {
    child.kill();
    await once(child, "exit");
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });

  return function mountOn(github) {
    const storage = path.join(folder, "storage");
    for (const name of fs.existsSync(storage) ? fs.readdirSync(storage) : [])
      if (!name.startsWith(".")) fs.rmSync(path.join(storage, name), { recursive: true });
    github.services.npm = ({ method, url, headers, body }) =>
      forward(port, { method, path: url.pathname.slice("/npm".length) + url.search, headers, body });
    const url = `${github.url}/npm/`;
    const home = scratchFolder();
    const packument = (name) => json("GET", `/${name.replace("/", "%2f")}`);
    return {
      url,
      token,
      packument,
      /** A machine whose own npm settings, cache and credentials play no part. */
      env: {
        // npm starts in half the time on a Node.js that keeps what it compiled.
        PATH: [path.join(ROOT, "node_modules/.bin"), path.dirname(NODE_24), process.env.PATH].join(path.delimiter),
        HOME: home,
        USERPROFILE: home,
        npm_config_registry: url,
        npm_config_cache: path.join(home, "cache"),
        NPM_TOKEN: token,
      },
      async stateOf(name) {
        const { versions = {}, "dist-tags": tags } = await packument(name);
        return {
          tags,
          versions: Object.keys(versions),
          deprecated: Object.keys(versions).filter((version) => versions[version].deprecated),
        };
      },
      async deprecate(name, reasons) {
        const stored = await packument(name);
        for (const [version, reason] of Object.entries(reasons)) stored.versions[version].deprecated = reason;
        await json("PUT", `/${name}`, stored);
      },
      async seed(name, ...versions) {
        for (const version of versions) {
          const attachment = { [`${name}-${version}.tgz`]: { data: btoa("tarball"), length: 7 } };
          const dist = { tarball: `${url}${name}/-/${name}-${version}.tgz` };
          await json("PUT", `/${name}`, {
            name,
            versions: { [version]: { name, version, dist } },
            "dist-tags": { [version.includes("-") ? "beta" : "latest"]: version },
            _attachments: attachment,
          });
        }
      },
    };
  };
}
