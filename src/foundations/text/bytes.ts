declare const encoding: unique symbol;

/**
 * Text as Vim holds it: one UTF-8 byte per code unit. The brand is optional so that literals, `+`
 * and `slice` need no cast, while `Bytes` and `Utf16` still cannot stand in for each other.
 */
export type Bytes = string & { readonly [encoding]?: 'utf-8' };

/** An ordinary JavaScript string, as the outside world uses. */
export type Utf16 = string & { readonly [encoding]?: 'utf-16' };

const NON_ASCII = /[^\x00-\x7f]/;
const CHUNK = 0x2000;
const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function isAscii(text: string): boolean {
  return !NON_ASCII.test(text);
}

export function toBytes(text: Utf16): Bytes {
  return isAscii(text) ? (text as string) : bytesFromArray(encoder.encode(text));
}

/** Invalid bytes become U+FFFD. */
export function toUtf16(text: Bytes): Utf16 {
  return isAscii(text) ? (text as string) : decoder.decode(bytesToArray(text));
}

export function bytesFromArray(array: Uint8Array): Bytes {
  let text = '';
  for (let at = 0; at < array.length; at += CHUNK) {
    text += Reflect.apply(String.fromCharCode, undefined, array.subarray(at, at + CHUNK));
  }
  return text;
}

export function bytesToArray(text: Bytes): Uint8Array {
  const array = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) array[at] = text.charCodeAt(at);
  return array;
}
