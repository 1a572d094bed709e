// The string of a substitution; see `:help sub-replace-special`.
import { type Bytes, codePointLength, lowerCase, upperCase } from '../text';
import type { Match } from './match';

/** Stands for a line break in what a template gives for a buffer. No line can hold this byte. */
export const LINE_BREAK = '\0';

type CaseChange = (text: Bytes) => Bytes;

/** `once` is for the next character. `all` is for the rest, and `null` ends that. */
interface CaseSwitch {
  readonly once?: CaseChange;
  readonly all?: CaseChange | null;
}

/** A number is a group's. */
type Part = Bytes | number | CaseSwitch;

const CASE_SWITCHES: Readonly<Record<string, CaseSwitch>> = {
  u: { once: upperCase },
  l: { once: lowerCase },
  U: { all: upperCase },
  L: { all: lowerCase },
  E: { all: null },
  e: { all: null },
};
const CONTROLS: Readonly<Record<string, Bytes>> = { n: '\n', t: '\t', b: '\b' };

export class Template {
  private readonly parts: Part[] = [];
  private readonly changesCase: boolean;

  /** For a buffer, `\r` and a carriage return break the line. */
  constructor(
    source: Bytes,
    readonly magic: boolean,
    readonly isForBuffer: boolean,
  ) {
    const lineBreak = isForBuffer ? LINE_BREAK : '\r';
    for (const [item] of source.matchAll(/\\[^]?|[&\r]|[^\\&\r]+/g)) {
      const escaped = item[0] === '\\' ? item.slice(1) : '';
      if (item === (magic ? '&' : '\\&')) this.parts.push(0);
      else if (escaped >= '0' && escaped <= '9') this.parts.push(Number(escaped));
      else if (item === '\r' || escaped === 'r') this.parts.push(lineBreak);
      else this.parts.push(CASE_SWITCHES[escaped] ?? CONTROLS[escaped] ?? (escaped || item));
    }
    this.changesCase = this.parts.some((part) => typeof part === 'object');
  }

  expand(match: Match): Bytes {
    if (this.changesCase) return this.expandWithCase(match);
    let result = '';
    for (const part of this.parts) result += this.textOf(part as Bytes | number, match);
    return result;
  }

  private textOf(part: Bytes | number, match: Match): Bytes {
    return typeof part === 'string'
      ? part
      : match.group(part, this.isForBuffer ? LINE_BREAK : '\n');
  }

  private expandWithCase(match: Match): Bytes {
    let once: CaseChange | undefined;
    let all: CaseChange | null | undefined;
    let result = '';
    for (const part of this.parts) {
      if (typeof part === 'object') {
        once = part.all === null ? undefined : (part.once ?? once);
        all = part.once ? all : part.all;
        continue;
      }
      let text = this.textOf(part, match);
      if (once && text !== '') {
        const length = codePointLength(text, 0);
        result += once(text.slice(0, length));
        text = text.slice(length);
        once = undefined;
      }
      result += all ? all(text) : text;
    }
    return result;
  }
}

const MOST_CACHED = 500;
const cache = new Map<Bytes, Template>();

export function templateFor(source: Bytes, magic: boolean, isForBuffer: boolean): Template {
  let template = cache.get(source);
  if (template?.magic === magic && template.isForBuffer === isForBuffer) return template;
  if (cache.size >= MOST_CACHED) cache.clear();
  cache.set(source, (template = new Template(source, magic, isForBuffer)));
  return template;
}

/** Puts the previous replacement in the place of each `~`. */
export function expandTilde(source: Bytes, previous: Bytes, magic: boolean): Bytes {
  if (!source.includes('~')) return source;
  const tilde = magic ? '~' : '\\~';
  return source.replace(/\\[^]|~/g, (item) => (item === tilde ? previous : item));
}
