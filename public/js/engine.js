// @ts-check
// Unpacks what cmd/build/pack.go has put in the page.
import startUnpacker, { BrotliStreamResultCode, DecompressStream } from "brotli-dec-wasm/web";

/** @param {string} id */
function bytesOf(id) {
  const encoded = document.getElementById(id)?.textContent ?? "";
  if ("fromBase64" in Uint8Array) return /** @type {(text: string) => Uint8Array<ArrayBuffer>} */ (Uint8Array.fromBase64)(encoded);
  const text = atob(encoded);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Small pieces keep the unpacker's own memory small. @param {string} id */
function unpack(id) {
  const into = new Uint8Array(Number(document.getElementById(id)?.dataset.size));
  const piece = 1 << 14;
  const unpacker = new DecompressStream();
  for (let packed = bytesOf(id), filled = 0; ; ) {
    const result = unpacker.decompress(packed.subarray(0, piece), 8 * piece);
    const { buf, code, input_offset: used } = result;
    result.free();
    into.set(buf, filled);
    filled += buf.length;
    packed = packed.subarray(used);
    if (code === BrotliStreamResultCode.ResultSuccess) break;
    if (code === BrotliStreamResultCode.NeedsMoreInput && packed.length === 0) throw new Error("The file is cut short.");
  }
  unpacker.free();
  return into;
}

/** Makes the WebAssembly that the page carries ready to run. @param {WebAssembly.Imports} imports */
export async function loadEngine(imports) {
  const unpacker = new Blob([bytesOf("unpacker")]).stream().pipeThrough(new DecompressionStream("gzip"));
  await startUnpacker({ module_or_path: await new Response(unpacker).arrayBuffer() });
  const compiling = WebAssembly.instantiate(unpack("engine"), imports);
  const data = unpack("engine-memory");
  const { instance } = await compiling;
  const memory = /** @type {WebAssembly.Memory} */ (instance.exports.mem);
  // Go would grow its memory to this in many steps, and each is slow.
  const firstHeapPages = 768;
  memory.grow(firstHeapPages);
  new Uint8Array(memory.buffer).set(data);
  return instance;
}
