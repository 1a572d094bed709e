// The keys of completion; see `:help popupmenu-keys`.
import type { Bytes } from '../../../base/bytes';
import { simplified } from '../../../base/keyNotation';
import { ctrl, isMouseWheel, isSpecialKey, K, type Key } from '../../../base/keys';
import { charAt, codePointAt, previousChar } from '../../../base/utf8';
import { charClassesOf } from '../../../editor/charClasses';
import { lineInsideView, scrollLines } from '../../../model/screen/scrolling';
import * as opt from '../../../options/all';
import { characterToInsert } from '../characters';
import { mayErase } from '../erase';
import { typeLineBreak } from '../whiteSpace';
import type { Completion } from './completion';
import type { CompletionKind, Menu } from './menu';
import { LOCAL_WORDS, sourceFor } from './sources';
import type { Query } from './words';

type KeyedKind = Exclude<CompletionKind, 'eval'>;

const [NEXT, PREVIOUS, PREFIX] = [ctrl('n'), ctrl('p'), ctrl('x')];
const PAGE = 8;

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
  [K.PageDown, PAGE],
  [K.ShiftDown, PAGE],
  [K.PageUp, -PAGE],
  [K.ShiftUp, -PAGE],
]);

const repeatsKind = ({ kind }: Menu, key: Key): boolean =>
  key !== 's' && kind !== 'keyword' && KINDS.get(key) === kind;

/** Such a key is not mapped. */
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
  // The cursor must stay in sight.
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
    (kind === 'thesaurus' && buffer.options.get(opt.thesaurusfunc) !== '')
  )
    return false;
  context.messages.show(`'${option.name}' option is empty`);
  context.input.beep();
  return true;
}

/** The same completion again goes on with the word, or the line, that follows where it was found. */
function begin(
  completion: Completion,
  kind: KeyedKind,
  key: Key,
  interrupted: Menu | undefined,
): void {
  const { session } = completion;
  const isBackward = key === PREVIOUS || kind === 'whole_line';
  const isLocal = kind === 'keyword' && (interrupted?.isLocal ?? true);
  const source = isLocal ? LOCAL_WORDS : sourceFor(session.context, kind);
  let addsTo: Query | undefined;
  if (
    interrupted?.kind === kind &&
    interrupted.selected &&
    (kind === 'keyword' || kind === 'whole_line')
  ) {
    const typed = session.head.slice(interrupted.start.col);
    const lastWord = kind === 'keyword' ? Math.max(0, typed.search(/[\w\x80-\xff]+$/)) : 0;
    addsTo = {
      start: { ...interrupted.start, col: interrupted.start.col + lastWord },
      typed: typed.slice(lastWord),
      isBackward,
    };
    if (kind === 'whole_line') typeLineBreak(session);
  }
  completion.begin({ kind, source, isBackward, addsTo });
  if (completion.menu) completion.menu.isLocal = isLocal;
}

function afterPrefix(completion: Completion, key: Key): boolean {
  const { prefix, interrupted, session } = completion;
  const hasNoPlaces = key === ctrl('l') && session.buffer.options.get(opt.complete) === '';
  const kind = prefix === 'ctrl_x' && !hasNoPlaces ? KINDS.get(key) : undefined;
  completion.prefix = key === PREFIX ? 'ctrl_x' : undefined;
  // For a command line, CTRL-X CTRL-V again means the next candidate.
  if (completion.menu && kind === 'cmdline') return false;
  completion.finish('discard');
  if (key === PREFIX) completion.interrupted = undefined;
  if (key === ctrl('e') || key === ctrl('y')) scroll(completion, key);
  if (kind && !lacksFiles(completion, kind)) begin(completion, kind, key, interrupted);
  completion.announce();
  return (
    kind !== undefined ||
    completion.prefix !== undefined ||
    (prefix === 'ctrl_x' && key === ctrl('z'))
  );
}

/** Whether the key can be part of what is being completed. */
function extendsText(completion: Completion, { kind }: Menu, key: Key): boolean {
  if (isSpecialKey(key) || key < ' ') return false;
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
    (menu.kind === 'eval' && leader.length < menu.original.length);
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
    return true;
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
    completion.step(selecting, false);
  } else if (key === ctrl('e') || key === ctrl('y')) {
    completion.finish(key === ctrl('y') ? 'accept' : 'cancel');
    return isVisible || key === ctrl('e');
  } else if ((key === K.CR || key === K.NL) && menu.enterSelects) {
    completion.finish('accept');
  } else if (key === K.BS || key === ctrl('h')) {
    return menu.all.length > 0 && completion.hasMenu && erase(completion, menu);
  } else {
    return menu.isNarrowing && completion.hasMenu && whileNarrowing(completion, menu, key);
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

/** Call after a key that completion did not use; see `:help ins-autocompletion`. */
export function completeAutomatically(completion: Completion, key: Key): void {
  const { buffer, context, ending } = completion.session;
  if (
    !buffer.options.get(opt.autocomplete) ||
    completion.menu ||
    completion.prefix ||
    ending ||
    context.input.isBusy
  )
    return;
  const isTyping = key === K.BS || key === ctrl('h') || (!isSpecialKey(key) && key >= ' ');
  if (isTyping && completion.session.head !== '')
    completion.begin({ kind: 'keyword', source: sourceFor(context, 'keyword'), isAutomatic: true });
}
