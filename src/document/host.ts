/** What the core needs from where it runs. The build resolves `#host` to one that fits. */
export interface Host {
  /** Of the text's UTF-8, or of the bytes, in lower-case hex. */
  sha256(content: string | Uint8Array): string;
  sha256OfPieces(pieces: Iterable<string>): string;
  crc32(bytes: Uint8Array): number;
  /** The model file that comes with the package, in a buffer that `allocate` gives. */
  readModel(allocate: (length: number) => Uint8Array): void;
}
