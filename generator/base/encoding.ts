/** How a text file is stored, so that an edit can store it the same way. */
export interface Encoding {
  readonly charset: "utf-8" | "utf-16le" | "utf-16be";
  readonly marked: boolean;
}

const BYTE_ORDER_MARK = "\uFEFF";

/** Without a byte-order mark, the zero byte of the first character, which is ASCII, gives UTF-16 away. */
function charsetOf([first, second]: Uint8Array): Encoding["charset"] {
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return (first === 0xff && second === 0xfe) || second === 0 ? "utf-16le" : "utf-8";
}

/** Bytes that are not text become U+FFFD. */
export function decode(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const charset = charsetOf(bytes);
  const text = new TextDecoder(charset, { ignoreBOM: true }).decode(bytes);
  const marked = text.startsWith(BYTE_ORDER_MARK);
  return { text: marked ? text.slice(1) : text, encoding: { charset, marked } };
}

export function encode(text: string, { charset, marked }: Encoding): Buffer {
  const bytes = Buffer.from((marked ? BYTE_ORDER_MARK : "") + text, charset === "utf-8" ? "utf8" : "utf16le");
  return charset === "utf-16be" ? bytes.swap16() : bytes;
}
