// The xchacha20 methods: Argon2id for the key, and libsodium's secret stream in blocks of 8 KiB.
/* eslint-disable no-restricted-globals, @typescript-eslint/no-require-imports -- loaded on first use */
import type * as Poly from '@noble/ciphers/_poly1305.js';
import type * as Chacha from '@noble/ciphers/chacha.js';
import type * as Argon from '@noble/hashes/argon2.js';
import { type Bytes, bytesFromArray, bytesToArray } from '../../../foundations/text';

const BLOCK = 8192;
const MAC_SIZE = 16;
const FINAL_TAG = 3;
const ARGON2ID = 2;
const MOST_MEMORY = 2 ** 30;
const MOST_PASSES = 64;

const SALT_SIZE = 16;
const NONCE_SIZE = 24;

/** The salt, and a seed that this method does not use. */
export const RANDOM_SIZE = SALT_SIZE + 8;

export const randomBytes = (count: number): Bytes =>
  bytesFromArray(crypto.getRandomValues(new Uint8Array(count)));

const littleEndian = (value: number, size: number): Bytes =>
  Array.from({ length: size }, (_, index) =>
    String.fromCharCode(Math.floor(value / 256 ** index) % 256),
  ).join('');
const numberIn = (text: Bytes): number =>
  [...text].reduceRight((sum, char) => sum * 256 + char.charCodeAt(0), 0);
const wordsOf = (bytes: Uint8Array): Uint32Array => new Uint32Array(bytes.slice().buffer);

/** The passes, the memory and the algorithm of the key derivation, as the file's header holds them. */
export const usualCosts = (): Bytes =>
  littleEndian(2, 8) + littleEndian(64 * 2 ** 20, 8) + littleEndian(ARGON2ID, 4);

class SecretStream {
  private readonly chacha: typeof Chacha = require('@noble/ciphers/chacha.js');
  private readonly key = new Uint8Array(32);
  private readonly nonce: Uint8Array;

  constructor(secret: Uint8Array, seed: Bytes) {
    const constant = wordsOf(bytesToArray('expand 32-byte k'));
    this.chacha.hchacha(
      constant,
      wordsOf(secret),
      wordsOf(bytesToArray(seed.slice(0, 16))),
      new Uint32Array(this.key.buffer),
    );
    this.nonce = bytesToArray(littleEndian(1, 4) + seed.slice(16));
  }

  seal(text: Bytes, tag: number): Bytes {
    const head = this.mask(String.fromCharCode(tag).padEnd(64, '\0'), 1);
    const body = this.mask(text, 2);
    return head[0] + body + this.authenticate(head, body);
  }

  open(sealed: Bytes): Bytes | undefined {
    const body = sealed.slice(1, -MAC_SIZE);
    const head = sealed[0] + this.mask('\0'.repeat(64), 1).slice(1);
    const text = this.mask(body, 2);
    return this.authenticate(head, body) === sealed.slice(-MAC_SIZE) ? text : undefined;
  }

  private mask(text: Bytes, counter: number): Bytes {
    return bytesFromArray(
      this.chacha.chacha20(this.key, this.nonce, bytesToArray(text), undefined, counter),
    );
  }

  /** Also moves on to the next block. */
  private authenticate(head: Bytes, body: Bytes): Bytes {
    const { poly1305 }: typeof Poly = require('@noble/ciphers/_poly1305.js');
    const padding = '\0'.repeat(body.length % 16);
    const message = head + body + padding + littleEndian(0, 8) + littleEndian(64 + body.length, 8);
    const mac = poly1305(bytesToArray(message), bytesToArray(this.mask('\0'.repeat(32), 0)));
    for (let index = 0; index < 8; index++) this.nonce[4 + index] ^= mac[index];
    new Uint32Array(this.nonce.buffer)[0]++;
    return bytesFromArray(mac);
  }
}

/** Without costs in `header`, the usual ones apply. Gives `undefined` for costs that we cannot meet. */
function streamFor(password: Bytes, header: Bytes, nonce: Bytes): SecretStream | undefined {
  const { argon2id }: typeof Argon = require('@noble/hashes/argon2.js');
  const costs = header.slice(RANDOM_SIZE) || usualCosts();
  const [passes, memory, algorithm] = [costs.slice(0, 8), costs.slice(8, 16), costs.slice(16)].map(
    numberIn,
  );
  if (
    algorithm !== ARGON2ID ||
    passes < 1 ||
    passes > MOST_PASSES ||
    memory < 8192 ||
    memory > MOST_MEMORY
  )
    return undefined;
  const secret = argon2id(bytesToArray(password), bytesToArray(header.slice(0, SALT_SIZE)), {
    t: passes,
    m: memory >>> 10,
    p: 1,
    dkLen: 32,
  });
  return new SecretStream(secret, nonce);
}

export function sealText(text: Bytes, password: Bytes, header: Bytes): Bytes | undefined {
  // Vim refuses a nonce with no block after it.
  if (text === '') return '';
  let sealed = randomBytes(NONCE_SIZE);
  const stream = streamFor(password, header, sealed);
  for (let at = 0; stream && at < text.length; at += BLOCK) {
    sealed += stream.seal(text.slice(at, at + BLOCK), at + BLOCK >= text.length ? FINAL_TAG : 0);
  }
  return stream && sealed;
}

/** Gives `undefined` if the key is wrong or the file has been changed. */
export function openText(sealed: Bytes, password: Bytes, header: Bytes): Bytes | undefined {
  if (sealed.length < NONCE_SIZE) return sealed === '' ? '' : undefined;
  const stream = streamFor(password, header, sealed.slice(0, NONCE_SIZE));
  const size = BLOCK + 1 + MAC_SIZE;
  let text = '';
  for (let at = NONCE_SIZE; stream && at < sealed.length; at += size) {
    const block = stream.open(sealed.slice(at, at + size));
    if (block === undefined) return undefined;
    text += block;
  }
  return stream && text;
}
