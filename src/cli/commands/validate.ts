import { validateElementaryAssertions } from "../../validate/index.ts";
import { COMMON, defineCommand, required, toggle } from "../flags.ts";
import { writeOutput } from "../../node/io/output.ts";
import { readSaved } from "../../node/saved/read.ts";

export const command = defineCommand({
  flags: {
    in: COMMON.saved,
    strict: toggle("Also check the coverage domain, the unresolved items and the diagnostics"),
  },
  async run(flags) {
    validateElementaryAssertions(await readSaved(required(flags.in, "--in")), { strict: flags.strict });
    await writeOutput(undefined, ["ok\n"]);
  },
});
