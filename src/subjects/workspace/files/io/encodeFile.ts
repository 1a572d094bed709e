// From a buffer's lines to a file's bytes.
import type { Editor } from '../../../../core/editor';
import type { TextBuffer } from '../../../../core/model';
import * as opt from '../../../../core/optionTable';
import { byteOrderMark, encode, isKnownEncoding, isUtf8 } from '../../../../foundations/encodings';
import type { Bytes, LineRange } from '../../../../foundations/text';
import { convertWithScript } from './charconvert';
import type { FileFormatWish } from './plusOptions';

export interface EncodedFile {
  readonly data: Bytes;
  readonly lineCount: number;
  /** What the file message reports: the bytes before conversion. */
  readonly size: number;
  readonly format: Bytes;
  readonly endsInNewline: boolean;
  /** `unknown` is an encoding that nothing can produce; `data` is then UTF-8. */
  readonly conversion: 'none' | 'done' | 'unknown';
  readonly badLine?: number;
}

const LINE_ENDS: Readonly<Record<string, Bytes>> = { unix: '\n', dos: '\r\n', mac: '\r' };

function joinLines(lines: Bytes[], format: Bytes): Bytes {
  const stored = lines.map((line) => (line.includes('\n') ? line.replaceAll('\n', '\0') : line));
  if (format !== 'mac') return stored.join(LINE_ENDS[format]);
  return stored.map((line) => line.replaceAll('\r', '\n')).join('\r');
}

export function encodeFile(
  editor: Editor,
  buffer: TextBuffer,
  { first, last }: LineRange,
  wish: FileFormatWish & { readonly omitsBom?: boolean },
): EncodedFile {
  const { options } = buffer;
  const isBinary = wish.binary ?? options.get(opt.binary);
  const format = wish.format ?? (isBinary ? 'unix' : options.get(opt.fileformat));
  const lines = buffer.isEmpty ? [] : buffer.lines(first, last);
  const keepsEnding = (isBinary || !options.get(opt.fixendofline)) && last === buffer.lineCount;
  const endsInNewline = lines.length === 0 || !keepsEnding || options.get(opt.endofline);
  let text =
    joinLines(lines, format) + (lines.length > 0 && endsInNewline ? LINE_ENDS[format] : '');
  if (keepsEnding && !isBinary && options.get(opt.endoffile)) text += '\x1a';
  const encoding = wish.encoding ?? options.get(opt.fileencoding);
  const mark = options.get(opt.bomb) && !isBinary && !wish.omitsBom ? byteOrderMark(encoding) : '';
  const shape = { lineCount: lines.length, size: mark.length + text.length, format, endsInNewline };
  if (isKnownEncoding(encoding)) {
    const { text: data, badLine } = encode(text, encoding);
    return { ...shape, data: mark + data, badLine, conversion: isUtf8(encoding) ? 'none' : 'done' };
  }
  const data = convertWithScript(editor, text, 'utf-8', encoding);
  return { ...shape, data: data ?? text, conversion: data === undefined ? 'unknown' : 'done' };
}
