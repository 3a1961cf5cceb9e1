// The format as docs/storage.md gives it, written apart from the product's code.

export function checksumOf(bytes: Uint8Array) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let sum = 0n;
  for (let offset = 12; offset + 4 <= bytes.length; offset += 4) {
    sum = ((sum ^ BigInt(view.getUint32(offset, true))) * 0x21f0aaadn) % 2n ** 32n;
    sum ^= sum >> 15n;
  }
  return Number(sum);
}

/** Gives the bytes a checksum that fits. */
export function sealed(bytes: Uint8Array) {
  new DataView(bytes.buffer).setUint32(8, checksumOf(bytes), true);
  return bytes;
}

/** A copy with the 32-bit word at `offset` replaced, and a checksum that fits. */
export function forge(bytes: Uint8Array, offset: number, word: number) {
  const copy = new Uint8Array(bytes);
  new DataView(copy.buffer).setUint32(offset, word, true);
  return sealed(copy);
}
