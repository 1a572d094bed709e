// The keys of completion; see `:help popupmenu-keys`.
import { charClassesOf } from '../../../../core/display';
import * as opt from '../../../../core/optionTable';
import { lineInsideView, scrollLines } from '../../../../core/screen';
import {
  type Bytes,
  charAt,
  codePointAt,
  ctrl,
  isMouseWheel,
  isSpecialKey,
  K,
  type Key,
  previousChar,
  simplified,
  skipWhite,
} from '../../../../foundations/text';
import { characterToInsert } from '../characters';
import { mayErase } from '../erase';
import { typeLineBreak } from '../whiteSpace';
import type { Completion } from './completion';
import type { CompletionKind, Menu } from './menu';
import { menuPlace } from './menuPlace';
import { LOCAL_WORDS, sourceFor } from './sources';
import type { Query } from './words';

type KeyedKind = Exclude<CompletionKind, 'eval'>;

const [NEXT, PREVIOUS, PREFIX] = [ctrl('n'), ctrl('p'), ctrl('x')];

const ERASING_KEYS: readonly Key[] = [K.BS, ctrl('h'), ctrl('w'), ctrl('u')];
const CONTINUED_KINDS: readonly KeyedKind[] = ['keyword', 'whole_line', 'path_patterns'];

/** What each key starts after CTRL-X. Typed again, it goes to the next candidate. */
const KINDS = new Map<Key, KeyedKind>([
  [ctrl('l'), 'whole_line'],
  [ctrl('f'), 'files'],
  [ctrl(']'), 'tags'],
  [ctrl('d'), 'path_defines'],
  [K.Tab, 'path_patterns'],
  [ctrl('k'), 'dictionary'],
  [ctrl('t'), 'thesaurus'],
  [ctrl('v'), 'cmdline'],
  [ctrl('q'), 'cmdline'],
  [ctrl('u'), 'function'],
  [ctrl('o'), 'omni'],
  [ctrl('s'), 'spell'],
  ['s', 'spell'],
  [ctrl('r'), 'register'],
  [NEXT, 'keyword'],
  [PREVIOUS, 'keyword'],
]);

const SELECTING_KEYS = new Map<Key, number>([
  [K.Down, 1],
  [K.Up, -1],
  [K.PageDown, 1],
  [K.ShiftDown, 1],
  [K.PageUp, -1],
  [K.ShiftUp, -1],
]);

/** A page leaves two of the menu's rows in sight. */
function pageSize({ session }: Completion, menu: Menu): number {
  const height = Number(menuPlace(session, menu).height);
  return height > 3 ? height - 2 : height;
}

const repeatsKind = ({ kind }: Menu, key: Key): boolean =>
  key !== 's' && kind !== 'keyword' && KINDS.get(key) === kind;

/**
 * Whether the key steers the completion, as CTRL-F does after CTRL-X. Vim does not map such a key.
 */
export function isCompletionKey({ prefix, menu }: Completion, typed: Key | undefined): boolean {
  if (typed === undefined) return false;
  const key = simplified(typed);
  if (prefix) return KINDS.has(key) || key === PREFIX || key === ctrl('e') || key === ctrl('y');
  if (!menu || (menu.kind === 'keyword' && !menu.isLocal) || menu.kind === 'eval') return false;
  return key === NEXT || key === PREVIOUS || repeatsKind(menu, key);
}

function scroll(completion: Completion, key: Key): void {
  const { session } = completion;
  const { window } = session;
  const from = window.cursor;
  completion.prefix = 'scroll';
  const { topLine } = window;
  scrollLines(window, key === ctrl('e') ? 1 : -1);
  // CTRL-X CTRL-E and CTRL-X CTRL-Y never scroll the cursor out of the window.
  if (lineInsideView(window, from.line) !== from.line) window.topLine = topLine;
  window.wasScrolled = true;
}

function lacksFiles(completion: Completion, kind: KeyedKind): boolean {
  const { buffer, context } = completion.session;
  const option =
    kind === 'dictionary' ? opt.dictionary : kind === 'thesaurus' ? opt.thesaurus : undefined;
  if (
    !option ||
    buffer.options.get(option) !== '' ||
    (kind === 'dictionary' && context.layout.currentWindow.options.get(opt.spell)) ||
    (kind === 'thesaurus' && buffer.options.get(opt.thesaurusfunc) !== '')
  )
    return false;
  context.messages.show(`'${option.name}' option is empty`);
  context.input.beep();
  return true;
}

/** CTRL-X CTRL-N looks in this buffer alone, unless it follows at once on another completion. */
function isLocalSearch({ interrupted, extraPrefixes }: Completion): boolean {
  if (!interrupted) return true;
  if (interrupted.kind !== 'keyword') return extraPrefixes > 0;
  return extraPrefixes === 0 ? interrupted.isLocal : extraPrefixes > 1;
}

/** The same completion again goes on with the word, or the line, that follows where it was found. */
function continuation(
  { session, interrupted, extraPrefixes }: Completion,
  kind: KeyedKind,
): Omit<Query, 'isBackward'> | undefined {
  if (interrupted?.kind !== kind || !interrupted.selected || !CONTINUED_KINDS.includes(kind))
    return undefined;
  if (extraPrefixes > 0) return undefined;
  const { head, window } = session;
  const { line } = window.cursor;
  const { start, selected, isAtLineStart } = interrupted;
  // The text may have been wrapped meanwhile.
  const col = start.line === line ? start.col + (selected.nextLineAt ?? 0) : skipWhite(head);
  const startsLine = start.line === line && (isAtLineStart || selected.nextLineAt !== undefined);
  return { start: { line, col }, typed: head.slice(col), isAtLineStart: startsLine };
}

function begin(completion: Completion, kind: KeyedKind, key: Key): void {
  const { session } = completion;
  const isBackward = key === PREVIOUS || kind === 'whole_line';
  const isLocal = kind === 'keyword' && isLocalSearch(completion);
  const source = isLocal ? LOCAL_WORDS : sourceFor(session.context, kind);
  const addsTo = continuation(completion, kind);
  if (addsTo && kind === 'whole_line') typeLineBreak(session);
  completion.begin({ kind, source, isBackward, addsTo: addsTo && { ...addsTo, isBackward } });
  if (completion.menu)
    Object.assign(completion.menu, { isLocal, isAtLineStart: addsTo?.isAtLineStart ?? false });
}

function afterPrefix(completion: Completion, key: Key): boolean {
  const { prefix, session } = completion;
  const hasNoPlaces = key === ctrl('l') && session.buffer.options.get(opt.complete) === '';
  const kind = prefix === 'ctrl_x' && !hasNoPlaces ? KINDS.get(key) : undefined;
  completion.prefix = key === PREFIX ? 'ctrl_x' : undefined;
  // For a command line, CTRL-X CTRL-V again means the next candidate.
  if (completion.menu && kind === 'cmdline') return false;
  completion.finish('discard');
  if (key === PREFIX) completion.extraPrefixes++;
  if (key === ctrl('e') || key === ctrl('y')) scroll(completion, key);
  if (kind && !lacksFiles(completion, kind)) begin(completion, kind, key);
  completion.announce();
  return (
    kind !== undefined ||
    completion.prefix !== undefined ||
    (prefix === 'ctrl_x' && key === ctrl('z'))
  );
}

/** Whether the key can be part of what is being completed. */
function extendsText(completion: Completion, menu: Menu, key: Key): boolean {
  const { kind, isAutomatic, isAfterNonWord } = menu;
  if (isSpecialKey(key) || key < ' ' || (isAutomatic && isAfterNonWord)) return false;
  const classes = charClassesOf(completion.session.buffer);
  if (kind === 'whole_line') return true;
  if (kind === 'files') return classes.isFileName(codePointAt(key, 0)) && key !== '/';
  return kind === 'cmdline' || kind === 'omni' ? key !== ' ' : classes.isKeywordAt(key, 0);
}

function erase(completion: Completion, menu: Menu): boolean {
  const { inserted } = completion;
  if (!mayErase(completion.session)) return false;
  const leader = inserted.slice(0, previousChar(inserted, inserted.length));
  const endsIt =
    inserted === '' ||
    (leader === '' && menu.kind !== 'omni' && menu.kind !== 'function' && menu.original !== '') ||
    menu.kind === 'eval';
  if (!endsIt) completion.narrow(leader);
  return !endsIt;
}

function whileNarrowing(completion: Completion, menu: Menu, key: Key): boolean {
  const { inserted, session } = completion;
  if (key === ctrl('l')) {
    const next: Bytes = charAt(
      (menu.selected ?? (menu.wasNarrowed ? menu.shown[0] : undefined))?.word ?? '',
      inserted.length,
    );
    if (next !== '') completion.narrow(inserted + next);
    return next !== '' || menu.kind !== 'eval';
  }
  if (!extendsText(completion, menu, key)) return false;
  completion.narrow(inserted + characterToInsert(session, key));
  return true;
}

function inMenu(completion: Completion, menu: Menu, key: Key): boolean {
  const { isVisible } = completion;
  const selecting = isVisible ? SELECTING_KEYS.get(key) : undefined;
  if (key === NEXT || key === PREVIOUS || repeatsKind(menu, key)) {
    completion.step(
      key === PREVIOUS || (key === ctrl('l') && menu.kind === 'whole_line') ? -1 : 1,
      true,
    );
  } else if (selecting !== undefined) {
    const isSingle = key === K.Up || key === K.Down;
    completion.step(selecting * (isSingle ? 1 : pageSize(completion, menu)), false);
  } else if (key === ctrl('e') || key === ctrl('y')) {
    const takesCommonStart = key === ctrl('y') && !menu.selected && completion.preinserted !== '';
    completion.finish(key === ctrl('y') ? 'accept' : 'cancel');
    if (takesCommonStart) completeAutomatically(completion);
    return isVisible || key === ctrl('e');
  } else if ((key === K.CR || key === K.NL) && menu.enterSelects) {
    completion.finish('accept');
  } else if (key === K.BS || key === ctrl('h')) {
    return menu.all.length > 0 && completion.hasMenu && erase(completion, menu);
  } else {
    return (
      menu.isNarrowing &&
      menu.all.length > 0 &&
      completion.hasMenu &&
      whileNarrowing(completion, menu, key)
    );
  }
  return true;
}

/** These leave a completion going on, so that a mapping can look at it or steer it. */
function passesThrough({ prefix, session }: Completion, key: Key): boolean {
  if (key === ctrl('r')) return prefix !== 'ctrl_x' || session.context.input.peekKey() === '=';
  return key === K.Cmd || key === K.ScriptCmd || key === K.CursorHold || isMouseWheel(key);
}

/** Gives whether completion used the key up. If not, it has ended where the key ends it. */
export function handleCompletionKey(
  completion: Completion,
  key: Key,
  onFinished: () => void,
): boolean {
  completion.dropIfElsewhere();
  const { menu, prefix, session } = completion;
  if (!menu && !prefix && key !== PREFIX && key !== NEXT && key !== PREVIOUS) return false;
  if ((menu || prefix) && passesThrough(completion, key)) return false;
  if (prefix && afterPrefix(completion, key)) return true;
  if (completion.menu && inMenu(completion, completion.menu, key)) return true;
  if (completion.menu && !(key === PREFIX && menu?.kind === 'cmdline')) {
    completion.finish('discard');
    onFinished();
  }
  if (key === PREFIX) {
    Object.assign(completion, {
      prefix: 'ctrl_x',
      interrupted: menu?.isAutomatic ? undefined : menu,
      extraPrefixes: 0,
    });
    completion.announce();
    return true;
  }
  if ((key !== NEXT && key !== PREVIOUS) || session.buffer.options.get(opt.complete) === '')
    return false;
  completion.begin({
    kind: 'keyword',
    source: sourceFor(session.context, 'keyword'),
    isBackward: key === PREVIOUS,
  });
  return true;
}

/** Call on entering the mode, and after a key that completion did not use; see `:help ins-autocompletion`. */
export function completeAutomatically(completion: Completion, key?: Key): void {
  const { buffer, context, ending } = completion.session;
  if (
    !buffer.options.get(opt.autocomplete) ||
    completion.menu ||
    completion.prefix ||
    ending ||
    context.input.isBusy
  )
    return;
  const isTyping =
    key === undefined || ERASING_KEYS.includes(key) || (!isSpecialKey(key) && key >= ' ');
  if (isTyping && completion.session.head !== '')
    completion.begin({ kind: 'keyword', source: sourceFor(context, 'keyword'), isAutomatic: true });
}
