/** Go's own runtime, which the build puts ahead of the glue. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** Something that happened, with the fields of kit.Event. */
interface PageEvent {
  kind: string;
  action?: string;
  arg?: string;
  value?: string;
  numeric?: boolean;
  x?: number;
  y?: number;
  across?: number;
  down?: number;
  seconds?: number;
}

type Send = (event: PageEvent, data?: Uint8Array) => void;
