// Prints in hexadecimal the bytes of each line that it is given.
/* global process, Buffer */
import { bytesOf } from "../../../public/js/unpack.js";

let text = "";
process.stdin.on("data", (more) => (text += more)).on("end", () => {
  for (const line of text.split("\n")) process.stdout.write(Buffer.from(bytesOf(line)).toString("hex") + "\n");
});
