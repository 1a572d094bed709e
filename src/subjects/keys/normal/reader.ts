// Reading one command's keys: the count, the register, the command itself and its argument.
import type { ArgumentKind, Context, KeyDeclaration } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { langmapped, MapMode, readDigraph, readLiteralKey } from '../../../core/typeahead';
import {
  type Bytes,
  codePointAt,
  ctrl,
  isCombining,
  isSpecialKey,
  K,
  type Key,
  MOUSE_MOVE,
} from '../../../foundations/text';
import { KeyEntry, type KeyTable } from './keyTables';

export const LARGEST_COUNT = 999_999_999;

/** Before a character, marks that it was typed with CTRL-V. */
export const LITERAL = ctrl('v');

const WINDOW = ctrl('w');

export function multiplyCounts(a: number | undefined, b: number | undefined): number | undefined {
  if (a === undefined || b === undefined) return a ?? b;
  return b >= Math.floor(LARGEST_COUNT / a) ? LARGEST_COUNT : a * b;
}

const withDigit = (count: number | undefined, digit: number): number =>
  (count ?? 0) >= 99_999_999 ? LARGEST_COUNT : (count ?? 0) * 10 + digit;

export class CommandReader {
  /** The keys of the unfinished command, for 'showcmd'. */
  shown: Bytes = '';
  /** The count that `readCounted` found. */
  count: number | undefined = undefined;

  constructor(private readonly context: Context) {}

  /** Reads a count, if there is one, and gives the key after it. `earlier` multiplies into `v:count`. */
  readCounted(isPending: boolean, earlier: number | undefined): Key {
    let count: number | undefined;
    for (;;) {
      this.publishCount(count === undefined ? earlier : multiplyCounts(earlier, count));
      // After a digit, 0 is a digit too, even if it is mapped.
      const isZero = count !== undefined && this.context.input.peekKey() === '0';
      const key = this.readCommandKey(isZero ? MapMode.none : this.mapMode(isPending));
      // Most commands have no count.
      if (count === undefined && key.length === 1 && (key > '9' || key < '1')) {
        this.count = undefined;
        return key;
      }
      const digit = key.length === 1 ? key.charCodeAt(0) - 0x30 : -1;
      const isSelect = this.context.mode.visual?.isSelect;
      if (digit >= (count === undefined ? 1 : 0) && digit <= 9 && !isSelect) {
        count = withDigit(count, digit);
      } else if (key === K.Del && count !== undefined) {
        count = Math.floor(count / 10) || undefined;
      } else if (key === K.CursorHold) {
        this.context.autocommands.fire('CursorHold');
      } else if (key !== K.Ignore || this.shown === '') {
        this.count = count;
        return key;
      }
    }
  }

  /** Reads on from `first` for as long as the keys could still become a command. A count may follow CTRL-W. */
  readRest(table: KeyTable, first: Key): KeyEntry {
    let entry = table.find(first);
    this.count = undefined;
    while (entry.isPrefix) {
      let key = this.readName();
      for (; entry.keys === WINDOW && /^\d$/.test(key); key = this.readName())
        this.count = withDigit(this.count, Number(key));
      if (key === K.Esc) return table.find(K.Esc);
      entry = table.find(entry.keys + key);
    }
    return entry;
  }

  /** Gives '' if the command takes none, and `undefined` if it was cancelled. */
  readArgument({ argument }: Pick<KeyDeclaration, 'argument'>, keys: Bytes): Key | undefined {
    if (!argument) return '';
    const key = this.readOfKind(argument, keys.endsWith('r'));
    return key === K.Esc ? undefined : key;
  }

  readName(): Key {
    const { input } = this.context;
    return this.show(langmapped(this.context, input.readArgument(), input.wasTyped));
  }

  publishCount(count: number | undefined): void {
    const { vimVariables } = this.context;
    vimVariables.count = count ?? 0;
    vimVariables.count1 = count ?? 1;
  }

  private readOfKind(kind: ArgumentKind, takesLiteral: boolean): Key {
    if (kind === 'name') return this.readName();
    const { input, options, layout } = this.context;
    const usesKeymap = layout.currentBuffer.options.get(opt.iminsert) === 1;
    let key = this.show(input.readArgument(usesKeymap ? MapMode.language : MapMode.none));
    if (takesLiteral && (key === LITERAL || key === ctrl('q')))
      return LITERAL + readLiteralKey(input);
    if (key === ctrl('k') && !options.get(opt.cpoptions).includes('D'))
      key = readDigraph(input) ?? K.Esc;
    while (!isSpecialKey(key) && isCombining(codePointAt(input.peekKey() ?? '', 0)))
      key += input.readKey();
    return key;
  }

  private readCommandKey(modes: number): Key {
    const { input } = this.context;
    const key = input.readKey(modes);
    if (key.length > 1 && (key === K.Ignore || key === MOUSE_MOVE)) return K.Ignore;
    if (this.context.options.get(opt.langmap) === '') return this.show(key);
    const isText = input.wasStuffed || this.context.mode.visual?.isSelect;
    return this.show(isText ? key : langmapped(this.context, key, input.wasTyped));
  }

  private mapMode(isPending: boolean): number {
    if (isPending) return MapMode.operator;
    const { visual } = this.context.mode;
    if (!visual) return MapMode.normal;
    return visual.isSelect ? MapMode.select : MapMode.visual;
  }

  private show(key: Key): Key {
    this.shown += key;
    return key;
  }
}
