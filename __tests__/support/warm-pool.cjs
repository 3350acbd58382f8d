const { fork } = process.getBuiltinModule("node:child_process");

const idle = [];

/** Has a process that is not busy do the run, and starts one if there is none. */
exports.runWarm = function runWarm(run, forkOptions) {
  const child =
    idle.pop() ??
    fork(`${__dirname}/warm-process.js`, { ...forkOptions, stdio: ["ignore", "ignore", "inherit", "ipc"] });
  child.channel.ref();
  return new Promise((resolve, reject) => {
    const onExit = (code) => reject(new Error(`the bundle ended its process with code ${code}`));
    child.once("exit", onExit).once("message", (result) => {
      child.off("exit", onExit).unref();
      child.channel.unref();
      idle.push(child);
      resolve({ ...result, log: result.stdout + result.stderr });
    });
    child.send(run);
  });
};
