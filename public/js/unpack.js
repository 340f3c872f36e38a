// @ts-check
// Unpacks what cmd/build/pack.go has put in the page.
import { BrotliStreamResultCode, DecompressStream, initSync } from "brotli-dec-wasm/web";

const digits = new Uint8Array(128).map((_, code) => (code === 118 ? 27 : code - 33));

/** Reads Ascii85, in which "v" stands for "<". @param {string} text */
function bytesOf(text) {
  const whole = text + "uuuu"; // the last group may be short
  const letters = new TextEncoder().encode(whole);
  const groups = Math.ceil(text.length / 5);
  const words = new DataView(new ArrayBuffer(4 * groups));
  for (let group = 0, i = 0; group < groups; group++, i += 5) {
    let high = (digits[letters[i]] * 85 + digits[letters[i + 1]]) * 85 + digits[letters[i + 2]];
    high = high * 85 + digits[letters[i + 3]];
    words.setInt32(4 * group, (Math.imul(high, 85) + digits[letters[i + 4]]) | 0);
  }
  return new Uint8Array(words.buffer, 0, text.length - groups);
}

/** @type {ReturnType<typeof initSync>} */
let wasm;

/** A page can unpack only gzip by itself, so that is how the unpacker comes. @param {string} text */
async function startUnpacker(text) {
  const gunzip = new DecompressionStream("gzip");
  const writer = gunzip.writable.getWriter();
  const reader = gunzip.readable.getReader();
  void writer.write(bytesOf(text)).then(() => writer.close()).catch(() => {}); // the reader is told too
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
    for (let packed = bytesOf(text); ; ) {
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
