import { runCli } from "./index.ts";
import { describe, tell } from "../node/io/messages.ts";
import { cannotWrite, systemCode } from "../node/io/system-error.ts";

/** The program around `runCli`: one line and exit code 1 for a failure, and silence when the reader of a pipe has left. */
export async function main(): Promise<void> {
  process.stdout.on("error", (error) => {
    report(cannotWrite("stdout", error));
    process.exit();
  });
  process.stderr.on("error", () => {});
  await runCli().catch((error: unknown) => {
    report(error);
    // `fetch` cannot give up a TLS handshake, which would hold the process for seconds more.
    if (systemCode(error) === "EA_TITLE_INDEX_TIMEOUT") process.stderr.write("", () => process.exit());
  });
}

let reported = false;

function report(error: unknown): void {
  if (reported || systemCode((error as Error).cause) === "EPIPE") return;
  reported = true;
  tell(describe(error));
  process.exitCode = 1;
}
