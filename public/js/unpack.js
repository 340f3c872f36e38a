// @ts-check
// Unpacks what cmd/build/pack.go has put in the page.
import { BrotliStreamResultCode, DecompressStream, initSync } from "brotli-dec-wasm/web";

/** @param {string} text @returns {Uint8Array<ArrayBuffer>} */
function fromBase64(text) {
  const native = Reflect.get(Uint8Array, "fromBase64");
  if (native) return native(text);
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = letters.charCodeAt(i);
  return bytes;
}

/** @type {ReturnType<typeof initSync>} */
let wasm;

/** A page can unpack only gzip by itself, so that is how the unpacker comes. @param {string} text */
async function startUnpacker(text) {
  const gunzip = new DecompressionStream("gzip");
  const writer = gunzip.writable.getWriter();
  const reader = gunzip.readable.getReader();
  void writer.write(fromBase64(text)).then(() => writer.close()).catch(() => {}); // the reader is told too
  const parts = [];
  for (let part; !(part = await reader.read()).done; ) parts.push(part.value);
  const module = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  parts.reduce((filled, part) => (module.set(part, filled), filled + part.length), 0);
  wasm = initSync({ module });
}

/**
 * Fills some bytes from texts, as they come. Fresh memory costs more than the unpacking does, so this goes in small
 * steps, each copied straight to its place.
 * @param {AsyncIterable<string>} texts the unpacker, and then the packed bytes @param {Uint8Array} into
 */
export async function unpack(texts, into) {
  const step = 1 << 14;
  let stream;
  let filled = 0;
  for await (const text of texts) {
    if (!stream) {
      await startUnpacker(text);
      stream = new DecompressStream();
      continue;
    }
    for (let packed = fromBase64(text); ; ) {
      const result = stream.decompress(packed.subarray(0, step), 8 * step);
      const { code, input_offset: used } = result;
      // This is result.buf, without its copy.
      const [start, length] = wasm.__wbg_get_brotlistreamresult_buf(Reflect.get(result, "__wbg_ptr"));
      into.set(new Uint8Array(wasm.memory.buffer, start, length), filled);
      wasm.__wbindgen_free(start, length, 1);
      result.free();
      filled += length;
      packed = packed.subarray(used);
      if (code === BrotliStreamResultCode.ResultSuccess) return stream.free();
      if (code === BrotliStreamResultCode.NeedsMoreInput && packed.length === 0) break;
    }
  }
  throw new Error("The file is cut short.");
}
