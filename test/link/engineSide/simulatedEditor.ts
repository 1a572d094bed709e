// An editor with one document, in memory, whose messages both ways take a random time.
import { InterruptFlag } from '../../../src/foundations/basics/interrupt';
import { FileError } from '../../../src/foundations/host/files';
import { runSession } from '../../../src/programs/engine/session';

const PATH = '/work/a.txt';
const RESOURCE = { uri: `file://${PATH}`, name: PATH, kind: 'text' };
const { uri } = RESOURCE;
const SETTINGS = {
  vimrc: 'NONE',
  runtime: 'bundled',
  excludedPlugins: [],
  vimKeys: [],
  init: [],
  vscodevim: {},
  folders: [],
};

export class SimulatedEditor {
  version = 1;
  caret = 0;
  isOpen = true;
  faults = [];
  #toEngine = [];
  #fromEngine = [];
  #sent = 0;
  #handled = -1;
  #arrangements = 0;
  #areCursorsLost = false;
  #serial = 0;
  #time = 0;
  #answers = new Map();

  /** `random` gives a number from 0 up to 1. */
  constructor(text, random) {
    this.text = this.disk = text;
    this.random = random;
  }

  get isDirty() {
    return this.text !== this.disk;
  }

  get isQuiet() {
    return this.#handled === this.#sent && this.#toEngine.length + this.#fromEngine.length === 0;
  }

  send(event) {
    this.#sent++;
    this.#toEngine.push(event);
  }

  /** The answer is in the returned record once it has come. */
  call(method, request) {
    const outcome = {};
    this.#answers.set(this.#answers.size + 1, outcome);
    this.send({ type: 'call', id: this.#answers.size, method, request });
    return outcome;
  }

  /** An edit by another extension, or by VS Code itself. With `asWhole`, it is reported as a new text. */
  edit(start, end, text, asWhole = false) {
    const range = (from, to) => ({ start: this.#point(from), end: this.#point(to) });
    const [exact, whole] = [range(start, end), range(0, this.text.length)];
    this.#splice(start, end, text);
    const edit = asWhole ? { ...whole, text: this.text } : { ...exact, text };
    this.#toEngine.push({ type: 'changed', uri, version: ++this.version, edits: [edit] });
    this.#reportState();
  }

  save() {
    this.disk = this.text;
    this.#reportState();
    this.send({ type: 'saved', uri, firesEvents: true });
  }

  setOpen(isOpen) {
    this.isOpen = isOpen;
    this.send({ type: 'screen', screen: this.#screen() });
  }

  /** Runs the engine. `user` is a generator: it acts, and yields to let time pass. */
  run(user) {
    let isDone = false;
    const wait = (timeoutMs) => {
      for (;;) {
        const choice = this.random();
        if (choice < 0.4 && this.#toEngine.length > 0)
          return { type: 'editor', message: this.#toEngine.shift() };
        if (timeoutMs !== Infinity && this.#toEngine.length === 0)
          return void (this.#time += timeoutMs);
        if (choice < 0.75 && this.#fromEngine.length > 0) this.#serve(this.#fromEngine.shift());
        else if (choice >= 0.75 && !isDone && (isDone = user.next().done)) this.call('shutDown');
        if (++this.#time > 1e6) throw new Error('The engine never came to rest');
      }
    };
    const options = {
      settings: SETTINGS,
      directory: '/work',
      storageDirectory: '/none',
      isTrusted: true,
    };
    runSession(
      { ...this.#system(), wait, tellEditor: (message) => this.#fromEngine.push(message) },
      options,
    );
  }

  #system() {
    const info = () => ({
      type: 'file',
      size: this.disk.length,
      modifiedMs: 0,
      mode: 0o644,
      identity: '1',
      links: 1,
    });
    const refuse = (path) => {
      throw new FileError('ENOENT', path);
    };
    const stat = (path) => (path === PATH ? info() : undefined);
    const read = (path) =>
      path === PATH ? Buffer.from(this.disk).toString('latin1') : refuse(path);
    const known = {
      stat,
      statLink: stat,
      read,
      realPath: (path) => path,
      canAccess: (path) => path === PATH,
    };
    const names = {
      hostName: 'host',
      userName: 'user',
      homeDirectory: '/none',
      ownRuntime: '/none',
    };
    return {
      system: {
        platform: 'linux',
        processId: 1,
        startDirectory: '/work',
        environment: new Map(),
        ...names,
      },
      files: new Proxy(known, { get: (target, name) => target[name] ?? refuse }),
      clock: { now: () => this.#time, elapsed: () => this.#time },
      interrupt: new InterruptFlag(),
    };
  }

  #point(offset) {
    const lines = this.text.slice(0, offset).split('\n');
    return { line: lines.length - 1, character: lines.at(-1).length };
  }

  #offset({ line, character }) {
    const lines = this.text.split('\n');
    if (line >= lines.length) return this.text.length;
    const before = lines.slice(0, line).reduce((sum, each) => sum + each.length + 1, 0);
    return before + Math.min(character, lines[line].length);
  }

  #splice(start, end, text) {
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    if (this.caret >= start) this.caret = Math.max(this.caret, end) + text.length - (end - start);
  }

  #reportState() {
    this.#toEngine.push({
      type: 'documentState',
      uri,
      version: this.version,
      isDirty: this.isDirty,
      usesCrLf: false,
      encoding: 'utf8',
    });
  }

  #screen() {
    const at = this.#point(this.caret);
    const tabs = this.isOpen ? [RESOURCE] : [];
    return {
      groups: [tabs[0]],
      active: 0,
      tabs,
      selections: [{ anchor: at, active: at }],
      version: this.version,
      arrangements: this.#arrangements,
    };
  }

  #rearranged() {
    this.#arrangements++;
    return this.#screen();
  }

  #place({ selections, version, serial }) {
    this.caret = this.#offset(selections[0].active);
    this.#serial = serial;
    this.#areCursorsLost = version !== this.version;
    if (this.#areCursorsLost) this.#toEngine.push({ type: 'cursorsLost' });
  }

  /** What VS Code reports after an edit has moved the caret. */
  reportCaret() {
    const { selections } = this.#screen();
    if (this.#areCursorsLost) return;
    this.send({
      type: 'selection',
      uri,
      selections,
      cause: 'edit',
      version: this.version,
      serial: this.#serial,
    });
  }

  #requests = {
    readScreen: () => this.#rearranged(),
    arrange: () => this.#rearranged(),
    closeDocument: () => this.#rearranged(),
    readFromDisk: () => this.disk,
    awaitReload: () => {},
    markClean: () => this.#reportState(),
    openDocument: () => ({
      uri,
      version: this.version,
      text: this.text,
      isDirty: this.isDirty,
      languageId: 'plaintext',
      encoding: 'utf8',
      usesCrLf: false,
    }),
    save: () => {
      this.disk = this.text;
      this.#reportState();
      return 'saved';
    },
    applyEdits: ({ version, edits, cursors }) => {
      if (version !== this.version) return 'stale';
      for (const { start, end, text } of edits.toReversed())
        this.#splice(this.#offset(start), this.#offset(end), text);
      this.version++;
      if (cursors) this.#place(cursors);
      this.#reportState();
      return 'applied';
    },
    runCommand: ({ id, args }) => {
      const hasRun = !this.#areCursorsLost && id === 'default:type';
      // VS Code reports each letter as a change of its own.
      for (const char of hasRun ? args[0].text : '') this.edit(this.caret, this.caret, char);
      return { hasRun, screen: this.#rearranged() };
    },
  };

  #serve(message) {
    if (message.type === 'answer')
      return void Object.assign(this.#answers.get(message.id), message);
    if (message.type === 'request') {
      const value = this.#requests[message.method](message.request);
      return void this.#toEngine.push({ type: 'answer', id: message.id, value });
    }
    const { kind, content } = message;
    if (kind === 'idle') this.#handled = content.handled;
    if (kind === 'cursors') this.#place(content);
    if (kind === 'fault') this.faults.push(content.stack);
    if (kind === 'message' && content.kind === 'error') this.faults.push(content.text);
  }
}
