import { extname } from "node:path";
import { loadDocuments } from "../../node/documents.ts";
import { checkOutputs, writeOutput } from "../../node/io/output.ts";
import { FORCES } from "../../norms/norm.ts";
import { type Register, toRegister } from "../../norms/register.ts";
import { csvLines } from "../../render/norms/csv.ts";
import { filterRegister, type Grouping } from "../../render/norms/filter.ts";
import { jsonLines } from "../../render/norms/jsonl.ts";
import { markdownLines } from "../../render/norms/markdown.ts";
import { textLines } from "../../render/norms/text.ts";
import { UNKNOWN } from "../../render/norms/wording.ts";
import { choice, COMMON, defineCommand, READ_FLAGS, toggle, usageError, words } from "../flags.ts";
import { terminalOf } from "../terminal.ts";

const FORMATS = ["txt", "md", "csv", "xlsx", "jsonl"] as const;
const TEXT_FORMATS = { txt: textLines, md: markdownLines, csv: csvLines, jsonl: jsonLines };

type Format = (typeof FORMATS)[number];

const oneForce = choice([...FORCES, UNKNOWN], "");

export const command = defineCommand({
  takesPaths: true,
  flags: {
    party: words("WORDS", "Only the norms of this party"),
    force: {
      placeholder: "FORCE",
      describe: "must, must-not, should, should-not, may or need-not; several with commas",
      read: (list, flag) =>
        list.split(",").map((word) => oneForce.read(word.trim().toLowerCase().replace(/[-_]/, " "), flag)),
    },
    keyword: toggle("Only norms whose cue is in capitals, as in an RFC; with false, only the others"),
    flagged: toggle("Only norms flagged for review; with false, only the others"),
    by: choice(["party"], "Group by party, instead of in reading order"),
    format: choice(FORMATS, "Default: by the extension of --out, else txt"),
    out: COMMON.out,
    ...READ_FLAGS,
  },
  async run(flags, paths) {
    if (paths.length === 0) throw usageError("norms takes at least one file or folder; - is stdin.");
    const { out, format = formatOf(out) } = flags;
    if (format === "xlsx" && (out ?? "-") === "-" && process.stdout.isTTY)
      throw usageError("A workbook cannot be shown in a terminal. Name its file with --out.");
    await checkOutputs([out], paths);

    const registers: Register[] = [];
    try {
      for await (const document of loadDocuments(paths, flags)) {
        // It may have come from a folder.
        await checkOutputs([out], [document.seed_id]);
        registers.push(filterRegister(toRegister(document), flags));
      }
    } catch (error) {
      // The documents that were read still show, but no file may pass for the whole register.
      if (out === undefined && format !== "xlsx" && registers.length > 0) await write(registers, format, flags);
      throw error;
    }
    await write(registers, format, flags);
  },
});

function formatOf(out = ""): Format {
  const extension = extname(out).slice(1).toLowerCase() || "txt";
  const format = FORMATS.find((name) => name === extension);
  if (format === undefined) throw usageError(`The name ${out} tells no format. Give --format ${FORMATS.join("|")}.`);
  return format;
}

async function write(registers: Register[], format: Format, { out, by }: Grouping & { out?: string }): Promise<void> {
  const register = {
    norms: registers.flatMap(({ norms }) => norms),
    notUnderstood: registers.flatMap(({ notUnderstood }) => notUnderstood),
  };
  if (format !== "xlsx") return writeOutput(out, TEXT_FORMATS[format](register, { by, ...terminalOf(out) }));
  const [{ normsAsXlsx }, { writeBytes }] = await Promise.all([
    import("../../render/norms/xlsx.ts"),
    import("../../node/io/bytes.ts"),
  ]);
  await writeBytes(out, normsAsXlsx(register, { by }));
}
