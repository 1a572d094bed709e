// The argument of `:set`, `:setlocal` and `:setglobal`, which modelines share.
import { defineEngineState, TextCache, VimError } from '../../foundations/basics';
import { invalidArgument, notInSandbox, trailingCharacters } from '../../foundations/errors';
import { type Bytes, KEY_NAMES, skipWhite } from '../../foundations/text';
import type { Editor } from '../editor';
import * as opt from '../optionTable';
import {
  isAbsentOn,
  ALL_OPTIONS,
  findOption,
  isGlobalLocal,
  type Option,
  type OptionValue,
} from '../optionTable';
import { expandEnvironment, pathSyntax } from '../system';
import { defaultOf } from './defaults';
import * as errors from './errors';
import { provenanceOf, type Reach, readOption, unsetValue } from './read';
import { modernised, numberValue, type Operator, stringValue } from './setValue';
import { describeKeyCode, describeOption, listOptions } from './show';
import { setOption } from './write';

export interface SetRequest {
  readonly reach: Reach;
  /** `:set!` lists one option on each line. */
  readonly bang?: boolean;
  /** From a modeline; `window` takes only the options of the window. */
  readonly modeline?: 'all' | 'window';
}

const WORD = String.raw`(?:\\[^]|[^ \t])*`;
const ITEM = new RegExp(
  String.raw`(no(?!vice)|inv)?(<(?:t_..|[^>]*)>|t_..|\w*)(?:([ \t]*)(?:([-+^]?)([=:])(${WORD})|([?!<]|&(?:vim?)?)(${WORD}))|(${WORD}))`,
  'y',
);

interface Item {
  readonly whole: Bytes;
  readonly prefix: Bytes | undefined;
  readonly name: Bytes;
  /** White space after the name, which Vim9 script forbids. */
  readonly gap: Bytes | undefined;
  readonly operator: Operator;
  readonly value: Bytes | undefined;
  readonly suffix: Bytes | undefined;
  readonly trailing: Bytes;
}

const KEPT_BY_RESET: readonly Option[] = [
  opt.term,
  opt.ttytype,
  opt.lines,
  opt.columns,
  opt.key,
  opt.cryptmethod,
  opt.encoding,
  opt.ttymouse,
  opt.compatible,
];

const keyCodes = defineEngineState(() => new Map<Bytes, Bytes>());

class Setting {
  constructor(
    private readonly editor: Editor,
    private readonly request: SetRequest,
  ) {}

  apply(item: Item): void {
    const { editor, request } = this;
    const { name, suffix } = item;
    if (name === 'all' && !item.prefix && !request.modeline) {
      return suffix === '&'
        ? this.resetAll()
        : listOptions(editor, request.reach, true, !!request.bang);
    }
    if (name === 'termcap' && !request.modeline)
      return editor.messages.print('--- Terminal codes ---');

    const option = findOption(name.startsWith('<t_') ? name.slice(1, -1) : name);
    if (!option) return this.applyKeyCode(item);
    const isQuery =
      suffix === '?' || (item.value === undefined && !suffix && option.type !== 'boolean');
    if (isAbsentOn(editor.host.system.platform, option)) {
      if (isQuery) throw errors.optionNotSupported();
      return;
    }
    if (!this.isAllowed(option)) return;
    if (isQuery && item.prefix && suffix !== '?') throw invalidArgument();
    if (item.trailing !== '') throw trailingCharacters();
    if (isQuery) return this.show(option);
    const extendsValue = item.operator !== '';
    setOption(editor, option, this.valueFor(option, item), request.reach, {
      fromModeline: !!request.modeline,
      extendsValue,
    });
  }

  /** A terminal's codes for keys mean nothing here, but a vimrc may set them and ask for them. */
  private applyKeyCode({ name, value, whole }: Item): void {
    const bare = name.replace(/^<(?:[CSMAD]-)*(.+)>$/i, '$1');
    const isKey =
      name.startsWith('t_') ||
      (bare !== name &&
        (bare.length === 1 ||
          /^(t_|[xz]?F\d|x[A-Z])/i.test(bare) ||
          KEY_NAMES.some(([key]) => key === bare)));
    if (!isKey) throw whole[0] === '<' && name === '' ? invalidArgument() : errors.unknownOption();
    const codes = this.editor.state.get(keyCodes);
    if (value !== undefined) return void codes.set(name, value);
    const code = codes.get(name);
    if (!code) throw errors.keyCodeNotSet();
    this.editor.messages.print(describeKeyCode(this.editor, name, code));
  }

  private isAllowed(option: Option): boolean {
    const { editor, request } = this;
    if (request.modeline === 'window' && !option.scope.endsWith('window')) return false;
    if (request.modeline && option.trust === 'expression') {
      if (!editor.options.get(opt.modelineexpr)) throw errors.needsModelineexpr();
    } else if (request.modeline && option.trust) {
      throw errors.notInModeline();
    }
    if (editor.command.sandboxDepth > 0 && option.trust === 'secure') throw notInSandbox();
    return true;
  }

  private show(option: Option): void {
    const { editor, request } = this;
    editor.messages.print(describeOption(editor, option, request.reach));
    editor.evaluator.listOrigin(provenanceOf(editor, option, request.reach)?.origin);
  }

  private valueFor(option: Option, { prefix, suffix, operator, value }: Item): OptionValue {
    const { editor } = this;
    const { reach } = this.request;
    if (prefix && option.type !== 'boolean') throw invalidArgument();
    // `:set scroll&` gives 0, which means half the window's present height.
    if (suffix?.[0] === '&' && option === opt.scroll) return 0;
    if (suffix?.[0] === '&')
      return defaultOf(editor, option, (suffix.slice(1) || undefined) as 'vi' | 'vim');
    if (suffix === '<') {
      const unsets = isGlobalLocal(option) && reach === 'local' && option.type !== 'string';
      return unsets ? unsetValue(option) : readOption(editor, option, 'global');
    }
    // `:set path+=x` drops the local value, so it adds to the global one.
    const dropsLocal = reach === 'both' && isGlobalLocal(option) && option.type === 'string';
    const old = readOption(
      editor,
      option,
      dropsLocal ? 'global' : reach === 'local' ? 'both' : reach,
    );
    if (typeof old === 'boolean') {
      if (value !== undefined) throw invalidArgument();
      return suffix === '!' || prefix === 'inv' ? !old : prefix !== 'no';
    }
    if (value === undefined) throw trailingCharacters();
    // Vim refuses `:set key-=x` and `key+=x`, with which a script could guess the encryption key.
    if (option === opt.key && operator !== '') throw invalidArgument();
    if (typeof old === 'number') return numberValue(option, old, operator, value);
    return stringValue(
      option,
      operator === '' ? old : modernised(option, old),
      operator,
      this.textOf(option, value, operator),
    );
  }

  private textOf(option: Option, typed: Bytes, operator: Operator): Bytes {
    const { editor } = this;
    if (option === opt.keywordprg && typed === '' && this.request.reach !== 'local') return ':help';
    // On Windows, the backslashes of a path stay.
    const isPath = option.expands && pathSyntax(editor).isWindows;
    const written = typed.replace(isPath ? /\\([ \t|"])/g : /\\([^])/g, '$1');
    const text = option === opt.backspace ? written : modernised(option, written);
    if (!option.expands || (operator !== '' && !option.list)) return text;
    const escapesSpace = option === opt.path || option === opt.tags;
    const escape = (value: Bytes): Bytes => (escapesSpace ? value.replaceAll(' ', '\\ ') : value);
    return text.replace(/[^, ]+/g, (part) => expandEnvironment(editor, part, escape));
  }

  private resetAll(): void {
    const { editor, request } = this;
    for (const option of ALL_OPTIONS) {
      const value = defaultOf(editor, option);
      if (KEPT_BY_RESET.includes(option) || option === opt.scroll) continue;
      if (
        (['local', 'global'] as const).every((reach) => readOption(editor, option, reach) === value)
      )
        continue;
      setOption(editor, option, value, request.reach, { isQuiet: true });
    }
  }
}

function parseItems(text: Bytes): Item[] {
  const items: Item[] = [];
  for (let at = skipWhite(text); at < text.length;) {
    ITEM.lastIndex = at;
    const match = ITEM.exec(text) as RegExpExecArray;
    items.push({
      whole: match[0],
      prefix: match[1],
      name: match[2],
      gap: match[3],
      operator: (match[4] ?? '') as Operator,
      value: match[6],
      suffix: match[7],
      trailing: match[8] ?? match[9] ?? '',
    });
    at = skipWhite(text, at + match[0].length);
  }
  return items;
}

/** Parsed `:set` arguments are cached, since an ftplugin repeats the same ones for every buffer. */
const parsedSettings = defineEngineState(() => new TextCache<readonly Item[]>());

/** Stops at the first error, which names the setting at fault. */
export function applySettings(editor: Editor, text: Bytes, request: SetRequest): void {
  if (text === '') return listOptions(editor, request.reach, false, !!request.bang);
  const cache = editor.state.get(parsedSettings);
  const items = cache.get(text) ?? cache.offer(text, parseItems(text));
  const setting = new Setting(editor, request);
  for (const item of items) {
    const { whole, gap } = item;
    if (gap && editor.evaluator.origin.isVim9)
      throw errors.spaceAfterOption(whole.slice(whole.indexOf(gap) + gap.length));
    try {
      setting.apply(item);
    } catch (error) {
      throw error instanceof VimError ? new VimError(error.code, `${error.text}: ${whole}`) : error;
    }
  }
}
