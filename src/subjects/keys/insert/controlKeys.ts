// What each key does in Insert mode; see `:help insert-index`.
import { announceMode } from '../../../core/editor';
import { runMappedCommand } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { cursorColumn } from '../../../core/places';
import { charAtColumn, WindowRuler } from '../../../core/screen';
import { readDigraph, readLiteralText } from '../../../core/typeahead';
import {
  codePointLength,
  ctrl,
  isSpecialKey,
  K,
  type Key,
  keyName,
  parseKeys,
} from '../../../foundations/text';
import { switchTab } from '../../workspace/windows';
import { insertLiterally, typeCharacter } from './characters';
import { byLine, moveWith } from './cursorKeys';
import { eraseBackward, eraseForward } from './erase';
import { paste, replaySplice } from './outside';
import { insertRegister, typeLastInserted } from './registerKeys';
import { putCharacter } from './replacing';
import type { InsertSession } from './session';
import { SPLICE } from './spliceKeys';
import { shiftLine, typeLineBreak, typeTab } from './whiteSpace';

type KeyAction = (session: InsertSession, key: Key) => void;

/** CTRL-E and CTRL-Y. What they copy does not wrap. */
function copyFromLine(session: InsertSession, key: Key): void {
  const { window, context } = session;
  const text = window.buffer.line(window.cursor.line + (key === ctrl('e') ? 1 : -1));
  const { col } = charAtColumn(new WindowRuler(window), text, cursorColumn(context));
  const char = text.slice(col, col + codePointLength(text, col));
  if (char === '') return context.input.beep();
  session.beginChange();
  session.typing.keepIndent();
  putCharacter(session, char);
  session.record(/^[a-zA-Z0-9]/.test(char) ? char : ctrl('v') + char);
}

function afterCtrlG(session: InsertSession): void {
  const { context, window } = session;
  const key = context.input.readArgument();
  if ([K.Up, 'k', ctrl('k')].includes(key)) return moveWith(session, byLine(-1, true), key);
  if ([K.Down, 'j', ctrl('j')].includes(key)) return moveWith(session, byLine(1, true), key);
  if (key === 'u') {
    window.buffer.undo.sync();
    session.keepsOrigin = true;
    session.typing.start = window.cursor;
  } else if (key === 'U') {
    session.joinsNextMove = true;
  } else if (key !== K.Esc) {
    context.input.beep();
  }
}

function afterCtrlBackslash(session: InsertSession, key: Key): void {
  const { input, modes } = session.context;
  const next = input.readArgument();
  if (next === ctrl('o')) {
    session.ending = 'oneCommandInPlace';
  } else if (
    next === ctrl('n') ||
    (next === ctrl('g') && !session.context.options.get(opt.insertmode))
  ) {
    modes.insert.isHeldOff = true;
    session.ending = 'escape';
  } else if (next !== ctrl('g')) {
    input.unread(next);
    insertLiterally(session, key);
  }
}

function toggleReplace(session: InsertSession): void {
  const { context } = session;
  const kind = session.kind === 'i' ? context.modes.insert.replaceKind : 'i';
  context.vimVariables.set('insertmode', kind);
  context.autocommands.fire('InsertChange');
  session.setKind(kind);
  session.record(K.Insert);
  announceMode(context);
}

/** Under 'insertmode', Escape only beeps and CTRL-L leaves. */
function leave(session: InsertSession, key: Key): void {
  const { options, input, modes } = session.context;
  const staysInInsert = options.get(opt.insertmode) && !input.isReplaying && !input.wasStuffed;
  if (key === ctrl('l') && !options.get(opt.insertmode)) return typeCharacter(session, key);
  if (staysInInsert && key !== ctrl('l')) return input.beep();
  modes.insert.isHeldOff = key === ctrl('l');
  session.ending = key === ctrl('c') ? 'interrupt' : 'escape';
}

function runCommand(session: InsertSession, key: Key): void {
  const { context, buffer } = session;
  const { changedTick } = buffer;
  runMappedCommand(context, key);
  if (buffer.changedTick !== changedTick && !buffer.undo.isOpen)
    session.typing.start = session.window.cursor;
}

function toggleLanguage({ buffer }: InsertSession): void {
  buffer.options.set(opt.iminsert, buffer.options.get(opt.iminsert) === 0 ? 1 : 0);
}

function toggleReverse(session: InsertSession, key: Key): void {
  const { options } = session.context;
  if (options.get(opt.allowrevins)) options.set(opt.revins, !options.get(opt.revins));
  else typeCharacter(session, key);
}

function typeDigraph(session: InsertSession): void {
  const key = readDigraph(session.context.input);
  if (key !== undefined) insertLiterally(session, isSpecialKey(key) ? keyName(key) : key);
}

const ACTIONS: Readonly<Record<string, KeyAction>> = {
  '<Esc> <C-C> <C-L>': leave,
  '<C-O>': (session) => (session.ending = 'oneCommand'),
  '<C-\\>': afterCtrlBackslash,
  '<BS> <C-H> <S-BS> <C-W> <C-U>': eraseBackward,
  '<Del> <kDel> <Char-127>': eraseForward,
  '<Tab> <S-Tab>': typeTab,
  '<CR> <NL> <kEnter>': typeLineBreak,
  '<C-T> <C-D>': shiftLine,
  '<C-R>': insertRegister,
  '<C-A>': ({ context }) => typeLastInserted(context),
  '<Nul>': ({ context }) => {
    context.input.stuffFirst(K.Esc);
    typeLastInserted(context);
  },
  '<C-V> <C-Q>': (session) => insertLiterally(session, readLiteralText(session.context.input)),
  '<C-K>': typeDigraph,
  '<C-E> <C-Y>': copyFromLine,
  '<C-G>': afterCtrlG,
  '<Insert> <kInsert>': toggleReplace,
  '<C-PageUp> <C-PageDown>': (session, key) => {
    session.breakChange(session.window.cursor);
    switchTab(session.context, { by: key.endsWith(K.PageUp) ? -1 : 1 });
  },
  '<C-^>': toggleLanguage,
  '<C-_>': toggleReverse,
  '<Cmd> <ScriptCmd>': runCommand,
  '<PasteStart>': paste,
  '<CursorHold>': ({ context }) => void context.autocommands.fire('CursorHoldI'),
  '<C-]> <PasteEnd> <FocusGained> <FocusLost> <MouseMove> <ScrollWheelUp> <ScrollWheelDown> <ScrollWheelLeft> <ScrollWheelRight>':
    () => {},
  '<F1> <Help>': (session, key) => {
    session.context.input.stuffFirst(key);
    session.ending = 'escape';
  },
};

let actions: Map<Key, KeyAction> | undefined;

export function actionFor(key: Key): KeyAction | undefined {
  actions ??= new Map([
    [SPLICE, replaySplice],
    ...Object.entries(ACTIONS).flatMap(([names, action]) =>
      names.split(' ').map((name): [Key, KeyAction] => [parseKeys(name), action]),
    ),
  ]);
  return actions.get(key);
}
