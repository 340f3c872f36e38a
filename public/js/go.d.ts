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

/** The state of the Go program besides its memory, as cmd/build/freeze.go writes it. */
interface Frozen {
  memorySize: number;
  earlySize: number;
  wholeSize: number;
  /** How many functions are in both modules, and how many of those the usual start calls, alone and with its typing. */
  shared: number;
  toStart: number;
  toType: number;
  busiest: number[];
  pages: number;
  registers: Record<string, string>;
  /** Each value that Go holds: its id, the id of its owner, and its name there. */
  held: [number, number, string][];
}

interface Made {
  module: WebAssembly.Module;
  functions: { place: number; inEarly: number; inWhole: number; length: number }[];
}

interface Unpacked {
  early: WebAssembly.Module;
  whole: Promise<WebAssembly.Module>;
  /** Prepares to give, at once, a module that has the function at a place in the table. */
  stopgaps(): (place: number) => WebAssembly.Module;
  /** Has the whole module made. */
  ask(waiting: boolean): void;
  memory: WebAssembly.Memory;
  frozen: Frozen;
}

/** What a module exports. A stub sets missed to its place in the table; the whole module has none. */
type Program = Record<string, WebAssembly.Global> & {
  missed?: WebAssembly.Global;
  getsp(): number;
  resume(): void;
  carryOn(): void;
};

/** From loader.js. */
declare const plimsollEngine: Promise<Unpacked>;

/** Something that happened, with the fields of kit.Event. */
interface PageEvent {
  kind: string;
  action?: string;
  arg?: string;
  value?: string;
  numeric?: boolean;
  /** A digit was typed. */
  keyed?: boolean;
  x?: number;
  y?: number;
  across?: number;
  down?: number;
  seconds?: number;
}

type Send = (event: PageEvent, data?: Uint8Array) => void;
