import { renderInPieces } from "../../render/index.ts";
import { FORMATS } from "../../render/options.ts";
import { choice, COMMON, defineCommand, required } from "../flags.ts";
import { checkOutputs, writeOutput } from "../../node/io/output.ts";
import { readSaved } from "../../node/saved/read.ts";
import { VIEW_FLAGS } from "../view-flags.ts";

export const command = defineCommand({
  flags: {
    in: COMMON.saved,
    out: COMMON.out,
    format: choice(FORMATS, "Default: txt"),
    ...VIEW_FLAGS,
  },
  async run({ in: path, out, ...options }) {
    await checkOutputs([out], [path]);
    const document = await readSaved(required(path, "--in"));
    await writeOutput(out, renderInPieces(document, options));
  },
});
