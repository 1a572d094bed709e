// Every register by name, the special ones and the clipboard too; see `:help registers`.
import {
  invalidRegister,
  noAlternateFile,
  noFileName,
  noInsertedText,
  noPreviousCommandLine,
  noPreviousPattern,
} from '../../foundations/errors';
import { asciiLower, type Bytes, textCells } from '../../foundations/text';
import { describe, Dict, List, toText, Tuple, type Value } from '../../foundations/values';
import type { RegionKind, RegisterContent } from '../model';
import * as opt from '../optionTable';
import type { Needs } from './editor';

export const isClipboard = (name: Bytes): boolean => name === '*' || name === '+';
export const isAppending = (name: Bytes): boolean => name >= 'A' && name <= 'Z';
export const isWritableRegister = (name: Bytes): boolean => /^[\w"*+-]$/.test(name);
export const isRegister = (name: Bytes): boolean => /^[\w"*+\-/.%:=#]$/.test(name);

/** The registers whose text is worked out when it is asked for. */
export const isComputedRegister = (name: Bytes): boolean => /^[/.%:=#_]$/.test(name);

/** The register that 'clipboard' puts in the place of the unnamed one. */
export function clipboardDefault({ options }: Needs<'options'>): Bytes | undefined {
  const setting = options.get(opt.clipboard);
  if (setting === '' || !setting.includes('unnamed')) return undefined;
  return setting.includes('unnamedplus') ? '+' : '*';
}

export function contentText({ kind, lines }: RegisterContent): Bytes {
  const text = lines.map((line) => line.replaceAll('\0', '\n')).join('\n');
  return kind === 'linewise' ? `${text}\n` : text;
}

export const widestLine = (lines: readonly Bytes[]): number =>
  lines.reduce((widest, line) => Math.max(widest, textCells(line)), 0);

/** Without `kind`, text that ends in a line break is linewise. */
export function textContent(text: Bytes, kind?: RegionKind): RegisterContent {
  const lines = text.split('\n');
  const actualKind = kind ?? (/[\n\r]$/.test(text) ? 'linewise' : 'charwise');
  if (actualKind !== 'charwise' && text.endsWith('\n')) lines.pop();
  const width = actualKind === 'blockwise' ? widestLine(lines) : undefined;
  return { kind: actualKind, lines, width };
}

/** What `getregtype()` gives. */
export function registerType(content: RegisterContent | undefined): Bytes {
  if (!content) return '';
  if (content.kind === 'blockwise') return `\x16${content.width ?? 0}`;
  return content.kind === 'linewise' ? 'V' : 'v';
}

/** A List from the expression register is one line an item. */
export function expressionText(value: Value): Bytes {
  if (value instanceof Dict) return describe(value);
  if (!(value instanceof List || value instanceof Tuple)) return toText(value);
  return value.items.map((item) => `${toText(item)}\n`).join('');
}

function computedText(
  editor: Needs<'evaluator' | 'layout' | 'registers'>,
  name: Bytes,
): Bytes | undefined {
  const { registers } = editor;
  if (name === '_') return '';
  if (name === '.') return registers.lastInserted;
  if (name === ':') return registers.lastCommandLine;
  if (name === '%') return editor.layout.currentBuffer.shortName;
  if (name !== '=') return registers.sources.get(name)?.read();
  if (!registers.expression) return undefined;
  return expressionText(editor.evaluator.evaluate(registers.expression));
}

/** The clipboard holds only text, so its kind is remembered for as long as the text is ours. */
function readClipboard({
  host,
  registers,
}: Needs<'host' | 'registers'>): RegisterContent | undefined {
  const text = host.clipboard.read().replaceAll('\r\n', '\n');
  const ours = registers.whole('+');
  if (registers.cursor) registers.clipboardFound ??= text;
  if (ours && contentText(ours) === text) return registers.get('+');
  return text === '' ? undefined : textContent(text);
}

function storageName({ registers }: Needs<'registers'>, name: Bytes): Bytes {
  return name === '"' || name === '@' || name === ''
    ? (registers.unnamed ?? '0')
    : asciiLower(name);
}

/** Gives `undefined` for a register that is empty or does not exist. Reading `=` evaluates it. */
export function readRegister(
  editor: Needs<'evaluator' | 'host' | 'layout' | 'registers'>,
  name: Bytes,
): RegisterContent | undefined {
  if (isComputedRegister(name)) {
    const text = computedText(editor, name);
    if (text === undefined) return undefined;
    return name === '=' && text.endsWith('\n')
      ? textContent(text)
      : { kind: 'charwise', lines: name === '=' ? text.split('\n') : [text] };
  }
  const { clipboardProvider } = editor.registers;
  if (isClipboard(name))
    return clipboardProvider ? clipboardProvider.read(name) : readClipboard(editor);
  return editor.registers.get(storageName(editor, name));
}

const WHY_EMPTY: Readonly<Record<string, () => unknown>> = {
  '.': noInsertedText,
  ':': noPreviousCommandLine,
  '/': noPreviousPattern,
  '%': noFileName,
  '#': noAlternateFile,
};

/** For putting and inserting: a special register that is empty gives its own error. */
export function requireRegister(
  editor: Needs<'evaluator' | 'host' | 'layout' | 'registers'>,
  name: Bytes,
): RegisterContent | undefined {
  const content = readRegister(editor, name);
  if (!content && name in WHY_EMPTY) throw WHY_EMPTY[name]();
  return content;
}

/** The value of `@x` in script. For `=` that is the expression itself. */
export function registerText(
  editor: Needs<'evaluator' | 'host' | 'layout' | 'registers'>,
  name: Bytes,
): Bytes {
  if (name === '=') return editor.registers.expression ?? '';
  const content = readRegister(editor, name);
  return content ? contentText(content) : '';
}

/** Stores as it is, under a name that is neither `"` nor uppercase. */
export function storeRegister(
  editor: Needs<'host' | 'registers'>,
  name: Bytes,
  content?: RegisterContent,
): void {
  const { clipboardProvider } = editor.registers;
  if (isClipboard(name) && clipboardProvider) {
    clipboardProvider.write(name, content);
  } else if (isClipboard(name)) {
    editor.host.clipboard.write(content ? contentText(content) : '');
    editor.registers.set('*', content);
    editor.registers.set('+', content);
  } else {
    editor.registers.set(name, content);
  }
}

/** The last line of `old` goes on with the first of `added`, if `joins`. */
export function appendedLines(
  old: readonly Bytes[],
  added: readonly Bytes[],
  joins: boolean,
): Bytes[] {
  if (!joins || added.length === 0) return old.concat(added);
  return old.slice(0, -1).concat((old.at(-1) ?? '') + added[0], added.slice(1));
}

/** Writes as script does. An uppercase name appends; `undefined` empties the register. */
export function writeRegister(
  editor: Needs<'evaluator' | 'host' | 'layout' | 'registers'>,
  name: Bytes,
  content: RegisterContent | undefined,
  appends = isAppending(name),
): void {
  const { registers } = editor;
  const isUnnamed = name === '"' || name === '@' || name === '';
  if (!isUnnamed && !isWritableRegister(name)) throw invalidRegister(name);
  if (name === '_') return;
  const target = isUnnamed ? '0' : asciiLower(name);
  const old = appends ? readRegister(editor, target) : undefined;
  let stored = content ?? old;
  if (old && content) {
    const lines = appendedLines(old.lines, content.lines, old.kind === 'charwise');
    stored = { ...content, lines };
  }
  storeRegister(editor, target, stored);
  if (isUnnamed) registers.unnamed = target;
}

/** `:let @x = text`, and `:redir @x`. */
export function setRegisterText(
  editor: Needs<'evaluator' | 'host' | 'layout' | 'registers'>,
  name: Bytes,
  text: Bytes,
  appends = isAppending(name),
): void {
  const { registers } = editor;
  const source = registers.sources.get(name);
  if (source?.write) source.write(text);
  else if (name === '=')
    registers.expression = (appends ? (registers.expression ?? '') : '') + text;
  else writeRegister(editor, name, textContent(text), appends);
}
