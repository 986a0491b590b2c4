// Preloaded into a measured process: writes its peak resident memory, in bytes, to file descriptor 3.
const { existsSync, readFileSync, writeSync } = require("node:fs");
const { isMainThread } = require("node:worker_threads");

// On Linux, maxRSS starts at the size of the parent process.
const STATUS = "/proc/self/status";
const kilobytes = () =>
  existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1] : process.resourceUsage().maxRSS;

if (isMainThread) process.on("exit", () => writeSync(3, String(1024 * Number(kilobytes()))));
