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

/** Small pieces keep the unpacker's memory small, and let compiling begin early. @param {Uint8Array} packed */
function unpack(packed) {
  const piece = 1 << 16;
  const unpacker = new DecompressStream();
  return new ReadableStream({
    pull(stream) {
      const result = unpacker.decompress(packed.subarray(0, piece), 16 * piece);
      const { buf, code, input_offset: used } = result;
      result.free();
      packed = packed.subarray(used);
      stream.enqueue(buf);
      if (code === BrotliStreamResultCode.ResultSuccess) stream.close();
      else if (code === BrotliStreamResultCode.NeedsMoreInput && packed.length === 0) throw new Error("The file is cut short.");
    },
  });
}

/** Compiles the WebAssembly that the page carries. */
export async function compileEngine() {
  const unpacker = new Blob([bytesOf("unpacker")]).stream().pipeThrough(new DecompressionStream("gzip"));
  await startUnpacker({ module_or_path: await new Response(unpacker).arrayBuffer() });
  return WebAssembly.compileStreaming(new Response(unpack(bytesOf("engine")), { headers: { "Content-Type": "application/wasm" } }));
}
