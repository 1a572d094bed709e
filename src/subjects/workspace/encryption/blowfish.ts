// Blowfish as Vim uses it: with words read little-endian, and a key stretched by SHA-256.

import {
  type Bytes,
  bytesFromArray,
  bytesToArray,
  hexOf,
  sha256Of,
} from '../../../foundations/text';

const ROUNDS = 16;
const TABLE_WORDS = ROUNDS + 2 + 4 * 256;
const STRETCHES = 1001;

let digitsOfPi: Uint32Array | undefined;

/** The cipher starts from the fraction of pi, which Machin's formula gives in a few milliseconds. */
function initialTable(): Uint32Array {
  const guardBits = 64n;
  const one = 1n << (BigInt(TABLE_WORDS * 32) + guardBits);
  const arctanOfInverse = (x: bigint): bigint => {
    let sum = 0n;
    for (let power = one / x, n = 1n; power !== 0n; power /= -(x * x), n += 2n) sum += power / n;
    return sum;
  };
  const digits = ((16n * arctanOfInverse(5n) - 4n * arctanOfInverse(239n)) >> guardBits)
    .toString(16)
    .slice(1);
  return Uint32Array.from({ length: TABLE_WORDS }, (_, index) =>
    parseInt(digits.slice(index * 8, index * 8 + 8), 16),
  );
}

function stretch(password: Bytes, salt: Bytes): Uint8Array {
  let digest = sha256Of(bytesToArray(password + salt));
  for (let round = 1; round < STRETCHES; round++) {
    digest = sha256Of(bytesToArray(hexOf(digest) + salt));
  }
  return digest;
}

class Blowfish {
  /** The round keys, and then the four boxes. */
  private readonly table = (digitsOfPi ??= initialTable()).slice();

  constructor(key: Uint8Array) {
    const words = new DataView(key.buffer, key.byteOffset);
    for (let index = 0; index < ROUNDS + 2; index++)
      this.table[index] ^= words.getUint32((index * 4) % key.length);
    let block = [0, 0];
    for (let index = 0; index < TABLE_WORDS; index += 2)
      this.table.set((block = this.encrypt(block[0], block[1])), index);
  }

  encrypt(first: number, second: number): [number, number] {
    const { table } = this;
    let [left, right] = [first, second];
    for (let round = 0; round < ROUNDS; round++) {
      const mixed = left ^ table[round];
      left =
        right ^
        (((this.box(0, mixed) + this.box(1, mixed)) ^ this.box(2, mixed)) + this.box(3, mixed));
      right = mixed;
    }
    return [right ^ table[ROUNDS + 1], left ^ table[ROUNDS]];
  }

  private box(number: number, word: number): number {
    return this.table[ROUNDS + 2 + number * 256 + ((word >>> (24 - number * 8)) & 0xff)];
  }
}

export interface BlowfishRun {
  readonly password: Bytes;
  readonly salt: Bytes;
  readonly seed: Bytes;
  /** The bytes of cipher feedback: 8, or 64 in the first, flawed, method. */
  readonly feedback: number;
  readonly encrypts: boolean;
}

export function applyBlowfish(
  data: Bytes,
  { password, salt, seed, feedback, encrypts }: BlowfishRun,
): Bytes {
  const cipher = new Blowfish(stretch(password, salt));
  const state = bytesToArray(seed.repeat(feedback / seed.length));
  const words = new DataView(state.buffer);
  const bytes = bytesToArray(data);
  for (let index = 0; index < bytes.length; index++) {
    const at = index % feedback;
    if (at % 8 === 0) {
      const [left, right] = cipher.encrypt(
        words.getUint32(at, true),
        words.getUint32(at + 4, true),
      );
      words.setUint32(at, left, true);
      words.setUint32(at + 4, right, true);
    }
    const given = bytes[index];
    bytes[index] ^= state[at];
    state[at] = encrypts ? bytes[index] : given;
  }
  return bytesFromArray(bytes);
}
