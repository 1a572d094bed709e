// Which registers a yank or delete fills; see `:help registers`.
import {
  appendedLines,
  clipboardDefault,
  type Editor,
  isAppending,
  type Needs,
  registerType,
  storeRegister,
} from '../../../core/editor';
import type { RegisterContent } from '../../../core/model';
import { lastByteAt, lineCountOf, lineRegion, type Region } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { markChanged } from '../../../core/places';
import {
  asciiLower,
  type Bytes,
  type LineRange,
  MAX_COL,
  previousChar,
} from '../../../foundations/text';
import { Dict, List } from '../../../foundations/values';
import { regionContent } from './regionText';
import { countOfLines } from './report';

export interface YankManner {
  /** The register that the user named. */
  readonly register?: Bytes;
  readonly fromVisual?: boolean;
  /** A delete goes to register 1 even if it is within a line, as after `%` or `/`. */
  readonly isBig?: boolean;
  readonly reachesLineEnds?: boolean;
  /** `zy` */
  readonly trimsBlock?: boolean;
}

function appendedTo(
  editor: Needs<'options'>,
  old: RegisterContent,
  added: RegisterContent,
): RegisterContent {
  const kind = added.kind === 'linewise' ? 'linewise' : old.kind;
  const joins = kind === 'charwise' && !editor.options.get(opt.cpoptions).includes('>');
  return { kind, lines: appendedLines(old.lines, added.lines, joins), width: old.width };
}

/** Fills the register, and makes it the one that `"` stands for. */
function fill(
  editor: Needs<'host' | 'options' | 'registers'>,
  name: Bytes,
  content: RegisterContent,
): void {
  const { registers } = editor;
  const appends = isAppending(name);
  const target = name === '"' ? '0' : appends && name.length === 1 ? asciiLower(name) : name;
  const old = appends ? registers.get(target) : undefined;
  storeRegister(editor, target, old ? appendedTo(editor, old, content) : content);
  registers.unnamed = target;
}

function announceYank(
  editor: Needs<'autocommands' | 'command' | 'layout' | 'registers'>,
  region: Region,
  manner: YankManner,
  operator: Bytes,
): void {
  const { autocommands, command, registers } = editor;
  if (!autocommands.has('TextYankPost') || autocommands.running?.event === 'TextYankPost') return;
  markYanked(editor, region);
  const content = registers.get(registers.unnamed ?? '0');
  const data = Dict.of({
    regcontents: new List([...(content?.lines ?? [])]),
    regname: manner.register ?? '',
    inclusive: region.isInclusive,
    operator,
    regtype: registerType(content),
    visual: manner.fromVisual ?? false,
  });
  command.textLockDepth++;
  try {
    autocommands.fire('TextYankPost', { data });
  } finally {
    command.textLockDepth--;
  }
}

/** Puts text that is about to be deleted in the registers. */
export function keepDeleted(
  editor: Editor,
  region: Region,
  manner: YankManner,
  operator: 'd' | 'c',
): void {
  const { registers } = editor;
  const register = manner.register ?? clipboardDefault(editor);
  if (register === '_') return;
  const content = regionContent(editor.layout.currentWindow, region, manner);
  const isSmall = region.kind !== 'linewise' && content.lines.length === 1;
  if (register !== undefined) fill(editor, register, content);
  if (!isSmall || manner.isBig) {
    registers.pushDeleted(content);
    if (!isAppending(register ?? '')) registers.unnamed = '1';
  }
  if (isSmall && (register === undefined || register === clipboardDefault(editor))) {
    fill(editor, '-', content);
  }
  announceYank(editor, region, manner, operator);
}

function markYanked(editor: Needs<'command' | 'layout'>, region: Region): void {
  const { start, end, kind, isInclusive } = region;
  if (kind === 'linewise') {
    return markChanged(editor, { line: start.line, col: 0 }, { line: end.line, col: MAX_COL });
  }
  const buffer = editor.layout.currentBuffer;
  if (isInclusive) return markChanged(editor, start, lastByteAt(buffer, end));
  if (end.line === 1 && end.col === 0) return markChanged(editor, start, end);
  const line = end.col > 0 ? end.line : end.line - 1;
  const text = buffer.line(line);
  markChanged(editor, start, {
    line,
    col: previousChar(text, end.col > 0 ? end.col : text.length),
  });
}

function reportYank(
  editor: Needs<'messages' | 'options'>,
  region: Region,
  register: Bytes | undefined,
): void {
  const count = region.kind === 'charwise' && lineCountOf(region) === 1 ? 0 : lineCountOf(region);
  if (count <= editor.options.get(opt.report)) return;
  const shape = region.kind === 'blockwise' ? 'block of ' : '';
  const into = register === undefined ? '' : ` into "${register}`;
  editor.messages.show(`${shape}${countOfLines(count)} yanked${into}`);
}

/** Yanks from the current buffer. The cursor stays. */
export function yankRegion(editor: Editor, region: Region, manner: YankManner = {}): void {
  const { register } = manner;
  if (register === '_') return;
  const content = regionContent(editor.layout.currentWindow, region, manner);
  const clipboard = register === undefined ? clipboardDefault(editor) : undefined;
  if (clipboard) storeRegister(editor, clipboard, content);
  fill(editor, register ?? '0', content);
  reportYank(editor, region, register);
  markYanked(editor, region);
  announceYank(editor, region, manner, 'y');
}

/** `:yank` */
export function yankLines(editor: Editor, range: LineRange, register?: Bytes): void {
  yankRegion(editor, lineRegion(range), { register });
}
