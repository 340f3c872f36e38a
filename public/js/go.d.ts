/** Go's own runtime, which the build puts ahead of the glue. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
  /** What Go holds of JavaScript, by its id. */
  _values: any[];
  _ids: Map<unknown, number>;
  _goRefCounts: number[];
  _resume(): void;
}

/** The state of the Go program besides its memory, as cmd/build/freeze.mjs writes it. */
interface Frozen {
  codeSize: number;
  pages: number;
  registers: Record<string, string>;
  /** Each value that Go holds: its id, the id of its owner, and its name there. */
  held: [number, number, string][];
}

interface Unpacked {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  frozen: Frozen;
}

/** From loader.js. */
declare const plimsollEngine: Promise<Unpacked>;

/** Something that happened, with the fields of kit.Event. */
interface PageEvent {
  kind: string;
  action?: string;
  arg?: string;
  value?: string;
  numeric?: boolean;
  /** A digit was typed. Only package wasm reads it. */
  keyed?: boolean;
  x?: number;
  y?: number;
  across?: number;
  down?: number;
  seconds?: number;
}

type Send = (event: PageEvent, data?: Uint8Array) => void;
