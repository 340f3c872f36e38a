// @ts-check
// Unpacks what cmd/build/pack.go has put in the page.
import { BrotliStreamResultCode, DecompressStream, initSync } from "brotli-dec-wasm/web";

const digits = new Uint8Array(128);
for (let code = 0, digit = 0; code < 127; code++) {
  if (!"\0\x07\b\t\n\v\f\r\x1a\x1b<".includes(String.fromCharCode(code))) digits[code] = digit++;
}

/** Reads six bytes from each seven digits. @param {string} text */
export function bytesOf(text) {
  const letters = new TextEncoder().encode(text);
  const bytes = new Uint8Array(letters.length - Math.ceil(letters.length / 7));
  const view = new DataView(bytes.buffer);
  let i = 0;
  let at = 0;
  for (; i + 7 <= letters.length; i += 7, at += 6) {
    const high = (digits[letters[i]] * 116 + digits[letters[i + 1]]) * 116 + digits[letters[i + 2]];
    const middle = digits[letters[i + 3]] * 116 + digits[letters[i + 4]];
    const value = high * 116 ** 4 + ((middle * 116 + digits[letters[i + 5]]) * 116 + digits[letters[i + 6]]);
    view.setUint16(at, value / 2 ** 32);
    view.setUint32(at + 2, value);
  }
  let rest = letters.subarray(i).reduce((value, letter) => value * 116 + digits[letter], 0);
  for (let last = bytes.length - 1; last >= at; last--, rest = Math.floor(rest / 256)) bytes[last] = rest;
  return bytes;
}

/** @type {ReturnType<typeof initSync>} */
let wasm;

/** A page can unpack only gzip by itself, so that is how the unpacker comes. @param {string} text */
export async function startUnpacker(text) {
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
 * Gives a function that fills some bytes from one text after another, and reports whether that was the last. Fresh
 * memory costs more than the unpacking does, so this goes in small steps, each copied straight to its place.
 * @param {Uint8Array} into
 */
function filling(into) {
  const step = 1 << 14;
  const stream = new DecompressStream();
  let filled = 0;
  return (/** @type {string} */ text) => {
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
      if (code === BrotliStreamResultCode.NeedsMoreInput && packed.length === 0) return false;
      if (code !== BrotliStreamResultCode.ResultSuccess) continue;
      stream.free();
      return true;
    }
  };
}

const cutShort = "The file is cut short.";

/** Unpacks texts as they come. @param {AsyncIterable<string>} texts @param {Uint8Array<ArrayBuffer>} into */
export async function unpack(texts, into) {
  const fill = filling(into);
  let ended = false;
  for await (const text of texts) ended = fill(text);
  if (!ended) throw new Error(cutShort);
  return into;
}

/** @param {string[]} texts @param {Uint8Array<ArrayBuffer>} into */
export function unpackAtOnce(texts, into) {
  if (!texts.some(filling(into))) throw new Error(cutShort);
  return into;
}
