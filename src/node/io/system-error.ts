import { getSystemErrorMap } from "node:util";
import { ElementaryAssertionsError } from "../../document/errors.ts";

/** The system's name for a failure, such as ENOENT. */
export function systemCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export const cannotRead = (name: string, cause: unknown): Error => wrap("EA_FILE_READ", `Cannot read ${name}`, cause);
export const cannotWrite = (name: string, cause: unknown): Error =>
  wrap("EA_FILE_WRITE", `Cannot write ${name}`, cause);

/** An error that does not come from the system stays as it is. */
function wrap(code: string, lead: string, cause: unknown): Error {
  const known = getSystemErrorMap().get((cause as NodeJS.ErrnoException).errno ?? 0);
  if (known === undefined) return cause as Error;
  const [name, meaning] = known;
  return new ElementaryAssertionsError(code, `${lead}: ${name === "EISDIR" ? "it is a folder" : meaning} (${name}).`, {
    cause,
  });
}
