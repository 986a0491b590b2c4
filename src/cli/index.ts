import manifest from "../../package.json" with { type: "json" };
import { COMMANDS } from "./commands/index.ts";
import { usageError } from "./flags.ts";
import { writeOutput } from "../node/io/output.ts";

/** The help text of the command line. */
export function usage(): string {
  const commands = Object.entries(COMMANDS).map(
    ([name, { synopsis, summary }]) => `  elementary-assertions ${name} ${synopsis}\n      ${summary}\n`,
  );
  return `Usage:
${commands.join("")}
Try:
  elementary-assertions run --offline --layout statements --text "Users must not share passwords."

elementary-assertions <command> --help lists the flags of a command, and --version prints the version.`;
}

/**
 * Runs one command and writes its result to standard output. A failure rejects, and never ends the process.
 * `check` and `--exit-code` sets `process.exitCode` to 2 when something changed.
 */
export async function runCli(argv: readonly string[] = process.argv.slice(2)): Promise<void> {
  const [name = "--help", ...rest] = argv;
  if (name === "help" && rest.length > 0) return runCli([...rest, "--help"]);
  if (["--help", "-h", "help"].includes(name)) return writeOutput(undefined, [usage(), "\n"]);
  if (name === "--version") return writeOutput(undefined, [manifest.version, "\n"]);

  const entry = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (entry === undefined)
    throw usageError(`Unknown command: ${name}. Use one of ${Object.keys(COMMANDS).join(", ")}.`);
  const [{ command }, { readArguments }] = await Promise.all([entry.load(), import("./arguments.ts")]);
  const read = readArguments(rest, { name, ...entry, ...command });
  if ("help" in read) return writeOutput(undefined, [read.help, "\n"]);
  await command.run(read.flags, read.paths);
}
