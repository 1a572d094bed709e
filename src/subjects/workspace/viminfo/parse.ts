import type { RegionKind } from '../../../core/model';
import { HISTORY_NAMES } from '../../../core/patterns';
import { canonicalEncoding, decode, isKnownEncoding, isUtf8 } from '../../../foundations/encodings';
import type { Bytes } from '../../../foundations/text';
import { REGISTER_NAMES, type StoredFile, type StoredPlace, Viminfo } from './contents';

export const HISTORY_MARKERS = ':?=@>';
export const KINDS: readonly RegionKind[] = ['charwise', 'linewise', 'blockwise'];

const FIELD = /"((?:\\[^]|[^"\\])*)"|(-?\d+)|(?=,|$)/y;

type Field = Bytes | number | undefined;

/** The fields of a `|` line. Gives those before the first that is broken. */
function fieldsOf(text: Bytes): Field[] {
  const fields: Field[] = [];
  for (let at = 0; at <= text.length; at = FIELD.lastIndex + 1) {
    FIELD.lastIndex = at;
    const match = FIELD.exec(text);
    if (!match) break;
    const quoted = match[1]?.replace(/\\([^])/g, (_, char: Bytes) => (char === 'n' ? '\n' : char));
    fields.push(quoted ?? (match[2] === undefined ? undefined : Number(match[2])));
  }
  return fields;
}

const areNumbers = (fields: Field[]): fields is number[] =>
  fields.every((field) => typeof field === 'number');

class Reader {
  readonly info = new Viminfo();
  private at = 0;
  /** From version 2 on, `|` lines repeat the histories, from 3 the registers, and from 4 the marks. */
  private version = 0;

  constructor(private readonly lines: readonly Bytes[]) {
    while (this.at < lines.length) this.readLine(lines[this.at++]);
  }

  private readLine(line: Bytes): void {
    const { info } = this;
    const history = line === '' ? -1 : HISTORY_MARKERS.slice(0, -1).indexOf(line[0]);
    if (line === '' || '#\r*+^<'.includes(line[0])) return;
    if (line[0] === '|') this.readBarLine(line);
    else if (history >= 0) this.readOldHistory(history, line);
    else if ('~/&'.includes(line[0]))
      info.searchLines.push(line.replace(/[/&].*/s, (rest) => rest[0] + this.text(rest.slice(1))));
    else if (line[0] === '$') info.searchLines.push(`$${this.text(line.slice(1))}`);
    else if (line[0] === '"') this.readOldRegister(line);
    else if (line[0] === '!') this.readVariable(line);
    else if (line[0] === '%') this.readBuffer(line);
    else if (line[0] === '>') this.readFile(line);
    else if ("'-".includes(line[0])) this.readOldMark(line);
    else info.faults.push({ code: 575, line });
  }

  /** CTRL-V escapes a newline and itself; before a number it says that the text is on the next line. */
  private text(stored: Bytes): Bytes {
    const text = /^\x16\d/.test(stored) ? (this.lines[this.at++] ?? '').slice(1) : stored;
    return text.replace(/\x16([^])/g, (_, char: Bytes) => (char === 'n' ? '\n' : '\x16'));
  }

  private readBarLine(first: Bytes): void {
    const start = this.at - 1;
    let text = first.slice(1);
    while (this.lines[this.at]?.startsWith('|<')) {
      const more = this.lines[this.at++].slice(2);
      text = (more[0] === '"' ? text.replace(/,>\d+$/, ',') : text) + more;
    }
    const [type, ...fields] = fieldsOf(text);
    if (type === 1) this.version = Number(fields[0] ?? 0);
    else if (type === 2) this.addHistory(fields);
    else if (type === 3) this.addRegister(fields);
    else if (type === 4) this.addMark(fields);
    else this.info.foreignLines.push(...this.lines.slice(start, this.at));
  }

  private addHistory([kind, time, separator, text]: Field[]): void {
    const list = this.info.histories[HISTORY_NAMES[kind as number]];
    if (!list || typeof time !== 'number' || typeof text !== 'string' || text === '') return;
    list.push({
      text,
      time,
      separator:
        typeof separator === 'number' && separator > 0 ? String.fromCharCode(separator) : '',
    });
  }

  private addRegister(fields: Field[]): void {
    const [head, lines] = [fields.slice(0, 6), fields.slice(6)];
    if (head.length < 6 || !areNumbers(head)) return;
    const [flags, number, type, count, width, time] = head;
    const [name, kind] = [REGISTER_NAMES[number], KINDS[type]];
    if (!name || !kind || count > lines.length || lines.some((line) => typeof line !== 'string'))
      return;
    const content = {
      kind,
      lines: lines.slice(0, count) as Bytes[],
      width: kind === 'blockwise' ? width + 1 : undefined,
    };
    this.info.registers.set(name, {
      content,
      time,
      isUnnamed: !!(flags & 1),
      wasExecuted: !!(flags & 2),
    });
  }

  private addMark(fields: Field[]): void {
    const [head, file] = [fields.slice(0, 4), fields[4]];
    if (!areNumbers(head) || typeof file !== 'string' || head[1] <= 0) return;
    const [name, line, col, time] = head;
    this.placeMark(String.fromCharCode(name), { file, position: { line, col }, time });
  }

  private placeMark(name: string, place: StoredPlace): void {
    if (name === "'") this.info.jumps.push(place);
    else if (/\d/.test(name)) this.info.numberedMarks.push(place);
    else if (/[A-Z]/.test(name)) this.info.fileMarks.set(name, place);
  }

  private readOldHistory(kind: number, line: Bytes): void {
    const hasSeparator = line[0] === '?';
    const text = this.text(line.slice(hasSeparator ? 2 : 1));
    const separator = hasSeparator && line[1] !== ' ' ? line[1] : '';
    if (this.version < 2 && text !== '')
      this.info.histories[HISTORY_NAMES[kind]].push({ text, separator, time: 0 });
  }

  private readOldRegister(line: Bytes): void {
    const [, unnamed, name, executed, type = '', width] =
      /^"("?)([\da-z-])(@?)\s*(\w+)?\s*(\d*)/.exec(line) ?? [];
    const lines: Bytes[] = [];
    while (/^[\t<]/.test(this.lines[this.at] ?? ''))
      lines.push(this.text(this.lines[this.at++].slice(1)));
    if (!name) return void this.info.faults.push({ code: 577, line });
    if (this.version >= 3) return;
    const kind = type === 'CHAR' ? 'charwise' : type === 'BLOCK' ? 'blockwise' : 'linewise';
    const content = {
      kind,
      lines,
      width: kind === 'blockwise' ? Number(width) + 1 : undefined,
    } as const;
    this.info.registers.set(name, {
      content,
      time: 0,
      isUnnamed: !!unnamed,
      wasExecuted: !!executed,
    });
  }

  private readOldMark(line: Bytes): void {
    const [, name, number, col, file] =
      /^(?:'(?=\w)|-(?='))(.)\s+(\d+)\s+(\d+)\s+(.*)/.exec(line) ?? [];
    if (name && this.version < 4)
      this.placeMark(name, {
        file: this.text(file),
        position: { line: Number(number), col: Number(col) },
        time: 0,
      });
  }

  private readVariable(line: Bytes): void {
    const [, name, type, text] = /^!([^\t]+)\t([^\t]+)\t(.*)/s.exec(line) ?? [];
    if (name) this.info.variables.set(name, { type, text: this.text(text) });
  }

  private readBuffer(line: Bytes): void {
    const [file, number = '1', col = '0'] = this.text(line.slice(1)).split('\t');
    this.info.buffers.push({
      file,
      position: { line: Number(number) || 1, col: Number(col) || 0 },
      time: 0,
    });
  }

  private readFile(header: Bytes): void {
    const file = this.text(header.slice(1).replace(/^ +/, ''));
    const marks: StoredFile['marks'][number][] = [];
    let time = 0;
    while (this.lines[this.at]?.[0] === '\t') {
      const [, name, line, col] = /^\t(.)\s+(\d+)\s+(\d+)/.exec(this.lines[this.at++]) ?? [];
      if (name === '*') time = Number(line);
      else if (name) marks.push([name, { line: Number(line), col: Number(col) }]);
    }
    if (!this.info.files.has(file)) this.info.files.set(file, { time, marks });
    const next = this.lines[this.at];
    if (next && !/^[>#\r]/.test(next))
      this.info.faults.push({ code: 576, line: this.lines[this.at++] });
  }
}

export function parseViminfo(data: Bytes): Viminfo {
  const encoding = canonicalEncoding(/^\*encoding=(.*)$/m.exec(data)?.[1] ?? '');
  const text = !isUtf8(encoding) && isKnownEncoding(encoding) ? decode(data, encoding).text : data;
  return new Reader(text.split(/^[^\n]*\r\n/.test(text) ? /\r?\n/ : '\n')).info;
}
