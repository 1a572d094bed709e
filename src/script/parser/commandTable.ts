import { type Bytes, isAlnum, isAlpha, isAsciiUpper } from '../../foundations/text';
import type { CommandGrammar } from './grammar';
import { matchAt } from './literals';
import { fullName, shortestLength } from './spellings';

export interface CommandEntry<Grammar> {
  /** In full. */
  readonly name: string;
  readonly grammar: Grammar;
}

export interface CommandName<Grammar> {
  readonly entry: CommandEntry<Grammar> | undefined;
  readonly end: number;
  /** It starts with a capital and is no builtin, so what it means may change. */
  readonly isUserDefined: boolean;
  readonly isAmbiguous?: boolean;
  /** The print flag that was part of the name, as in `:dl`. */
  readonly flag?: Bytes;
}

/** Finds the user command that `typed` names or abbreviates. `length` is how much of it that took. */
export type UserCommandLookup<Grammar> = (
  typed: Bytes,
) => { entry: CommandEntry<Grammar>; length: number } | 'ambiguous' | undefined;

/** `:ka` is `:k a`, and `:sg` is `:s` with a flag; see `:help :sc`. */
const ONE_LETTER = /k(?!ee)|s(?=c(?![sr]|.ip)|c(?:s(?!c)|r(?!i))|g|i(?![mlg])|I|r(?!e))/y;
const DELETE_WITH_FLAG = /^d(?:e(?:l(?:e(?:te?)?)?)?)?[lp]$/;
/** In legacy script these are a command and its argument. */
const SHORTER_IN_VIM9 = new Map([
  ['ke', 'keepmarks'],
  ['dl', 'dlist'],
]);
const NAME_WITH_DIGITS = /py(?:thon)?3[a-z]*|vim9[a-z]*/y;

export class CommandTable<Grammar extends CommandGrammar = CommandGrammar> {
  findUserCommand: UserCommandLookup<Grammar> = () => undefined;
  /** Two flags of 'cpoptions', `b` and `*`, change how a line is cut into commands. */
  hasCompatibleFlag: (flag: 'b' | '*') => boolean = () => false;
  private readonly byInitial = new Map<string, { notation: string; grammar: Grammar }[]>();
  private readonly found = new Map<Bytes, CommandEntry<Grammar>>();

  constructor(grammars: readonly Grammar[]) {
    for (const grammar of grammars) {
      this.add(grammar.name, grammar);
      for (const alias of grammar.aliases ?? []) this.add(alias, grammar);
    }
  }

  /** Every builtin command, with an entry for each alias. */
  all(): CommandEntry<Grammar>[] {
    const rows = [...this.byInitial.values()].flat();
    return rows.map(({ notation, grammar }) => ({ name: fullName(notation), grammar }));
  }

  /** The builtin command that `typed` names or abbreviates. */
  find(typed: Bytes): CommandEntry<Grammar> | undefined {
    let entry = this.found.get(typed);
    if (entry) return entry;
    for (const { notation, grammar } of this.byInitial.get(typed[0]) ?? []) {
      const second = notation[1] === '[' ? notation[2] : notation[1];
      if ((typed.length > 1 && typed[1] !== second) || typed.length < shortestLength(notation))
        continue;
      const name = fullName(notation);
      if (name === typed || (!entry && name.startsWith(typed))) entry = { name, grammar };
    }
    if (entry) this.found.set(typed, entry);
    return entry;
  }

  /** Reads the name at `at`. */
  read(line: Bytes, at: number, isVim9 = false): CommandName<Grammar> {
    const first = line[at];
    let end = at;
    if ((first === 'k' || first === 's') && !isVim9 && matchAt(ONE_LETTER, line, at)) end++;
    else if ((first === 'p' || first === 'v') && matchAt(NAME_WITH_DIGITS, line, at)) {
      end = NAME_WITH_DIGITS.lastIndex;
    } else while (end < line.length && isAlpha(line.charCodeAt(end))) end++;
    if (end === at && first !== undefined && '@*!=><&~#}{'.includes(first)) end++;
    const typed = line.slice(at, end);
    if (isAsciiUpper(line.charCodeAt(at))) return this.readCapitalized(line, at, typed);
    if (first === 'd' && typed !== 'del' && DELETE_WITH_FLAG.test(typed) && !isVim9) {
      return { entry: this.find('delete'), end, isUserDefined: false, flag: typed.slice(-1) };
    }
    const longer = isVim9 ? SHORTER_IN_VIM9.get(typed) : undefined;
    if (longer) return { entry: this.find(longer), end, isUserDefined: false };
    // `:final` is a command of Vim9 script's, but legacy script had it first, for `:finally`.
    if (typed === 'final' && !isVim9)
      return { entry: this.find('finally'), end, isUserDefined: false };
    return { entry: typed ? this.find(typed) : undefined, end, isUserDefined: false };
  }

  private readCapitalized(line: Bytes, at: number, letters: Bytes): CommandName<Grammar> {
    const builtin = this.find(letters);
    let end = at + letters.length;
    if (builtin?.name === 'Next' || letters === 'X')
      return { entry: builtin, end, isUserDefined: false };
    while (isAlnum(line.charCodeAt(end))) end++;
    const user = this.findUserCommand(line.slice(at, end));
    // A user command such as `:VSCodeCommentary` must not make an abbreviation of `:VSCode`.
    const isExact = typeof user === 'object' && user.entry.name === letters;
    if (letters === 'VSCode' && !isExact) return { entry: builtin, end, isUserDefined: false };
    if (user === 'ambiguous')
      return { entry: undefined, end, isUserDefined: true, isAmbiguous: true };
    if (user) return { entry: user.entry, end: at + user.length, isUserDefined: true };
    return { entry: builtin, end: builtin ? at + letters.length : end, isUserDefined: true };
  }

  private add(notation: string, grammar: Grammar): void {
    const rows = this.byInitial.get(notation[0]);
    if (rows) rows.push({ notation, grammar });
    else this.byInitial.set(notation[0], [{ notation, grammar }]);
  }
}
