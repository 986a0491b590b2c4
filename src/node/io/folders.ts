import { type Dirent, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { type FileKind, kindOf } from "../file-kinds.ts";
import { tell } from "./messages.ts";

export interface ListedFile {
  path: string;
  /** In bytes; 0 where it is not known. */
  size: number;
  /** Whether it was found in a folder, not named by the user. */
  found: boolean;
}

/**
 * The named files, and the files of the wanted kinds below the named folders, in the order of their names.
 * What cannot be read is listed too, so that reading it reports the cause in its turn.
 */
export function listFiles(paths: string[], kinds: readonly FileKind[]): ListedFile[] {
  const files: ListedFile[] = [];
  const skipped: string[] = [];
  const visit = (path: string, found: boolean, isLink: boolean): void => {
    const stats = attempt(() => statSync(path));
    if (stats?.isDirectory()) {
      // A link may lead back to a folder above it.
      const entries = isLink ? [] : attempt(() => entriesOf(path));
      if (isLink) skipped.push(path);
      if (entries === undefined) files.push({ path, size: 0, found });
      for (const entry of entries ?? []) visit(join(path, entry.name), true, entry.isSymbolicLink());
    } else if (found && (!kinds.includes(kindOf(path)) || stats?.isFile() === false)) skipped.push(path);
    else files.push({ path, size: stats?.size ?? 0, found });
  };
  for (const path of paths) visit(path, false, false);
  if (skipped.length > 0) tell(skippedNote(skipped));
  return files;
}

/** Word and Excel keep a lock file named "~$…" beside an open document. */
function entriesOf(folder: string): Dirent[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !/^(?:\.|~\$)/.test(name) && name !== "node_modules")
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

function skippedNote([first, ...others]: string[]): string {
  const names = others.length === 0 ? first : `${first} and ${others.length} more`;
  return `warning: Skipped ${names}. In folders only known kinds of file are read; name a path to have it read.`;
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
