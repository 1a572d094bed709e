// Vim's command line; see `:help vim-arguments`.
import type { OptionValue } from '../../core/optionTable';
import type { Bytes } from '../../foundations/text';
import type { StartOptions } from '../engine';

/** The command line is wrong. */
export class UsageError {
  constructor(readonly message: Bytes) {}
}

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

export interface CommandLine extends Mutable<StartOptions> {
  earlyCommands: Bytes[];
  commands: Bytes[];
  files: Bytes[];
  settings: Record<string, OptionValue>;
  /** Print this and leave. */
  shows?: 'version' | 'help';
  readsInput?: boolean;
  timesFile?: Bytes;
}

/** The flags that only set options. */
const SETTINGS: Readonly<Record<string, Record<string, OptionValue>>> = {
  b: { binary: true },
  l: { lisp: true, showmatch: true },
  m: { write: false },
  M: { write: false, modifiable: false },
  n: { updatecount: 0 },
  R: { readonly: true },
};

/** These concern a terminal, a GUI or a server, and change nothing here. */
const IGNORED = /^(-[fvXY]|--(not-a-term|nofork|literal|ttyfail))$/;
const WINDOW_KINDS = { o: 'split', O: 'vsplit', p: 'tab' } as const;

class Parser {
  readonly line: CommandLine;
  private readonly rest: Bytes[];

  constructor(args: readonly Bytes[]) {
    this.rest = [...args];
    const argv = ['vimbue', ...args];
    this.line = { earlyCommands: [], commands: [], files: [], settings: {}, argv, isTrusted: true };
    for (let arg; (arg = this.rest.shift()) !== undefined;) this.take(arg);
  }

  private value(flag: Bytes): Bytes {
    const value = this.rest.shift();
    if (value === undefined) throw new UsageError(`Argument missing after: "${flag}"`);
    return value;
  }

  private take(arg: Bytes): void {
    const { line } = this;
    if (arg === '--') line.files.push(...this.rest.splice(0));
    else if (arg === '-') line[line.exMode ? 'isBatch' : 'readsInput'] = true;
    else if (arg[0] === '+') line.commands.push(arg.slice(1) || '$');
    else if (arg[0] !== '-') line.files.push(arg);
    else if (IGNORED.test(arg)) return;
    else if (arg[1] === '-') this.takeLong(arg);
    else
      for (let flags = arg.slice(1); flags !== '';)
        flags = this.takeShort(flags[0], flags.slice(1), arg);
  }

  private takeLong(arg: Bytes): void {
    const { line } = this;
    if (arg === '--version' || arg === '--help') line.shows = arg === '--help' ? 'help' : 'version';
    else if (arg === '--cmd') line.earlyCommands.push(this.value(arg));
    else if (arg === '--startuptime') line.timesFile = this.value(arg);
    else if (arg === '--noplugin' || arg === '--noplugins') line.skipsPlugins = true;
    else if (arg === '--clean')
      Object.assign(line, { isClean: true, vimrc: 'DEFAULTS', viminfo: 'NONE', compatible: false });
    else throw new UsageError(`Unknown option argument: "${arg}"`);
  }

  /** Gives the flags that are left in the same word. */
  private takeShort(flag: string, after: Bytes, arg: Bytes): Bytes {
    const { line } = this;
    const digits = /^\d*/.exec(after)?.[0] ?? '';
    if (flag in SETTINGS) Object.assign(line.settings, SETTINGS[flag]);
    else if (flag === 'N' || flag === 'C') line.compatible = flag === 'C';
    else if (flag === 'e' || flag === 'E') line.exMode = flag === 'e' ? 'ex' : 'improved';
    else if (flag === 's' && line.exMode) line.isBatch = true;
    else if (flag === 'h' || flag === '?') line.shows = 'help';
    else if (flag in WINDOW_KINDS || flag === 'V') {
      if (flag === 'V') line.settings.verbose = Number(digits || 10);
      else line.windows = { kind: WINDOW_KINDS[flag as 'o'], count: Number(digits) };
      if (flag !== 'V' || digits === after) return after.slice(digits.length);
      line.settings.verbosefile = after.slice(digits.length);
      return '';
    } else if (!IGNORED.test(`-${flag}`)) {
      this.takeWithValue(flag, after, arg);
      return '';
    }
    return after;
  }

  private takeWithValue(flag: string, after: Bytes, arg: Bytes): void {
    const { line } = this;
    if (!'cSuUisTtq'.includes(flag)) throw new UsageError(`Unknown option argument: "${arg}"`);
    if (after !== '' && !'ctq'.includes(flag))
      throw new UsageError(`Garbage after option argument: "${arg}"`);
    const lacksFile = (flag === 'S' || flag === 'q') && !/^[^-]/.test(this.rest[0] ?? '');
    const value = after || (lacksFile ? '' : this.value(arg));
    const escaped = value.replace(/[ \t|"%#]/g, '\\$&');
    if (flag === 'c') line.commands.push(value);
    else if (flag === 'S') line.commands.push(`source ${escaped || 'Session.vim'}`);
    else if (flag === 't') line.commands.unshift(`tag ${escaped}`);
    else if (flag === 'q') line.commands.unshift(`cfile ${escaped}`);
    else if (flag === 'u') line.vimrc = value;
    else if (flag === 'i') line.viminfo = value;
    else if (flag === 's') line.keysFile = value;
  }
}

export function parseArguments(args: readonly Bytes[]): CommandLine {
  return new Parser(args).line;
}
