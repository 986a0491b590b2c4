import { basename } from "node:path";
import { checkDocuments } from "../../check/index.ts";
import { PRESETS } from "../../check/rule.ts";
import { CONFIG_NAME, findConfig, readConfig } from "../../node/check/config-file.ts";
import { loadDocument } from "../../node/documents.ts";
import { inputName } from "../../node/io/input.ts";
import { naming, tell } from "../../node/io/messages.ts";
import { checkOutputs, writeOutput } from "../../node/io/output.ts";
import { renderHtml } from "../../render/html/index.ts";
import { choice, COMMON, defineCommand, READ_FLAGS, usageError, words } from "../flags.ts";

export const command = defineCommand({
  takesPaths: true,
  flags: {
    out: COMMON.out,
    preset: choice(PRESETS, "For the findings, as in check"),
    config: words("FILE", `For the findings (default: the nearest ${CONFIG_NAME})`),
    ...READ_FLAGS,
  },
  async run(flags, paths) {
    const [path] = paths;
    if (path === undefined || paths.length > 1) throw usageError("report takes one file.");
    const configFile = flags.config ?? findConfig(path);
    await checkOutputs([flags.out], [path, configFile]);
    const config = configFile === undefined ? {} : await readConfig(configFile);
    const { document, warnings } = await loadDocument(path, flags).catch((error: unknown) => {
      throw naming(inputName(path), error);
    });
    warnings.forEach(tell);
    const findings = checkDocuments([document], { ...config, preset: flags.preset ?? config.preset });
    await writeOutput(flags.out, renderHtml(document, { title: basename(document.seed_id), findings }));
  },
});
