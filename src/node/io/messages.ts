import { ElementaryAssertionsError } from "../../document/errors.ts";
import { escapeTerminal } from "../../document/escape.ts";

const codeOf = (error: unknown): string => (error instanceof ElementaryAssertionsError ? error.code : "EA_INTERNAL");
const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** A failure's message, with its code. */
export function describe(error: unknown): string {
  const [message, code] = [messageOf(error), `[${codeOf(error)}]`];
  return message.includes(code) ? message : `${message} ${code}`;
}

/** The same failure, with the name of its document where the message lacks it. */
export function naming(name: string, cause: unknown): unknown {
  const message = messageOf(cause);
  const isNamed = [`${name} is `, `${name}:`, `Cannot read ${name}:`].some((lead) => message.startsWith(lead));
  return isNamed ? cause : new ElementaryAssertionsError(codeOf(cause), `${name}: ${message}`, { cause });
}

export const warning = (name: string, text: string): string => `${name}: warning: ${text}`;

/** One line on standard error. Names and words of the user's text in it cannot steer the terminal. */
export function tell(line: string): void {
  process.stderr.write(`${escapeTerminal(line.replace(/\r?\n\s*/g, " "))}\n`);
}

/** Ends a command that went on past bad documents. */
export function failIfAny(failed: number, total: number): void {
  if (failed === 0) return;
  throw new ElementaryAssertionsError("EA_DOCUMENTS_FAILED", `${failed} of ${total} documents failed.`);
}
