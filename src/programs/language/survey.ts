// What a script's text tells without running it: its mistakes, and the names that it defines.
import type { VimError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import type { ItemKind } from '../../link/protocol';
import type { CommandTable } from '../../script/parser';

/** Lines count from 1. */
export interface Item {
  readonly name: Bytes;
  readonly kind: ItemKind;
  readonly line: number;
  lastLine: number;
  /** The function or the class that it is a part of. */
  readonly parent: Item | undefined;
  readonly isExported?: boolean;
  /** For an import: the script, as written but for an `autoload/` or `import/` in front. */
  readonly source?: Bytes;
  /** For a variable: the name of the type that it was declared with. */
  readonly type?: Bytes;
}

/** Where the lines of a tree are in the script. */
export interface Setting {
  readonly offset: number;
  readonly parent: Item | undefined;
  /** It runs only under some condition, which may be a test for another Vim. */
  readonly isGuarded: boolean;
}

/** Each dialect may hold functions in the other. */
export interface Readers {
  legacyBody(survey: Survey, lines: readonly (Bytes | undefined)[], setting: Setting): void;
  vim9Lines(survey: Survey, lines: readonly Bytes[], setting: Setting, first?: number): void;
}

/** E492 and E476. */
const isUnknownCommand = ({ code }: VimError): boolean => code === 492 || code === 476;

export class Survey {
  readonly mistakes: { readonly line: number; readonly error: VimError }[] = [];
  readonly items: Item[] = [];
  isVim9 = false;
  /** The bodies of functions wait for the rest, because they see what is declared after them. */
  readonly postponed: (() => void)[] = [];
  private readonly names = new Map<Item | undefined, Set<Bytes>>();
  private openGroup: Item | undefined;

  constructor(
    readonly commands: CommandTable,
    readonly readers: Readers,
  ) {}

  report(error: VimError, line: number, { offset, isGuarded }: Setting): void {
    if (!(isGuarded && isUnknownCommand(error))) this.mistakes.push({ line: offset + line, error });
  }

  /** `line` is that in the tree, and `length` says how many more the item takes. */
  define(
    name: Bytes,
    kind: ItemKind,
    line: number,
    setting: Setting,
    more: Partial<Item> = {},
    length = 0,
  ): Item {
    const first = setting.offset + line;
    const item = {
      name,
      kind,
      line: first,
      lastLine: first + length,
      parent: setting.parent,
      ...more,
    };
    this.items.push(item);
    if (kind !== 'command' && kind !== 'group')
      this.names.set(item.parent, (this.names.get(item.parent) ?? new Set()).add(name));
    return item;
  }

  /** Whether code inside `parent` has something by this name. */
  has(name: Bytes, parent: Item | undefined): boolean {
    return (
      Boolean(this.names.get(parent)?.has(name)) ||
      (parent !== undefined && this.has(name, parent.parent))
    );
  }

  /** The ordinary commands that define something. */
  noteCommand(name: string | undefined, argument: Bytes, line: number, setting: Setting): void {
    const everywhere = { ...setting, parent: undefined };
    const defined =
      name === 'command' && /^(?:-\S+\s+)*([A-Z][A-Za-z\d]*)\s+\S/.exec(argument)?.[1];
    if (defined) this.define(defined, 'command', line, everywhere);
    if (name !== 'augroup' || argument === '' || setting.parent) return;
    if (this.openGroup) this.openGroup.lastLine = setting.offset + line;
    this.openGroup = /^end$/i.test(argument)
      ? undefined
      : this.define(argument, 'group', line, setting);
  }
}

/** The nodes right below a node of either parser's tree. */
export function partsOf(node: object): object[] {
  return Object.values(node).filter(
    (part) => typeof part === 'object' && part !== null && !ArrayBuffer.isView(part),
  );
}
