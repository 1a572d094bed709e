// Values as text: what `string()` and `:echo` give.
import { type Bytes, isAsciiUpper } from '../text';
import { toText } from './coerce';
import { tooDeepToDisplay } from './errors';
import {
  type Blob,
  type Dict,
  Funcref,
  kindOf,
  type List,
  type Opaque,
  type Tuple,
  type Value,
} from './value';

/** How deep Vim follows values inside values. */
export const MAX_NESTING = 100;

const ELIDED = { list: '[...]', tuple: '(...)', dict: '{...}' };

export function quote(text: Bytes): Bytes {
  return `'${text.replaceAll("'", "''")}'`;
}

function hexOfByte(byte: number): Bytes {
  return '0123456789ABCDEF'[byte >> 4] + '0123456789ABCDEF'[byte & 15];
}

function describeBlob({ bytes }: Blob): Bytes {
  let text = '0z';
  for (let at = 0; at < bytes.length; at++) {
    text += (at > 0 && at % 4 === 0 ? '.' : '') + hexOfByte(bytes[at]);
  }
  return text;
}

class Describer {
  private readonly seen = new Set<object>();
  private depth = 0;

  /** `:echo` elides each container that it has shown before; `string()` only those in a cycle. */
  constructor(
    private readonly elidesRepeats: boolean,
    private readonly isVim9: boolean,
  ) {}

  readonly describe = (value: Value): Bytes => {
    if (typeof value === 'string') return quote(value);
    if (typeof value !== 'object' || value === null)
      return this.isVim9 ? String(value) : toText(value);
    switch (value.kind) {
      case 'nullString':
        return "''";
      case 'float':
      case 'none':
        return toText(value);
      case 'blob':
        return describeBlob(value);
      case 'func':
        return this.funcref(value);
      case 'list':
      case 'tuple':
      case 'dict':
        return this.container(value);
      default:
        return this.opaque(value);
    }
  };

  private nested(value: object, work: () => Bytes): Bytes {
    if (this.depth >= MAX_NESTING) throw tooDeepToDisplay();
    this.seen.add(value);
    this.depth++;
    const text = work();
    this.depth--;
    if (!this.elidesRepeats) this.seen.delete(value);
    return text;
  }

  private opaque(value: Opaque): Bytes {
    if (this.depth > 0 && (value.kind === 'job' || value.kind === 'channel'))
      return quote(toText(value));
    if (this.seen.has(value)) return value.describe(this.describe, true);
    const member = (item: Value): Bytes =>
      this.elidesRepeats && typeof item === 'string' ? item : this.describe(item);
    const text = this.nested(value, () => value.describe(member));
    this.seen.delete(value);
    return text;
  }

  private container(value: List | Tuple | Dict): Bytes {
    const size = value.kind === 'dict' ? value.size : value.items.length;
    if (size > 0 && this.seen.has(value)) return ELIDED[value.kind];
    return this.nested(value, () => {
      if (value.kind === 'list') return `[${this.items(value.items)}]`;
      if (value.kind === 'tuple') return `(${this.items(value.items)}${size === 1 ? ', ' : ''})`;
      const entries = value.entries().map(([key, item]) => `${quote(key)}: ${this.describe(item)}`);
      return `{${entries.join(', ')}}`;
    });
  }

  private items(items: readonly Value[]): Bytes {
    return items.map(this.describe).join(', ');
  }

  private funcref(funcref: Funcref): Bytes {
    const { name, target, args, self } = funcref;
    if (funcref.isNull) return "function('')";
    const isGlobal = target !== undefined && isAsciiUpper(name.charCodeAt(0));
    const parts = [quote(isGlobal ? `g:${name}` : name)];
    if (args.length > 0) parts.push(`[${this.items(args)}]`);
    if (self) parts.push(this.describe(self));
    return `function(${parts.join(', ')})`;
  }
}

/** What `string()` gives. Vim9 script leaves the `v:` out of `v:true` and its kin. */
export function describe(value: Value, isVim9 = false): Bytes {
  if (typeof value === 'string') return quote(value);
  return typeof value === 'number' ? String(value) : new Describer(false, isVim9).describe(value);
}

function unquoted(value: Value, elidesRepeats: boolean, isVim9: boolean): Bytes {
  if (typeof value === 'string' || typeof value === 'number' || kindOf(value) === 'nullString')
    return toText(value);
  if (value instanceof Funcref && !value.isPartial) return value.name || 'function()';
  return new Describer(elidesRepeats, isVim9).describe(value);
}

/** What `:echo` shows. */
export const display = (value: Value, isVim9 = false): Bytes => unquoted(value, true, isVim9);

/** What `join()` and `printf('%s')` make of a value: a String stands for itself. */
export const stringify = (value: Value, isVim9 = false): Bytes => unquoted(value, false, isVim9);

/** The type's name in an error message. */
export function kindName(value: Value): string {
  const kind = kindOf(value);
  if (kind === 'null' || kind === 'none') return 'special';
  return kind === 'nullString' ? 'string' : kind;
}
