import { escapeTerminal } from "../../src/document/escape.ts";
import { tell } from "../../src/node/io/messages.ts";

export interface Report {
  lines: string[];
  failed: boolean;
}

export async function runScript(script: (args: string[]) => Promise<Report>): Promise<void> {
  try {
    // npm runs scripts in the package's root; paths are meant from where it was called.
    process.chdir(process.env.INIT_CWD ?? ".");
    const { lines, failed } = await script(process.argv.slice(2));
    console.log(lines.map(escapeTerminal).join("\n"));
    process.exitCode = failed ? 1 : 0;
  } catch (error) {
    // An error without a code is a fault of ours, and its stack is wanted.
    if (!(error instanceof Error && "code" in error)) throw error;
    tell(error.message);
    process.exitCode = 1;
  }
}

export const usageError = (usage: string): Error => Object.assign(new Error(`Usage: ${usage}`), { code: "USAGE" });

/** Rows with their columns lined up, indented by two spaces. */
export function aligned(rows: string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)));
  return rows.map((row) => `  ${row.map((cell, at) => cell.padEnd(widths[at]!)).join("  ")}`.trimEnd());
}
