// Popup windows: their options, their text, and their life; see `:help popup`.
import { addBuffer, noSuchBuffer } from '../../../core/buffers';
import { type Alarm, type Editor, type Needs, runCallback } from '../../../core/editor';
import type { TabPage, TextBuffer, Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { OptionStore } from '../../../core/optionTable';
import { defineEngineState, Signal } from '../../../foundations/basics';
import { invalidExpression, listRequired } from '../../../foundations/errors';
import { type Bytes, type Position } from '../../../foundations/text';
import {
  Dict,
  type Funcref,
  List,
  numberIn,
  toNumber,
  toText,
  type Value,
} from '../../../foundations/values';
import { deleteBuffer } from '../../workspace/bufferList';
import { loadBuffer } from '../../workspace/files';
import { enterWindow, resizeWindow } from '../../workspace/windows';
import { addPropertyFrom } from '../textProperties';
import * as errors from './errors';
import { cursorOnScreen } from './onScreen';
import { TerminalWindow } from './terminalWindow';

/** What `popup_getoptions()` gives for the options that were not set. */
const USUAL = {
  ...{
    line: 0,
    col: 0,
    minwidth: 0,
    minheight: 0,
    maxwidth: 0,
    maxheight: 0,
    firstline: 0,
    scrollbar: 1,
  },
  ...{
    zindex: 50,
    fixed: 0,
    title: '',
    wrap: 1,
    drag: 0,
    dragall: 0,
    mapping: 1,
    resize: 0,
    posinvert: 1,
  },
  ...{
    cursorline: 0,
    highlight: '',
    filtermode: 'a',
    pos: 'topleft',
    close: 'none',
    time: 0,
    opacity: 100,
  },
};
const LISTS = ['padding', 'border', 'borderhighlight', 'borderchars', 'mask'];

export const popups = defineEngineState(() => new Map<number, Popup>());
/** Fires when a popup has opened or closed, or has been given options. */
export const popupsChanged = defineEngineState(() => new Signal());

export class Popup {
  readonly options: typeof USUAL = { ...USUAL };
  /** The options that have no usual value, as they were given. */
  readonly extras = new Dict();
  isHidden = false;
  /** What Vim itself has opened it for. */
  purpose: 'info' | 'preview' | undefined = undefined;
  filter: Funcref | undefined = undefined;
  callback: Funcref | undefined = undefined;
  /** It closes when the cursor leaves this line or these columns. */
  leash:
    | {
        readonly window: Window;
        readonly line: number;
        readonly first: number;
        readonly last: number;
      }
    | undefined;
  /** Without one, it shows in every tab page. */
  tab: TabPage | undefined;
  private alarm: Alarm | undefined = undefined;
  private ownsBuffer = false;

  constructor(
    private readonly editor: Editor,
    readonly window: Window,
    readonly terminalWindow?: TerminalWindow,
  ) {
    this.tab = editor.layout.currentTab;
  }

  static open(editor: Editor, what: Value): Popup {
    const { layout, buffers, state, autocommands } = editor;
    const isText = typeof what === 'string' || what instanceof List;
    if (!isText && typeof what !== 'number') throw errors.popupTextRequired();
    const buffer = isText ? autocommands.blocked(() => scratchBuffer(editor)) : buffers.get(what);
    if (!buffer) throw noSuchBuffer(what as number);
    if (buffer.terminal) return Popup.openTerminal(editor, buffer);
    loadBuffer(editor, buffer);
    const popup = new Popup(editor, layout.createWindow(buffer, new OptionStore(editor.options)));
    popup.ownsBuffer = isText;
    if (isText) popup.setText(what);
    layout.popups.push(popup.window);
    state.get(popups).set(popup.window.id, popup);
    state.get(popupsChanged).emit();
    return popup;
  }

  private static openTerminal(editor: Editor, buffer: TextBuffer): Popup {
    const { layout, events, state } = editor;
    const all = state.get(popups);
    if ([...all.values()].some(({ terminalWindow }) => terminalWindow))
      throw errors.secondTerminalPopup();
    const holder = new TerminalWindow(editor, buffer);
    const popup = new Popup(editor, holder.window, holder);
    all.set(holder.window.id, popup);
    const stop = layout.windowClosed.subscribe((window) => {
      if (window !== holder.window) return;
      stop();
      // With `:close`, the windows have yet to take over its room.
      if (all.delete(window.id)) events.schedule(0, () => popup.endTerminal(0));
    });
    enterWindow(editor, holder.window);
    return popup;
  }

  get isShown(): boolean {
    return (
      !this.isHidden &&
      (this.tab ?? this.editor.layout.currentTab) === this.editor.layout.currentTab
    );
  }

  setText(what: Value): void {
    const { window } = this;
    const items = what instanceof List ? what.items : [what];
    if (items[0] instanceof Dict && !items.every((item) => item instanceof Dict)) {
      throw errors.popupLineNotDict(items.findIndex((item) => !(item instanceof Dict)) + 1);
    }
    window.buffer.load(
      items.map((item) => toText(item instanceof Dict ? (item.get('text') ?? '') : item)),
    );
    items.forEach((item, index) => {
      const props = item instanceof Dict ? item.get('props') : undefined;
      if (props !== undefined && !(props instanceof List)) throw listRequired();
      for (const each of props?.items ?? []) {
        if (each instanceof Dict)
          addPropertyFrom(this.editor, window.buffer, index + 1, numberIn(each, 'col') ?? 0, each);
      }
    });
    window.moveTo(window.cursor);
  }

  configure(given: Dict): void {
    const { editor } = this;
    for (const [key, value] of given.entries() as [string, Value][]) {
      if (key === 'line' || key === 'col') this.options[key] = this.coordinate(key, value);
      else if (key === 'filter' || key === 'callback') this[key] = editor.evaluator.callback(value);
      else if (key === 'hidden') this.isHidden = toNumber(value) !== 0;
      else if (key === 'moved') this.leash = this.leashFor(value);
      else if (Object.hasOwn(USUAL, key)) {
        const convert = typeof USUAL[key as keyof typeof USUAL] === 'number' ? toNumber : toText;
        Object.assign(this.options, { [key]: convert(value) });
      } else if (LISTS.includes(key) && !(value instanceof List)) throw listRequired();
      else this.extras.set(key, value);
    }
    const height = this.options.minheight || this.options.maxheight;
    if (this.terminalWindow && height > 0) resizeWindow(editor, this.window, 'col', height);
    // Such a window has no frame for its title, which may be a question.
    if (this.terminalWindow && given.has('title')) editor.messages.list(this.options.title);
    if (given.has('time') && this.options.time > 0) {
      if (this.alarm) editor.events.cancel(this.alarm);
      this.alarm = editor.events.schedule(this.options.time, () => this.close(-1));
    }
    editor.state.get(popupsChanged).emit();
  }

  /** Without a result, the callback is not called. */
  close(result?: Value): void {
    const { editor, window, callback } = this;
    if (!window.isValid) return;
    if (this.terminalWindow) return this.endTerminal(result);
    this.callback = undefined;
    if (callback && result !== undefined) runCallback(editor, callback, [window.id, result]);
    if (!editor.state.get(popups).delete(window.id)) return;
    editor.state.get(popupsChanged).emit();
    if (this.alarm) editor.events.cancel(this.alarm);
    editor.layout.popups.splice(editor.layout.popups.indexOf(window), 1);
    window.isValid = false;
    this.releaseBuffer();
  }

  showBuffer(buffer: TextBuffer): void {
    this.releaseBuffer();
    loadBuffer(this.editor, buffer);
    this.window.buffer = buffer;
    this.window.moveTo({ line: 1, col: 0 });
  }

  private endTerminal(result: Value | undefined): void {
    const { editor, window, callback } = this;
    this.callback = undefined;
    editor.state.get(popups).delete(window.id);
    this.terminalWindow?.close();
    if (callback && result !== undefined) runCallback(editor, callback, [window.id, result]);
  }

  private releaseBuffer(): void {
    const { editor, window } = this;
    if (this.ownsBuffer)
      editor.autocommands.blocked(() => deleteBuffer(editor, window.buffer, 'wipe', true));
    this.ownsBuffer = false;
  }

  private coordinate(key: 'line' | 'col', value: Value): number {
    if (typeof value !== 'string') return toNumber(value);
    const offset = /^cursor([-+]\d+)?$/.exec(value);
    if (!offset) throw invalidExpression(value);
    return cursorOnScreen(this.editor)[key] + Number(offset[1] ?? 0) || -1;
  }

  private leashFor(value: Value): Popup['leash'] {
    const window = this.editor.layout.currentWindow;
    const { line, col }: Position = window.cursor;
    if (value instanceof List) {
      const [first, last] = value.items.slice(-2).map(toNumber);
      const wanted = value.items.length === 3 ? toNumber(value.items[0]) : line;
      return wanted > 0 && last !== undefined ? { window, line: wanted, first, last } : undefined;
    }
    const words =
      value === 'any'
        ? []
        : window.buffer.line(line).matchAll(value === 'WORD' ? /[^ \t]+/g : /[\w\x80-\xff]+/g);
    const word = [...words].find(({ 0: text, index }) => index <= col && col < index + text.length);
    return {
      window,
      line,
      first: word?.index ?? col,
      last: word ? word.index + word[0].length - 1 : col,
    };
  }
}

export const vimsPopup = (
  { state }: Needs<'state'>,
  purpose: Popup['purpose'],
): Popup | undefined => [...state.get(popups).values()].find((popup) => popup.purpose === purpose);

/** The options of a popup, from the value of 'completepopup' or 'previewpopup'. */
export function lookFrom(setting: Bytes): Record<string, Value> {
  const items = new Map(setting.split(',').map((item) => item.split(':') as [Bytes, Bytes]));
  return {
    maxwidth: Number(items.get('width')) || 60,
    maxheight: Number(items.get('height')) || 12,
    highlight: items.get('highlight') ?? '',
  };
}

function scratchBuffer(editor: Editor): TextBuffer {
  const buffer = addBuffer(editor, undefined, { isListed: false });
  buffer.options.set(opt.buftype, 'popup');
  buffer.options.set(opt.bufhidden, 'wipe');
  buffer.options.set(opt.swapfile, false);
  return buffer;
}
