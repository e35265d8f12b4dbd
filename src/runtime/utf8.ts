// Converts between text and UTF-8, for output that mixes the two.

export type TextOrBytes = string | Uint8Array;

export const encoder = /* @__PURE__ */ new TextEncoder();
export const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

/** Bytes that several renders use, with their text. They are copied before a caller gets them. */
const sharedTexts = /* @__PURE__ */ new WeakMap<Uint8Array, string>();

export function encode(text: string): Uint8Array {
  return encoder.encode(text);
}

export function encodeShared(text: string): Uint8Array {
  const bytes = encode(text);
  sharedTexts.set(bytes, text);
  return bytes;
}

export function decode(piece: TextOrBytes): string {
  return typeof piece === "string" ? piece : (sharedTexts.get(piece) ?? decoder.decode(piece));
}

/** Returns bytes that nothing else refers to. No two of the pieces may be strings side by side. */
export function joinBytes(pieces: readonly TextOrBytes[]): Uint8Array {
  const chunks = pieces.map((piece) => (typeof piece === "string" ? encode(piece) : piece));
  const joined = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let end = 0;
  for (const chunk of chunks) {
    joined.set(chunk, end);
    end += chunk.length;
  }
  return joined;
}

/** Returns the whole output of a render as bytes that the caller owns. */
export function ownBytes(output: TextOrBytes): Uint8Array {
  if (typeof output === "string") return encode(output);
  return sharedTexts.has(output) ? output.slice() : output;
}
