// From a file's bytes to lines: the encoding, the byte order mark and the line ends.
import type { Editor, Needs } from '../../../../core/editor';
import type { TextBuffer } from '../../../../core/model';
import * as opt from '../../../../core/optionTable';
import { splitCommas } from '../../../../core/optionTable';
import {
  byteOrderMark,
  canonicalEncoding,
  decode,
  encodingOfMark,
  isKnownEncoding,
} from '../../../../foundations/encodings';
import type { Bytes } from '../../../../foundations/text';
import { convertWithScript, hasConversionScript } from './charconvert';
import type { FileFormatWish } from './plusOptions';

interface DecodedText {
  readonly text: Bytes;
  readonly encoding: Bytes;
  readonly hasBom: boolean;
  readonly badLine?: number;
  readonly isUnconverted?: boolean;
}

export interface DecodedFile extends Omit<DecodedText, 'text'> {
  readonly lines: Bytes[];
  /** `undefined` if the file gave no hint. */
  readonly format: Bytes | undefined;
  readonly endsInNewline: boolean;
  readonly endsInCtrlZ: boolean;
  readonly isCrMissing: boolean;
  readonly size: number;
}

function decodeAs(
  editor: Editor,
  data: Bytes,
  encoding: Bytes,
  bad?: Bytes,
): DecodedText | undefined {
  const mark = encoding === '' ? '' : byteOrderMark(encoding);
  const hasBom = mark !== '' && data.startsWith(mark);
  if (isKnownEncoding(encoding)) {
    return { ...decode(hasBom ? data.slice(mark.length) : data, encoding, bad), encoding, hasBom };
  }
  const text = convertWithScript(editor, data, encoding, 'utf-8');
  if (text !== undefined) return { text, encoding, hasBom };
  if (hasConversionScript(editor)) editor.messages.show("Conversion with 'charconvert' failed");
  return undefined;
}

/** Latin-1 reads any bytes, so what the front end expects comes before it. */
function* withLikely(
  editor: Needs<'frontEnd'>,
  buffer: TextBuffer,
  candidates: Bytes[],
): Generator<Bytes> {
  const at = candidates.findIndex((name) => canonicalEncoding(name) === 'latin1');
  const sure = at < 0 ? candidates.length : at;
  yield* candidates.slice(0, sure);
  yield* editor.frontEnd.likelyEncodings?.(buffer) ?? [];
  yield* candidates.slice(sure);
}

function decodeText(
  editor: Editor,
  buffer: TextBuffer,
  data: Bytes,
  wish: FileFormatWish,
): DecodedText {
  const candidates = splitCommas(editor.options.get(opt.fileencodings));
  if (wish.encoding || candidates.length === 0) {
    const encoding = wish.encoding ?? buffer.options.get(opt.fileencoding);
    const decoded = decodeAs(editor, data, encoding, wish.bad);
    return decoded ?? { text: data, encoding: '', hasBom: false, isUnconverted: true };
  }
  for (const candidate of withLikely(editor, buffer, candidates)) {
    const encoding = candidate === 'ucs-bom' ? encodingOfMark(data) : canonicalEncoding(candidate);
    const decoded = encoding === undefined ? undefined : decodeAs(editor, data, encoding);
    if (decoded && decoded.badLine === undefined) return decoded;
  }
  return { ...decode(data, '', wish.bad), encoding: '', hasBom: false };
}

const countOf = (text: Bytes, char: string): number => text.split(char).length - 1;

function detectFormat(text: Bytes, formats: Bytes): Bytes | undefined {
  const [unix, dos, mac] = ['unix', 'dos', 'mac'].map((name) => formats.includes(name));
  const newline = text.indexOf('\n');
  if (newline < 0 || (!unix && !dos)) return mac && text.includes('\r') ? 'mac' : undefined;
  if (dos && (!unix || (text[newline - 1] === '\r' && !/(?<!\r)\n/.test(text)))) return 'dos';
  const isMostlyCr =
    mac && text.lastIndexOf('\r', newline) >= 0 && countOf(text, '\r') > countOf(text, '\n');
  return isMostlyCr ? 'mac' : 'unix';
}

function splitLines(text: Bytes, format: Bytes): Bytes[] {
  const lines = text.split({ dos: /\r?\n/, mac: '\r' }[format as string] ?? '\n');
  // In memory a NUL is held as a newline, and so in a Mac file a newline is held as a CR.
  if (format === 'mac')
    return lines.map((line) => line.replaceAll('\n', '\r').replaceAll('\0', '\n'));
  return text.includes('\0') ? lines.map((line) => line.replaceAll('\0', '\n')) : lines;
}

export function decodeFile(
  editor: Editor,
  buffer: TextBuffer,
  data: Bytes,
  wish: FileFormatWish,
): DecodedFile {
  const isBinary = wish.binary ?? buffer.options.get(opt.binary);
  const { text, ...decoded } =
    isBinary && !wish.encoding
      ? { text: data, encoding: '', hasBom: false }
      : decodeText(editor, buffer, data, wish);
  const formats = editor.options.get(opt.fileformats);
  const detected =
    formats === '' ? buffer.options.get(opt.fileformat) : detectFormat(text, formats);
  const format = wish.format ?? (isBinary ? 'unix' : detected);
  const endsInCtrlZ = !isBinary && format === 'dos' && text.endsWith('\x1a');
  const lines = splitLines(endsInCtrlZ ? text.slice(0, -1) : text, format ?? 'unix');
  const endsInNewline = lines.at(-1) === '';
  if (endsInNewline) lines.pop();
  const isCrMissing = format === 'dos' && /(?<!\r)\n/.test(text);
  return {
    ...decoded,
    lines,
    format,
    endsInNewline,
    endsInCtrlZ,
    isCrMissing,
    size: text.length + (decoded.hasBom ? byteOrderMark(decoded.encoding).length : 0),
  };
}
