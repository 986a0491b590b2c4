import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { type CheckConfig, checkConfig } from "../../check/config.ts";
import { naming } from "../io/messages.ts";
import { readJsonFile } from "./json-file.ts";

export const CONFIG_NAME = ".elementary-assertions.json";

function findUpwards(start: string): string | undefined {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    if (existsSync(join(folder, CONFIG_NAME))) return relative("", join(folder, CONFIG_NAME));
    if (folder === dirname(folder)) return undefined;
  }
}

/** The nearest to a file or folder; failing that, the nearest to the working folder. */
export const findConfig = (path: string): string | undefined => findUpwards(path) ?? findUpwards("");

/** Its `baseline` comes back as a path from the working folder. */
export async function readConfig(path: string): Promise<CheckConfig> {
  const config = await readJsonFile(path, "EA_CHECK_CONFIG");
  try {
    checkConfig(config);
  } catch (error) {
    throw naming(path, error);
  }
  return { ...config, baseline: config.baseline && relative("", resolve(dirname(path), config.baseline)) };
}
