// VS Code's window, as far as the link can tell: documents, groups side by side, and commands that act
// on whatever has the focus. It knows nothing of Vimbue.
import { across, between, offsetAt, pointAt } from './model';

const AUTO_SAVE_MS = 40;

export class SimulatedWindow {
  /** Each has its `tabs`, the `editor` of the visible one, and the cursors that hidden ones had. */
  groups = [];
  active = 0;
  isAutoSaving = false;
  hasSuggestion = false;
  /** Told of each write, with who asked for it. */
  onWrite = (_model, _by) => {};

  /** `tell` sends a call of a method of `ExtensionHost`. */
  constructor(timeline, models, tell) {
    Object.assign(this, { timeline, models, tell });
    this.groups = [this.#newGroup()];
  }

  get editor() {
    return this.groups[this.active].editor;
  }

  get editors() {
    return this.groups.flatMap(({ editor }) => editor ?? []);
  }

  show(model, group = this.active, takesFocus = true) {
    const shown = (this.groups[group] ??= this.#newGroup());
    if (!shown.tabs.includes(model)) shown.tabs.push(model);
    if (shown.editor?.model !== model) {
      if (shown.editor) shown.hidden.set(shown.editor.model, this.#selections(shown.editor));
      const kept = shown.hidden.get(model)?.map(({ active }) => offsetAt(model.text, active));
      shown.editor = { model, cursors: (kept ?? [0]).map((at) => [at, at]) };
    }
    this.focus(takesFocus ? group : this.active);
  }

  focus(group) {
    this.active = group;
    this.hasSuggestion = false;
    const groups = this.groups.map(({ tabs, editor }) => ({
      uris: tabs.map(({ uri }) => uri),
      editor: editor && { id: editor, uri: editor.model.uri, selections: this.#selections(editor) },
    }));
    // The tabs and the editors come in messages of their own.
    this.tell('tabsChanged', groups, group);
    this.tell('editorsChanged', groups, group);
  }

  split() {
    const { model, cursors } = this.editor;
    this.groups.splice(this.active + 1, 0, this.#newGroup([model], { model, cursors }));
    this.focus(this.active + 1);
  }

  closeTab(model, group) {
    const shown = this.groups[group];
    shown.tabs = shown.tabs.filter((other) => other !== model);
    if (shown.editor?.model === model) shown.editor = undefined;
    if (shown.tabs.length > 0) return this.show(shown.editor?.model ?? shown.tabs[0], group, false);
    if (this.groups.length > 1) this.groups.splice(group, 1);
    this.focus(Math.max(0, this.active - Number(this.active >= group)));
  }

  select(editor, cursors, by) {
    const distinct = cursors.filter(
      (each, index) => cursors.findIndex((other) => other[1] === each[1]) === index,
    );
    if (`${distinct}` === `${editor.cursors}`) return;
    editor.cursors = distinct;
    if (by === 'mouse') this.hasSuggestion = false;
    this.tell('selected', editor, this.#selections(editor), by);
  }

  /** One undo step, even in several files. `typed` is the editor and cursors of a typing command. */
  edit(changes, typed = undefined) {
    const models = changes.map(([model]) => model);
    for (const [model, edits] of changes) {
      const top = model.stacks.undo.at(-1);
      const goesOn = typed && top?.typedAt === `${typed.editor.cursors}` && model.isDirty;
      if (!goesOn) model.stacks.undo.push({ text: model.text, state: model.state, models });
      model.stacks.undo.at(-1).typedAt = typed && `${typed.cursors}`;
      model.stacks.redo = [];
      model.state = {};
      this.#change(model, edits, undefined, typed);
    }
  }

  /** Reads the file again. */
  reload(model) {
    const { text, state, storedText } = model;
    if (text !== storedText) {
      model.stacks = { undo: [...model.stacks.undo, { text, state, models: [model] }], redo: [] };
      model.savedState = model.state = {};
      this.#change(model, [between(text, storedText)]);
    }
    model.savedState = model.state;
    this.#updateDot(model);
  }

  /** Saves run one after the other, and the text may change meanwhile. One that is crossed gives false. */
  save(model, reason, by) {
    const save = async () => {
      await new Promise((resolve) => this.tell('willSave', model.uri, reason, resolve));
      const { state } = model;
      model.write(model.text);
      if (model.stacks.undo.length > 0) model.stacks.undo.at(-1).typedAt = undefined;
      this.onWrite(model, by);
      await new Promise((resolve) => this.timeline.after(3, resolve));
      model.savedState = state;
      this.#updateDot(model);
      this.tell('saved', model.uri);
      return !model.isDirty && model.saving === saving;
    };
    const saving = (model.saving = model.saving.then(save));
    return saving;
  }

  run(id, args) {
    const command = this.#commands[id.replace('workbench.action.', '')];
    if (!command) throw new Error(`The simulated window has no command ${id}`);
    return command(args);
  }

  #commands = {
    noop: () => {},
    editorScroll: () => {},
    'default:type': ({ text }) => {
      for (const [index, char] of [...text].entries()) {
        const { editor } = this;
        const old = editor && this.#selections(editor);
        this.#type(char, index < text.length - 1);
        // As in VS Code, the selections are a letter behind until the last.
        if (editor && index > 0 && index < text.length - 1)
          this.tell('selected', editor, old, undefined);
      }
    },
    deleteLeft: () => this.#atCursors((at) => ({ start: Math.max(at - 1, 0), end: at, text: '' })),
    acceptSelectedSuggestion: () => {
      if (this.hasSuggestion) this.#atCursors((at) => ({ start: at - 1, end: at, text: '@done' }));
    },
    undo: () => this.#travel('undo', 'redo'),
    redo: () => this.#travel('redo', 'undo'),
    'files.revert': () => this.editor && this.reload(this.editor.model),
    focusFirstEditorGroup: () => this.focus(0),
    focusSecondEditorGroup: () => this.focus(1),
    moveActiveEditorGroupLeft: () => {
      this.groups.splice(this.active - 1, 0, ...this.groups.splice(this.active, 1));
      this.focus(this.active - 1);
    },
    closeGroup: () => {
      const [{ tabs }] = this.groups.splice(this.active, 1);
      const heir = this.groups[(this.active = Math.max(0, this.active - 1))];
      heir.tabs = [...new Set([...heir.tabs, ...tabs])];
      this.focus(this.active);
    },
    'vscode.getEditorLayout': () => ({
      orientation: 0,
      groups: this.groups.map(() => ({ size: 1000 / this.groups.length })),
    }),
    'vscode.setEditorLayout': ({ groups }) => {
      while (this.groups.length < groups.length) this.groups.push(this.#newGroup());
      this.focus(this.active);
    },
  };

  #newGroup(tabs = [], editor = undefined) {
    return { tabs, editor, hidden: new Map() };
  }

  #selections({ model, cursors }) {
    return cursors.map(([anchor, active]) => ({
      anchor: pointAt(model.text, anchor),
      active: pointAt(model.text, active),
    }));
  }

  #type(char, isQuiet) {
    const closes = char === '(' && this.editor?.model.text[this.editor.cursors[0][1]] === ';';
    const dedents = (at) => char === '}' && this.editor.model.text[at - 1] === '\t';
    this.#atCursors(
      (at) => ({ start: at - Number(dedents(at)), end: at, text: closes ? '()' : char }),
      Number(closes),
      isQuiet,
    );
    this.hasSuggestion = char === '@';
  }

  #atCursors(editAt, stepsBack = 0, isQuiet = false) {
    const { editor } = this;
    if (!editor) return;
    this.hasSuggestion = false;
    const edits = editor.cursors.map(([, at]) => editAt(at)).sort((a, b) => b.start - a.start);
    const cursors = editor.cursors
      .map(([, at]) => edits.reduce(across, at) - stepsBack)
      .map((at) => [at, at]);
    this.edit([[editor.model, edits]], { editor, cursors, isQuiet });
  }

  /** An edit of several files is taken back in all of them, if it is the last in each. */
  #travel(from, to) {
    const focused = this.editor?.model;
    const { models } = focused?.stacks[from].at(-1) ?? {};
    if (!models) return;
    const isWhole = models.every((model) => model.stacks[from].at(-1)?.models === models);
    for (const model of isWhole ? models : [focused]) {
      const { text, state } = model.stacks[from].pop();
      model.stacks[to].push({ text: model.text, state: model.state, models });
      model.state = state;
      this.#change(model, [between(model.text, text)], from);
    }
  }

  /** `edits` go last one first. */
  #change(model, edits, reason = undefined, typed = undefined) {
    const told = edits.map(({ start, end, text }) => ({
      start: pointAt(model.text, start),
      end: pointAt(model.text, end),
      text: model.withLineEnds(text),
    }));
    const editors = this.editors.filter((editor) => editor.model === model);
    const before = editors.map((editor) => JSON.stringify(this.#selections(editor)));
    for (const { start, end, text } of edits)
      model.text = model.text.slice(0, start) + text + model.text.slice(end);
    this.tell('changed', model.uri, ++model.version, model.withLineEnds(model.text), told, reason);
    this.#updateDot(model);
    for (const [index, editor] of editors.entries()) {
      const isTyped = editor === typed?.editor;
      const carried = editor.cursors.map((ends) => ends.map((at) => edits.reduce(across, at)));
      editor.cursors = isTyped ? typed.cursors : carried;
      const selections = this.#selections(editor);
      if (JSON.stringify(selections) !== before[index] && !(isTyped && typed.isQuiet))
        this.tell('selected', editor, selections, isTyped ? 'keyboard' : undefined);
    }
    if (!this.isAutoSaving) return;
    model.cancelAutoSave?.();
    const save = () => model.isDirty && this.save(model, 'afterDelay', 'user');
    model.cancelAutoSave = this.timeline.after(AUTO_SAVE_MS, save);
  }

  #updateDot(model) {
    if (model.isDirty === (model.state !== model.savedState)) return;
    this.tell('dotChanged', model.uri, (model.isDirty = !model.isDirty));
  }
}
