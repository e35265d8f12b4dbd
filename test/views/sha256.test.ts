import { createHash } from "node:crypto";
import { expect, it } from "vitest";
import { sha256 } from "../../src/views/cache/sha256.js";

it("agrees with Node's SHA-256 at every length around a block's end, and on a long message", () => {
  for (const length of [...Array(200).keys(), 100_000]) {
    const message = Uint8Array.from({ length }, (_, index) => index * 151 + length);
    expect(sha256(message)).toBe(createHash("sha256").update(message).digest("hex"));
  }
});
