import { hashes } from "#packages";

/** 128 bits of the SHA-256 of some JSON. Web Crypto would do, but `render` cannot wait for it. */
export function digestOf(data: unknown): string {
  const bytes = hashes().sha256(new TextEncoder().encode(JSON.stringify(data)));
  return Array.from(bytes.subarray(0, 16), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
