import { parseSource } from "../../pipeline.ts";
import { formatConllu } from "../../syntax/conllu-write.ts";
import { COMMON, defineCommand, exactlyOne, READ_FLAGS } from "../flags.ts";
import { readSource } from "../../node/io/input.ts";
import { tell, warning } from "../../node/io/messages.ts";
import { checkOutputs, writeOutput } from "../../node/io/output.ts";

export const command = defineCommand({
  flags: { text: COMMON.text, in: COMMON.in, out: COMMON.out, ...READ_FLAGS },
  async run(flags) {
    const [source, value] = exactlyOne(flags, ["text", "in"]);
    await checkOutputs([flags.out], [flags.in]);
    const input = source === "in" ? await readSource(value, flags) : undefined;
    const trees = await parseSource(input ?? value, flags);
    for (const line of trees.warnings) tell(warning(input?.name ?? "--text", line));
    await writeOutput(flags.out, [formatConllu(trees)]);
  },
});
