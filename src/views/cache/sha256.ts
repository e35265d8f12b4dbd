// SHA-256 as in FIPS 180-4. Web Crypto is async, which `render` cannot wait for, and a library would take
// bundled apps past their size limit. The hash must be strong, because customers may write the templates.

/** The first 32 bits of the fractional part of a root of each of the first primes. */
function constantsOf(count: number, root: (prime: number) => number): Int32Array {
  const primes: number[] = [];
  for (let next = 2; primes.length < count; next++) if (primes.every((prime) => next % prime)) primes.push(next);
  return Int32Array.from(primes, (prime) => (root(prime) % 1) * 2 ** 32);
}

const INITIAL = /* @__PURE__ */ constantsOf(8, Math.sqrt);
const ROUNDS = /* @__PURE__ */ constantsOf(64, Math.cbrt);

const rotate = (word: number, by: number): number => (word >>> by) | (word << (32 - by));

type HashState = [number, number, number, number, number, number, number, number];

/** Returns the hash in hexadecimal. */
export function sha256(message: Uint8Array): string {
  const padded = new Uint8Array(Math.ceil((message.length + 9) / 64) * 64);
  const data = new DataView(padded.buffer);
  padded.set(message);
  padded[message.length] = 0x80;
  data.setBigUint64(padded.length - 8, BigInt(message.length * 8));

  const schedule = new Int32Array(64);
  const word = (index: number): number => schedule[index] as number;
  let hash = [...INITIAL] as HashState;
  for (let offset = 0; offset < padded.length; offset += 64) {
    let [a, b, c, d, e, f, g, h] = hash;
    for (let round = 0; round < 64; round++) {
      if (round < 16) schedule[round] = data.getInt32(offset + round * 4);
      else {
        const x = word(round - 15);
        const y = word(round - 2);
        const mixed = (rotate(x, 7) ^ rotate(x, 18) ^ (x >>> 3)) + (rotate(y, 17) ^ rotate(y, 19) ^ (y >>> 10));
        schedule[round] = word(round - 16) + word(round - 7) + mixed;
      }
      const choice = (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g));
      const majority = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      const sum = h + choice + (ROUNDS[round] as number) + word(round);
      h = g;
      g = f;
      f = e;
      e = (d + sum) | 0;
      d = c;
      c = b;
      b = a;
      a = (sum + majority) | 0;
    }
    hash = [a, b, c, d, e, f, g, h].map((value, index) => (value + (hash[index] as number)) | 0) as HashState;
  }
  return hash.map((value) => (value >>> 0).toString(16).padStart(8, "0")).join("");
}
