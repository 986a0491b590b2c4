import { escapeTerminal } from "../document/escape.ts";

/** What Vitest and Jest expect of a matcher. The message explains a failure, with or without `.not`. */
export interface Verdict {
  pass: boolean;
  message: () => string;
}

/** Made only when it is shown. */
export const messageOf = (lines: () => string[]) => (): string => lines().map(escapeTerminal).join("\n");
