// The stream cipher of PKZIP, which is Vim's oldest and weakest method.
import { type Bytes, bytesFromArray, bytesToArray } from '../../../foundations/text';

function crc(value: number, byte: number): number {
  let next = value ^ (byte & 0xff);
  for (let bit = 0; bit < 8; bit++) next = (next >>> 1) ^ (next & 1 ? 0xedb88320 : 0);
  return next;
}

export function applyZip(data: Bytes, password: Bytes, encrypts: boolean): Bytes {
  const keys = [0x12345678, 0x23456789, 0x34567890];
  const absorb = (byte: number): void => {
    keys[0] = crc(keys[0], byte);
    keys[1] = Math.imul(keys[1] + (keys[0] & 0xff), 134775813) + 1;
    keys[2] = crc(keys[2], keys[1] >>> 24);
  };
  for (const byte of bytesToArray(password)) absorb(byte);
  const converted = bytesToArray(data).map((given) => {
    const low = (keys[2] | 2) & 0xffff;
    const result = given ^ ((Math.imul(low, low ^ 1) >>> 8) & 0xff);
    absorb(encrypts ? given : result);
    return result;
  });
  return bytesFromArray(converted);
}
