// What the app's page asks of its worker, and what it gets back.

export interface Settings {
  markup: string;
  idColumn: string;
  textColumn: string;
  preset: string;
}

export interface Job {
  /** One, or an earlier and a later version. */
  files: File[];
  /** Each is empty for the default. */
  settings: Settings;
  /** In base 64. */
  model: string;
}

/** A report, or the changes between two documents. */
export interface Result {
  /** Names it in the address. */
  key: string;
  name: string;
  /** As HTML. Inside its frame it is a page of its own. */
  body: string;
  frame: [head: string, tail: string];
  /** The register. The changes have none. */
  workbook?: Uint8Array<ArrayBuffer>;
}

export type Reply =
  | { kind: "progress"; step: string; done?: number; total?: number }
  | { kind: "done"; results: Result[] }
  | { kind: "failed"; message: string };
