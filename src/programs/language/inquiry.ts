// A question about one place in a script: the word that is there, and what that stands for.
import type { ScriptDocument, Spot, Stretch } from '../../link/protocol';
import type { Library } from './library';
import { type ScriptFile, stretch } from './scriptFile';
import type { Item } from './survey';
import type { Vocabulary } from './vocabulary';

export interface Found {
  readonly file: ScriptFile;
  readonly item: Item;
}

const WORD_START = /(?:<SID>|(?<!&)&(?:[lg]:)?|(?<!\w)[abglstvw]:)?(?:\w[\w#]*)?$/i;
const COMMAND_START =
  /(?:^|(?<!\|)\|)[\s:]*(?:(?:sil\w*!?|verb\w*|noa\w*|keep\w*|vert\w*|legacy|vim9\w*|export)\s+)*[\d%$.,'<>]*$/;
const LONGEST_ANCESTRY = 20;

/** The ways to write one name come to the same. */
const canonical = (name: string): string => name.replace(/^(?:<SID>|[sgl]:)/i, '');

export class Inquiry {
  readonly file: ScriptFile;
  readonly word: string;
  readonly range: Stretch;
  /** The line on either side of the word. */
  readonly before: string;
  readonly after: string;
  readonly isVim9: boolean;

  constructor(
    readonly vocabulary: Vocabulary,
    readonly library: Library,
    readonly document: ScriptDocument,
    readonly at: Spot,
  ) {
    this.file = library.open(document.path, document.text);
    const text = this.file.lines[at.line] ?? '';
    const end =
      at.character +
      (/^(?:&?(?:[abglstvw]:(?=\w))?|:)[\w#]*/.exec(text.slice(at.character))?.[0].length ?? 0);
    const start = text.slice(0, end).search(WORD_START);
    [this.before, this.word, this.after] = [
      text.slice(0, start),
      text.slice(start, end),
      text.slice(end),
    ];
    this.range = stretch(at.line, start, end);
    this.isVim9 = this.file.isVim9At(at.line);
  }

  get isAtCommand(): boolean {
    return COMMAND_START.test(this.before);
  }

  /** Whether it is in the arguments of `:set`. */
  get isInSet(): boolean {
    return /(?:^|\|)[\s:]*se(?:t(?:l\w*|g\w*)?)?\s[^|]*$/.test(this.before);
  }

  /** Whether it is in a comment or a string. */
  get isInProse(): boolean {
    const rest = this.before.replace(/'[^']*'|(?<=\S.*)"(?:[^"\\]|\\.)*"/g, '');
    return (this.isVim9 ? /["']|(?:^|\s)#/ : /["']/).test(rest.replace(/'[<>]/g, ''));
  }

  /** The names in front of the word, as in `module.Class.word`. */
  get qualifiers(): string[] {
    return (
      /(?<![\w.])(?:s:)?((?:[A-Za-z_]\w*\.)+)$/.exec(this.before)?.[1].split('.').slice(0, -1) ?? []
    );
  }

  /** What may follow the qualifiers. */
  candidates(): Found[] {
    const { file, at } = this;
    const [first, ...others] = this.qualifiers;
    const visible = file.visibleAt(at.line).map((item) => ({ file, item }));
    if (first === undefined) return visible;
    const inside = file.around(at.line).find(({ kind }) => kind === 'class' || kind === 'enum');
    const start =
      first === 'this' || first === 'super'
        ? inside && { file, item: inside }
        : named(visible, first);
    return others.reduce(
      (members, name) => this.membersOf(named(members, name)),
      this.membersOf(start),
    );
  }

  /** The definition of the word, in this script or another. */
  find(): Found | undefined {
    const { word } = this;
    const isCommand = this.isAtCommand && !/^[(.[]|^\s*(?:[-+*/%.]*=|->)/.test(this.after);
    const fitting = this.candidates().filter(
      ({ item }) => item.kind !== 'group' && (item.kind === 'command') === isCommand,
    );
    const found = named(fitting, word);
    if (found || !word.includes('#')) return found;
    const parts = canonical(word).split('#');
    const file = this.library.find(
      `autoload/${parts.slice(0, -1).join('/')}.vim`,
      this.file.path,
      this.document,
    );
    const items = file?.membersOf(undefined).map((item) => ({ file, item })) ?? [];
    return (
      named(items, word) ??
      named(
        items.filter(({ item }) => item.isExported),
        parts[parts.length - 1],
      )
    );
  }

  scriptOf({ file, item }: Found): ScriptFile | undefined {
    return item.source === undefined
      ? undefined
      : this.library.find(item.source, file.path, this.document);
  }

  private membersOf(owner: Found | undefined, depth = 0): Found[] {
    if (!owner || depth > LONGEST_ANCESTRY) return [];
    const { file, item } = owner;
    const imported = this.scriptOf(owner);
    if (imported)
      return imported
        .membersOf(undefined)
        .flatMap((each) => (each.isExported ? { file: imported, item: each } : []));
    const isType = item.kind === 'class' || item.kind === 'interface' || item.kind === 'enum';
    const own = isType ? file.membersOf(item).map((member) => ({ file, item: member })) : [];
    let type: Found | undefined;
    let scope = file.membersOf(undefined).map((each) => ({ file, item: each }));
    for (const name of item.type?.split('.') ?? [])
      scope = this.membersOf((type = named(scope, name)), depth + 1);
    return type ? [...own, ...scope] : own;
  }
}

function named(candidates: readonly Found[], name: string): Found | undefined {
  return (
    candidates.find(({ item }) => item.name === name) ??
    candidates.find(({ item }) => canonical(item.name) === canonical(name))
  );
}
