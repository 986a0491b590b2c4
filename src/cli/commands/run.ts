import { extname } from "node:path";
import type { AssertionsDocument } from "../../document/assertions.ts";
import { FORMATS } from "../../render/options.ts";
import {
  anyText,
  choice,
  COMMON,
  defineCommand,
  exactlyOne,
  milliseconds,
  READ_FLAGS,
  toggle,
  type Values,
  words,
} from "../flags.ts";
import { inputName } from "../../node/io/input.ts";
import { tell, warning } from "../../node/io/messages.ts";
import { checkOutputs, writeOutput } from "../../node/io/output.ts";
import { compileSource } from "../../node/run-source.ts";
import { jsonPieces } from "../../node/saved/json-write.ts";
import { yamlPieces } from "../../node/saved/yaml-write.ts";
import { VIEW_FLAGS } from "../view-flags.ts";

const FLAGS = {
  text: COMMON.text,
  in: COMMON.in,
  conllu: words("FILE", "Dependency trees from another parser; - for stdin"),
  relations: words("FILE", "A saved relations document to replay, as YAML or JSON; - for stdin"),
  out: COMMON.out,
  offline: toggle("Contact no title index"),
  wtiEndpoint: anyText("URL", "The title index (default: $WIKIPEDIA_TITLE_INDEX_ENDPOINT)"),
  timeoutMs: milliseconds("Limit for each query of the title index (default: 10000)"),
  wtiTimeoutMs: milliseconds("Limit for its health check (default: 2000)"),
  enricher: choice(["builtin", "linguistic-enricher"], "The front end (default: builtin)"),
  ...READ_FLAGS,
  seedId: words("NAME", "The document's name (default: the file's name, or seed)"),
  saveRelations: words("FILE", "Also write the relations document: JSON for a .json file, else YAML"),
  reproducible: toggle("Leave the input's absolute path and file time out of the document"),
  format: choice(["yaml", "json", ...FORMATS], "Default: yaml, or txt with --layout"),
  ...VIEW_FLAGS,
};

export const command = defineCommand({
  flags: FLAGS,
  async run(flags) {
    const [source, value] = exactlyOne(flags, ["text", "in", "conllu", "relations"]);
    await checkOutputs([flags.out, flags.saveRelations], source === "text" ? [] : [value]);
    const endpoint = flags.wtiEndpoint || process.env.WIKIPEDIA_TITLE_INDEX_ENDPOINT;
    const { relations, assertions } = await compileSource(source, value, { ...flags, endpoint });

    const name = source === "text" ? "--text" : inputName(value);
    for (const line of relations.provenance?.warnings ?? []) tell(warning(name, line));
    if (flags.saveRelations !== undefined) {
      const isJson = extname(flags.saveRelations).toLowerCase() === ".json";
      await writeOutput(flags.saveRelations, isJson ? jsonPieces(relations) : yamlPieces(relations));
    }
    await writeOutput(flags.out, await pieces(assertions, flags));
  },
});

async function pieces(document: AssertionsDocument, flags: Values<typeof FLAGS>): Promise<Iterable<string>> {
  const format = flags.format ?? (flags.layout === undefined ? "yaml" : "txt");
  if (format === "yaml") return yamlPieces(document);
  if (format === "json") return jsonPieces(document);
  const { renderInPieces } = await import("../../render/index.ts");
  return renderInPieces(document, { ...flags, format });
}
