import { CORE_SCHEMA, load, mergeTag, YAMLException } from "js-yaml";
import { ElementaryAssertionsError } from "../../document/errors.ts";
import { MAX_DEPTH, tooDeep } from "./limits.ts";

const schema = CORE_SCHEMA.withTags(mergeTag);

/** Any YAML. Aliases come back as shared values, for `checkBounds` to measure. */
export function parseYaml(text: string, name: string): unknown {
  try {
    return load(text, { schema, maxDepth: MAX_DEPTH + 1 });
  } catch (cause) {
    const { reason, mark } = cause instanceof YAMLException ? cause : { reason: String(cause), mark: undefined };
    if (reason.includes("maxDepth")) throw tooDeep(name);
    const place = mark === undefined ? name : `${name}:${mark.line + 1}:${mark.column + 1}`;
    throw new ElementaryAssertionsError("EA_FILE_SYNTAX", `${place} is not valid YAML or JSON: ${reason}.`, { cause });
  }
}
