// `Workbench` on the simulated window. Like VS Code's extension host, it has only a copy of the window's
// state, which is as old as the last message.
import { Signal } from '../../../../src/foundations/basics';
import { between, offsetAt } from './model';

const pathOf = (uri) => uri.replace(/^\w+:(\/\/)?/, '');

export class ExtensionHost {
  events = new Signal();
  activeEditor = undefined;
  #documents = new Map();
  #editors = new Map();
  #groups = [];
  #stored = new Map();

  storage = {
    get: (key) => this.#stored.get(key),
    update: (key, value) => this.#stored.set(key, value),
  };

  uris = {
    ofFile: (path, scheme = 'file') => `${scheme}://${path}`,
    parse: (uri) => ({ authority: '', path: pathOf(uri), fsPath: pathOf(uri), fragment: '' }),
  };

  files = {
    read: (uri) => this.#ask(() => this.#model(uri).file.stored),
    modifiedMs: (uri) => this.#ask(() => this.#model(uri).file.modifiedMs),
    write: (uri, text) =>
      this.#ask(() => {
        this.#model(uri).write(text.replaceAll('\r', ''));
        this.window.onWrite(this.#model(uri), 'overwrite');
      }),
    isWritableScheme: (scheme) => scheme === 'file',
  };

  constructor(window, toWindow, toHost) {
    Object.assign(this, { window, toWindow, toHost });
    for (const model of window.models) this.#documents.set(model.uri, this.#documentOf(model));
  }

  visibleEditors = () => [...this.#editors.values()];
  groups = () => this.#groups;
  document = (uri) => this.#documents.get(uri);
  setting = (name, fallback) =>
    name === 'files.autoSave' && this.window.isAutoSaving ? 'afterDelay' : fallback;
  after = (delay, work) => this.window.timeline.after(delay, work);
  run = (id, args) => this.#ask(() => this.window.run(id, args));
  open = (uri) => this.#ask(() => this.#documents.get(this.#model(uri).uri));
  save = (uri) => this.#ask(() => this.window.save(this.#model(uri), 'manual', 'extension'));

  show(uri, { group, takesFocus }) {
    return this.#ask(() => this.window.show(this.#model(uri), group, takesFocus));
  }

  closeTabs(tabs) {
    const close = ({ uri, group }) => this.window.closeTab(this.#model(uri), group);
    return this.#ask(() => tabs.toReversed().forEach(close));
  }

  // What the window tells.

  changed(uri, version, content, edits, reason) {
    const document = Object.assign(this.#documents.get(uri), { version, content });
    this.events.emit({ type: 'changed', document, edits, reason });
  }

  dotChanged(uri, isDirty) {
    const document = Object.assign(this.#documents.get(uri), { isDirty });
    this.events.emit({ type: 'state', document });
    for (const tab of this.#groups.flatMap(({ tabs }) => tabs))
      if (tab.uri === uri) tab.isDirty = isDirty;
    this.events.emit({ type: 'tabs' });
  }

  willSave(uri, reason, goOn) {
    const waits = [];
    const waitUntil = (work) => waits.push(work);
    this.events.emit({ type: 'willSave', document: this.#documents.get(uri), reason, waitUntil });
    void Promise.all(waits).then(() => this.toWindow(goOn));
  }

  saved(uri) {
    this.events.emit({ type: 'saved', document: this.#documents.get(uri) });
  }

  selected(id, selections, by) {
    const editor = Object.assign(this.#editors.get(id), { selections });
    this.events.emit({ type: 'selected', editor, by });
  }

  tabsChanged(groups, active) {
    this.#groups = groups.map(({ uris, editor }, group) => {
      const tabOf = (uri) => ({ kind: 'text', uri, group, isDirty: this.document(uri).isDirty });
      const tabs = uris.map(tabOf);
      const activeTab = tabs.find(({ uri }) => uri === editor?.uri);
      return { tabs, activeTab, isActive: group === active };
    });
    this.events.emit({ type: 'tabs' });
  }

  editorsChanged(groups, active) {
    const known = this.#editors;
    this.#editors = new Map();
    for (const [group, { editor }] of groups.entries()) {
      if (!editor) continue;
      const made = known.get(editor.id) ?? this.#editorOf(editor);
      this.#editors.set(editor.id, Object.assign(made, { group }));
    }
    const before = this.activeEditor;
    this.activeEditor = this.#editors.get(groups[active].editor?.id);
    this.events.emit({ type: 'visibleEditors' });
    if (this.activeEditor !== before) this.events.emit({ type: 'activeEditor' });
  }

  #model(uri) {
    return this.window.models.find((model) => model.uri === uri);
  }

  #ask(work) {
    return new Promise((resolve, reject) => {
      const answer = (value) => this.toHost(() => resolve(value));
      this.toWindow(() => {
        const result = work();
        if (result instanceof Error) this.toHost(() => reject(result));
        else if (result instanceof Promise) void result.then(answer);
        else answer(result);
      });
    });
  }

  #edit(model, edits, editor) {
    const { version } = this.#documents.get(model.uri);
    return this.#ask(() => {
      if (editor && !this.window.editors.includes(editor)) return new Error('The editor is gone');
      if (model.version !== version) return false;
      const made = edits.toReversed().map((edit) => {
        const [start, end] = [edit.start, edit.end].map((point) => offsetAt(model.text, point));
        return { start, end, text: edit.text.replaceAll('\r\n', '\n') };
      });
      // A workspace edit is reported in another shape than it was made.
      const apply = (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end);
      const reshaped = [between(model.text, made.reduce(apply, model.text))];
      this.window.edit([[model, editor ? made : reshaped]]);
      return true;
    });
  }

  #documentOf(model) {
    const { uri, version, usesCrLf } = model;
    const save = () => !model.isDirty || this.window.save(model, 'manual', 'extension');
    const document = {
      ...{ uri, version, usesCrLf, isDirty: false, encoding: 'utf8', languageId: 'plaintext' },
      content: model.file.stored,
      text: () => document.content,
      line: (index) => document.content.split(/\r?\n/)[index] ?? '',
      edit: (edits) => this.#edit(model, edits),
      save: () => this.#ask(save),
    };
    return document;
  }

  #editorOf({ id, uri, selections }) {
    const offsets = ({ anchor, active }) =>
      [anchor, active].map((end) => offsetAt(id.model.text, end));
    const editor = {
      document: this.#documents.get(uri),
      selections,
      topLine: 0,
      refresh() {},
      reveal() {},
      isFolded: () => false,
      edit: (edits) => this.#edit(id.model, edits, id),
      select: (wanted) => {
        editor.selections = wanted;
        this.toWindow(() => {
          if (this.window.editors.includes(id))
            this.window.select(id, wanted.map(offsets), 'command');
        });
      },
    };
    return editor;
  }
}
