// How each channel mode cuts a stream into messages, and writes one.
import { VimError } from '../../../foundations/basics';
import type { Bytes } from '../../../foundations/text';
import { Dict, encodeJson, JsonReader, List, type Value } from '../../../foundations/values';
import type { Mode } from './options';

export const isStructured = (mode: Mode): boolean => !['nl', 'raw', 'blob'].includes(mode);
export const hasHeaders = (mode: Mode): boolean => mode === 'lsp' || mode === 'dap';

/** `message` is missing where bytes are passed over because they make no sense. */
export interface Cut {
  readonly message?: Value;
  readonly length: number;
}

function cutJson(text: Bytes, isJs: boolean): Cut | undefined {
  const reader = new JsonReader(text, isJs);
  try {
    if (reader.peek() === undefined) return undefined;
    return { message: reader.value(), length: reader.at };
  } catch (error) {
    if (!(error instanceof VimError)) throw error;
    return reader.isAtEnd ? undefined : { length: text.length };
  }
}

function cutWithHeaders(text: Bytes): Cut | undefined {
  const end = text.indexOf('\r\n\r\n');
  if (end < 0) return undefined;
  const length = end + 4 + Number(/^Content-Length: *(\d+)/im.exec(text.slice(0, end))?.[1] ?? 0);
  if (text.length < length) return undefined;
  const message = cutJson(text.slice(end + 4, length), false)?.message;
  return { message: message instanceof Dict ? message : undefined, length };
}

/** The first message of `text`, or `undefined` if it has not all arrived. */
export function cutMessage(text: Bytes, mode: Mode, isClosed: boolean): Cut | undefined {
  if (text === '') return undefined;
  if (hasHeaders(mode)) return cutWithHeaders(text);
  if (isStructured(mode)) {
    const cut = cutJson(text, mode === 'js');
    const isUsable = cut?.message instanceof List && cut.message.items.length >= 2;
    return cut && !isUsable ? { length: cut.length } : cut;
  }
  if (mode !== 'nl') return { message: text, length: text.length };
  const end = text.indexOf('\n');
  if (end < 0 && !isClosed) return undefined;
  const line = end < 0 ? text : text.slice(0, end);
  return { message: line.replaceAll('\0', '\n'), length: line.length + 1 };
}

export function frame(message: Value, mode: Mode): Bytes {
  const text = encodeJson(message, mode === 'js');
  return hasHeaders(mode) ? `Content-Length: ${text.length}\r\n\r\n${text}` : `${text}\n`;
}

/** The number that ties an answer to its request. 0 for a message that is no answer. */
export function answerId(message: Value, mode: Mode): number {
  let id: Value | undefined = message instanceof List ? message.items[0] : undefined;
  if (message instanceof Dict && mode === 'dap') id = message.get('request_seq');
  else if (message instanceof Dict && !message.has('method')) id = message.get('id');
  return typeof id === 'number' ? id : 0;
}
