import type * as Sha2 from '@noble/hashes/sha2.js';

export function sha256Of(data: Uint8Array): Uint8Array {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded on first use, to spare start-up
  const { sha256 }: typeof Sha2 = require('@noble/hashes/sha2.js');
  return sha256(data);
}

export const hexOf = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
