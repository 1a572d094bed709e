// The attributes of Python's buffers, windows, tab pages and `vim.current`.
import { renameBuffer, withBuffer, withWindow } from '../../../core/buffers';
import type { Editor } from '../../../core/editor';
import type { TabPage, TextBuffer, Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { splitCommas } from '../../../core/optionTable';
import { checkCursor } from '../../../core/places';
import { expandEnvironment } from '../../../core/system';
import { type Dict, List, toNumber, toText, type Value } from '../../../foundations/values';
import { bufferScope } from '../../../script/runtime';
import { PythonError } from './errors';
import { readLines, writeLines } from './lines';
import { type Reference, type SharedValues, tupleOf, type Wire } from './wire';

type Attributes = Readonly<Record<string, { get(): Wire; set?(value: Wire): void } | (() => Wire)>>;

/** Whose options an `Options` object holds. */
export interface OptionOwner {
  readonly buffer?: TextBuffer;
  readonly window?: Window;
}

export class Objects {
  /** Tab pages have no lasting number of their own, so their index here is their id. */
  private readonly tabs: TabPage[] = [];

  constructor(
    private readonly editor: Editor,
    private readonly values: SharedValues,
  ) {}

  get(owner: Reference, name: string): Wire {
    if (name === 'valid') return this.find(owner) !== undefined;
    const attribute = this.attribute(owner, name);
    return typeof attribute === 'function' ? attribute() : attribute.get();
  }

  set(owner: Reference, name: string, value: Wire): void {
    const attribute = this.attribute(owner, name);
    if (typeof attribute === 'function' || !attribute.set)
      throw new PythonError('TypeError', `readonly attribute: ${name}`);
    attribute.set(value);
  }

  buffer(wire: Wire): TextBuffer {
    return this.require(wire, 'buffer') as TextBuffer;
  }

  /** The id of the global options is 0, of a buffer's its number negated, and of a window's its id. */
  optionOwner({ id }: Reference): OptionOwner {
    if (id < 0) return { buffer: this.buffer({ kind: 'buffer', id: -id }) };
    return id > 0 ? { window: this.window({ kind: 'window', id }) } : {};
  }

  private window(wire: Wire): Window {
    return this.require(wire, 'window') as Window;
  }

  private tab(wire: Wire): TabPage {
    return this.require(wire, 'tab') as TabPage;
  }

  private find({ kind, id }: Reference): object | undefined {
    const { buffers, layout } = this.editor;
    if (kind === 'buffer') return buffers.get(id);
    if (kind === 'tab') return layout.tabs.find((tab) => tab === this.tabs[id]);
    const windows = [layout.currentWindow, ...layout.allWindows()];
    return windows.find((window) => window.id === id);
  }

  private require(wire: Wire, kind: Reference['kind']): object {
    const reference = wire as Reference | null;
    if (reference?.kind !== kind) throw new PythonError('TypeError', `expected vim.${kind} object`);
    const found = this.find(reference);
    if (found) return found;
    throw new PythonError(
      'error',
      `attempt to refer to deleted ${kind === 'tab' ? 'tab page' : kind}`,
    );
  }

  private attribute(owner: Reference, name: string): Attributes[string] {
    const all = this.attributesOf(owner);
    if (!Object.hasOwn(all, name)) throw new PythonError('AttributeError', name);
    return all[name];
  }

  private attributesOf(owner: Reference): Attributes {
    if (owner.kind === 'editor') return this.ofEditor();
    if (owner.kind === 'buffer') return this.ofBuffer(this.buffer(owner));
    if (owner.kind === 'window') return this.ofWindow(this.window(owner));
    if (owner.kind === 'tab') return this.ofTab(this.tab(owner));
    if (owner.kind === 'options') return {};
    const value = this.values.fromWire(owner);
    if (owner.kind === 'func') return { name: () => toText(this.call('get', value, 'name')) };
    const container = value as List | Dict;
    const set = (isLocked: Wire): void => {
      if (container.lock === 'fixed')
        throw new PythonError('TypeError', `cannot modify fixed ${owner.kind}`);
      container.lock = this.number(isLocked) ? 'locked' : undefined;
    };
    return { locked: { get: () => [undefined, 'locked', 'fixed'].indexOf(container.lock), set } };
  }

  private call(name: string, ...args: Value[]): Value {
    return this.editor.evaluator.call(name, args);
  }

  private number(wire: Wire): number {
    return toNumber(this.values.fromWire(wire));
  }

  private tabReference(tab: TabPage): Reference {
    if (!this.tabs.includes(tab)) this.tabs.push(tab);
    return { kind: 'tab', id: this.tabs.indexOf(tab) };
  }

  private ofEditor(): Attributes {
    const { editor, values } = this;
    const { layout, evaluator } = editor;
    const { currentWindow, currentBuffer, currentTab } = layout;
    const { line } = currentWindow.cursor;
    return {
      line: {
        get: () => readLines(currentBuffer, line - 1, line)[0],
        set: (text) => writeLines(editor, currentBuffer, line - 1, line, [text]),
      },
      buffer: {
        get: () => bufferReference(currentBuffer),
        set: (buffer) => evaluator.execute(`buffer ${this.buffer(buffer).number}`),
      },
      window: {
        get: () => windowReference(currentWindow),
        set: (wire) => {
          const window = this.window(wire);
          if (!currentTab.windows.includes(window))
            throw new PythonError('ValueError', 'failed to find window in the current tab page');
          this.call('win_gotoid', window.id);
        },
      },
      tabpage: {
        get: () => this.tabReference(currentTab),
        set: (tab) => evaluator.execute(`tabnext ${layout.tabs.indexOf(this.tab(tab)) + 1}`),
      },
      buffers: () => editor.buffers.all().map(bufferReference),
      windows: () => currentTab.windows.map(windowReference),
      tabpages: () => layout.tabs.map((tab) => this.tabReference(tab)),
      vars: () => values.toWire(evaluator.evaluate('g:')),
      vvars: () => values.toWire(evaluator.evaluate('v:')),
      options: () => ({ kind: 'options', id: 0 }),
      runtimepath: () =>
        splitCommas(editor.options.get(opt.runtimepath)).map((folder) =>
          expandEnvironment(editor, folder),
        ),
    };
  }

  private ofBuffer(buffer: TextBuffer): Attributes {
    const { editor, values } = this;
    const rename = (name: Wire): void =>
      withBuffer(editor, buffer, () => renameBuffer(editor, toText(values.fromWire(name))));
    return {
      name: { get: () => buffer.fullName ?? '', set: rename },
      number: () => buffer.number,
      length: () => buffer.lineCount,
      vars: () => values.toWire(bufferScope(buffer)),
      options: () => ({ kind: 'options', id: -buffer.number }),
    };
  }

  private ofWindow(window: Window): Attributes {
    const { editor } = this;
    const tab = editor.layout.tabOf(window) ?? editor.layout.currentTab;
    const corner = (index: number): number =>
      toNumber((this.call('win_screenpos', window.id) as List).items[index]) - 1;
    const resize = (command: string) => (size: Wire) =>
      withWindow(editor, window, () => editor.evaluator.execute(`${command} ${this.number(size)}`));
    return {
      buffer: () => bufferReference(window.buffer),
      cursor: {
        get: () => tupleOf(window.cursor.line, window.cursor.col),
        set: (place) => this.placeCursor(window, place),
      },
      height: { get: () => window.height, set: resize('resize') },
      width: { get: () => window.width, set: resize('vertical resize') },
      row: () => corner(0),
      col: () => corner(1),
      number: () => tab.windows.indexOf(window) + 1,
      tabpage: () => this.tabReference(tab),
      vars: () => this.values.toWire(window.variables),
      options: () => ({ kind: 'options', id: window.id }),
    };
  }

  private placeCursor(window: Window, place: Wire): void {
    const { items = [] } = this.values.fromWire(place) as Partial<List>;
    if (items.length !== 2) throw new PythonError('TypeError', 'expected a line and a column');
    const [line, col] = items.map((item) => toNumber(item));
    if (line < 1 || line > window.buffer.lineCount)
      throw new PythonError('error', 'cursor position outside buffer');
    window.cursor = { line, col: Math.max(col, 0) };
    window.wantedColumn = undefined;
    checkCursor(this.editor, window);
  }

  private ofTab(tab: TabPage): Attributes {
    return {
      number: () => this.editor.layout.tabs.indexOf(tab) + 1,
      window: () => windowReference(tab.currentWindow),
      windows: () => tab.windows.map(windowReference),
      vars: () => this.values.toWire(tab.variables),
    };
  }
}

export const bufferReference = ({ number }: TextBuffer): Reference => ({
  kind: 'buffer',
  id: number,
});
const windowReference = ({ id }: Window): Reference => ({ kind: 'window', id });
