// Values as JSON, or with `isJs`, as JavaScript would write them; see `:help js_encode()`.
import { type Bytes, codePointAt, codePointLength } from '../text';
import { formatFloat } from './coerce';
import { cannotEncodeJson } from './errors';
import { NONE, type Value } from './value';

const ESCAPES: Readonly<Record<string, Bytes>> = {
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\f': '\\f',
  '\r': '\\r',
  '"': '\\"',
  '\\': '\\\\',
};
const REPLACEMENT = '\xef\xbf\xbd';

function encodeText(text: Bytes): Bytes {
  const escaped = text.replace(/[\0-\x1f"\\]|[\x80-\xff][\x80-\xbf]*/g, (found) => {
    if (found[0] < '\x80')
      return ESCAPES[found] ?? `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`;
    const length = codePointLength(found, 0);
    const isValid = length > 1 && codePointAt(found, 0) >= 0x80;
    return isValid
      ? found.slice(0, length) + REPLACEMENT.repeat(found.length - length)
      : REPLACEMENT.repeat(found.length);
  });
  return `"${escaped}"`;
}

function encodeFloat(float: number): Bytes {
  return Number.isFinite(float) ? formatFloat(float) : String(float);
}

export function encodeJson(root: Value, isJs = false): Bytes {
  const open = new Set<Value>();
  const inside = (container: Value, work: () => Bytes): Bytes => {
    if (open.has(container)) return '';
    open.add(container);
    const text = work();
    open.delete(container);
    return text;
  };
  const items = (all: readonly Value[]): Bytes =>
    all.map((item) => (isJs && item === NONE ? '' : encode(item))).join(',') +
    (isJs && all.at(-1) === NONE ? ',' : '');
  const entry = ([key, item]: [Bytes, Value]): Bytes =>
    `${isJs && /^[a-zA-Z]\w*$/.test(key) ? key : encodeText(key)}:${encode(item)}`;
  function encode(value: Value): Bytes {
    if (typeof value === 'string') return encodeText(value);
    if (typeof value !== 'object' || value === null) return String(value);
    switch (value.kind) {
      case 'none':
        return 'null';
      case 'nullString':
        return '""';
      case 'float':
        return encodeFloat(value.value);
      case 'blob':
        return `[${value.bytes.join(',')}]`;
      case 'list':
      case 'tuple':
        return `[${inside(value, () => items(value.items))}]`;
      case 'dict':
        return `{${inside(value, () => value.entries().map(entry).join(','))}}`;
      default:
        throw cannotEncodeJson(value.kind);
    }
  }
  return encode(root);
}
