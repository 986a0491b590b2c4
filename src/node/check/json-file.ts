import { ElementaryAssertionsError } from "../../document/errors.ts";
import { decodeText } from "../../readers/decode.ts";
import { readInput } from "../io/input.ts";

/** `code` is that of the failure if it is no JSON. */
export async function readJsonFile(path: string, code: string): Promise<unknown> {
  const { bytes, name } = await readInput(path, "reformatted");
  const text = decodeText(bytes, name).replace(/^\uFEFF/, "");
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new ElementaryAssertionsError(code, `${name} is not valid JSON: ${(cause as Error).message}`, { cause });
  }
}
