import { parseText } from "../../pipeline.ts";
import { formatConllu } from "../../syntax/conllu-write.ts";
import { decodeText } from "../../readers/decode.ts";
import { markupOf } from "../../node/file-kinds.ts";
import { COMMON, defineCommand, exactlyOne } from "../flags.ts";
import { readInput } from "../../node/io/input.ts";
import { tell, warning } from "../../node/io/messages.ts";
import { checkOutputs, writeOutput } from "../../node/io/output.ts";

export const command = defineCommand({
  flags: { text: COMMON.text, in: COMMON.in, out: COMMON.out, markup: COMMON.markup },
  async run(flags) {
    const [source, value] = exactlyOne(flags, ["text", "in"]);
    await checkOutputs([flags.out], [flags.in]);
    const input = source === "in" ? await readInput(value, "text") : undefined;
    const text = input ? decodeText(input.bytes, input.name) : value;
    const trees = await parseText(text, flags.markup ?? markupOf(flags.in ?? ""));
    for (const line of trees.warnings) tell(warning(input?.name ?? "--text", line));
    await writeOutput(flags.out, [formatConllu(trees)]);
  },
});
