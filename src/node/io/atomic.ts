import { randomUUID } from "node:crypto";
import { lstatSync, readlinkSync, realpathSync, rmSync, type Stats, statSync } from "node:fs";
import { type FileHandle, open, rename, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The file that a write to `path` reaches, through any symbolic links, whether it exists yet or not. */
export function finalPath(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync.native(path);
  const folder = realpathSync.native(dirname(path));
  const isDanglingLink = lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  return isDanglingLink ? finalPath(resolve(folder, readlinkSync(path))) : join(folder, basename(path));
}

/** Writes a draft beside the file and renames it, so that a failed or killed run leaves the old file whole. */
export async function replaceFile(path: string, chunks: Iterable<string | Uint8Array>): Promise<void> {
  const target = finalPath(path);
  const old = statSync(target, { throwIfNoEntry: false });
  const draft = join(dirname(target), `.elementary-assertions-${randomUUID()}.tmp`);
  await withCleanUp(
    async () => {
      await writeDraft(draft, chunks, old);
      await rename(draft, target);
    },
    () => rmSync(draft, { force: true }),
  );
}

async function writeDraft(path: string, chunks: Iterable<string | Uint8Array>, old: Stats | undefined): Promise<void> {
  const file = await open(path, "wx", old ? 0o600 : 0o666);
  try {
    await writeFile(file, chunks);
    if (old) await copyPermissions(old, file);
    await file.datasync();
  } finally {
    await file.close();
  }
}

async function copyPermissions(old: Stats, file: FileHandle): Promise<void> {
  // Only root may give a file away; others can still keep its group, if they are in it.
  await file
    .chown(old.uid, old.gid)
    .catch(() => file.chown(-1, old.gid))
    .catch(() => {});
  await file.chmod(old.mode & 0o777);
}

/** Cleans up after `work`, also when a signal ends the process first. */
async function withCleanUp(work: () => Promise<void>, cleanUp: () => void): Promise<void> {
  const finish = () => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    cleanUp();
  };
  const interrupt = (signal: NodeJS.Signals) => {
    finish();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    await work();
  } finally {
    finish();
  }
}
