import { KERNELS_BASE64 } from "../../generated/kernels.ts";
import { ElementaryAssertionsError } from "../document/errors.ts";

/** An address in the kernels' memory. */
export type Address = number;

/** Documented in kernels/. */
export interface Kernels {
  interleave(out: Address, x: Address, rows: number, inputs: number): void;
  multiply(
    out: Address,
    x: Address,
    rows: number,
    inputs: number,
    outputs: number,
    blocks: Address,
    ends: Address,
    scales: Address,
    addend: Address,
    addendStride: number,
  ): void;
  lstmCells(gates: Address, cells: Address, states: Address, out: Address, rows: number, hidden: number): void;
  narrow(out: Address, scores: Address, count: number, rectify: boolean): void;
  addActivations(out: Address, first: Address, second: Address, count: number, rectify: boolean): void;
  dotRows(out: Address, vector: Address, matrix: Address, rows: Address, count: number, width: number): void;
  bareMultiplyAdds(rounds: number): number;
}

// Node has WebAssembly, but TypeScript declares it only together with the DOM.
declare const WebAssembly: {
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Kernels };
};

const PAGE_BYTES = 65536;
const ALIGNMENT = 64;

/** The kernels with their memory. It never grows, so views of it stay valid. */
export class Machine {
  readonly kernels: Kernels;
  private readonly buffer: ArrayBuffer;
  private used = 0;

  constructor(bytes: number) {
    try {
      const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
      const module = new WebAssembly.Module(Uint8Array.from(atob(KERNELS_BASE64), (byte) => byte.charCodeAt(0)));
      this.kernels = new WebAssembly.Instance(module, { env: { memory } }).exports;
      this.buffer = memory.buffer;
    } catch (cause) {
      const message =
        `The parser cannot start: ${cause instanceof Error ? cause.message : String(cause)}. It needs WebAssembly ` +
        "with SIMD, and about 10 GB of address space (not of memory), which `ulimit -v` may deny.";
      throw new ElementaryAssertionsError("EA_PARSER_UNAVAILABLE", message, { cause });
    }
  }

  bytes(count: number): Uint8Array {
    return new Uint8Array(this.buffer, this.reserve(count), count);
  }

  activations(count: number): Int16Array {
    return new Int16Array(this.buffer, this.reserve(count * 2), count);
  }

  scores(count: number): Int32Array {
    return new Int32Array(this.buffer, this.reserve(count * 4), count);
  }

  private reserve(bytes: number): Address {
    const address = this.used;
    this.used += Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
    return address;
  }
}
