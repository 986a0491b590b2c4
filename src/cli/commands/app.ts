import { appPieces } from "../../node/app-file.ts";
import { checkOutputs, writeOutput } from "../../node/io/output.ts";
import { defineCommand, required, words } from "../flags.ts";

export const command = defineCommand({
  flags: { out: words("FILE", "The HTML file to write; - for stdout") },
  async run({ out }) {
    await checkOutputs([required(out, "--out")], []);
    await writeOutput(out, appPieces());
  },
});
