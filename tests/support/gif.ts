/** Walks a GIF's blocks and returns each frame's delay in milliseconds. */
export function frameDelays(bytes: Uint8Array) {
  const gif = Buffer.from(bytes);
  const delays = [];
  let at = 13 + 3 * 2 ** ((gif[10] & 7) + 1);
  while (gif[at] !== 0x3b) {
    if (gif[at] === 0x21 && gif[at + 1] === 0xf9) delays.push(gif.readUInt16LE(at + 4) * 10);
    if (gif[at] !== 0x21 && gif[at] !== 0x2c) throw new Error(`Not a GIF block at ${at}`);
    at += gif[at] === 0x21 ? 2 : 11;
    while (gif[at] > 0) at += gif[at] + 1;
    at++;
  }
  return delays;
}
