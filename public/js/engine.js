// @ts-check
// Unpacks what cmd/build/pack.go has put in the page.
import startUnpacker, { BrotliStreamResultCode, DecompressStream } from "brotli-dec-wasm/web";

/** Reads an element's Ascii85, in which "v" stands for "<". @param {string} id */
function bytesOf(id) {
  const element = document.getElementById(id);
  const text = new TextEncoder().encode(element?.textContent ?? "");
  const digits = new Uint8Array(128).map((_, code) => (code === 118 ? 27 : code - 33));
  const groups = Math.floor(text.length / 5);
  const words = new DataView(new ArrayBuffer(4 * groups));
  for (let group = 0, i = 0; group < groups; group++, i += 5) {
    const high = ((digits[text[i]] * 85 + digits[text[i + 1]]) * 85 + digits[text[i + 2]]) * 85 + digits[text[i + 3]];
    words.setInt32(4 * group, (Math.imul(high, 85) + digits[text[i + 4]]) | 0);
  }
  return new Uint8Array(words.buffer).subarray(0, Number(element?.dataset.packed));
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
