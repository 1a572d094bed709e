// The real engine and the real link, on both of its sides, with a simulated VS Code around them.
import { InterruptFlag } from '../../../../src/foundations/basics/interrupt';
import { FileError } from '../../../../src/foundations/host/files';
import { linkDocuments } from '../../../../src/link/extension/documentLink';
import { EngineClient } from '../../../../src/link/extension/engineClient';
import { runSession } from '../../../../src/programs/engine/session';
import { ExtensionHost } from './extensionHost';
import { Keyboards } from './keyboards';
import { Model } from './model';
import { Timeline } from './timeline';
import { SimulatedWindow } from './window';

const OPTIONS = {
  settings: {
    vimrc: 'NONE',
    runtime: 'bundled',
    excludedPlugins: [],
    vimKeys: [],
    init: [],
    vscodevim: {},
    folders: [],
  },
  directory: '/work',
  storageDirectory: '/none',
  isTrusted: true,
};

const SYSTEM = {
  platform: 'linux',
  processId: 1,
  startDirectory: '/work',
  hostName: 'host',
  userName: 'user',
  homeDirectory: '/none',
  ownRuntime: '/none',
};

const overTheWire = (message) => JSON.parse(JSON.stringify(message));

export class World {
  /** With `isTraced`, every message between the two sides, and what else `note` is given. */
  trace = undefined;
  /** Told each time that the extension says that it has saved. */
  onSaved = () => {};
  #forEngine = [];

  /** `files` are each a name and its bytes. The first has the focus. */
  constructor(random, files, isTraced = false, delays = undefined) {
    const pick = (items) => items[Math.floor(random() * items.length)];
    const timeline = (this.timeline = new Timeline(random));
    const { network, pipe } = delays ?? {
      network: pick([1, 1, 5, 50]),
      pipe: pick([0.1, 0.1, 2, 20]),
    };
    const [toWindow, toHost] = [timeline.line(network), timeline.line(network)];
    const [toEngine, fromEngine] = [timeline.line(pipe), timeline.line(pipe)];
    const models = files.map(({ name, stored }) => new Model(name, stored));
    const tell = (method, ...args) => {
      toHost(() => this.host[method](...args));
      this.keyboards.tell(method, ...args);
    };
    this.window = new SimulatedWindow(timeline, models, tell);
    this.host = new ExtensionHost(this.window, toWindow, toHost);
    this.toHost = toHost;
    this.client = new EngineClient((receive) => {
      this.tellEditor = (message) => {
        this.note('engine:', message);
        const copy = overTheWire(message);
        fromEngine(() => receive(copy));
      };
      const post = (message) => {
        this.note('extension:', message);
        if (message.value === 'saved') this.onSaved();
        const event = { type: 'editor', message: overTheWire(message) };
        if (message.type !== 'start') toEngine(() => this.#forEngine.push(event));
      };
      return { post, end() {} };
    });
    this.link = linkDocuments(this.host, this.client);
    this.keyboards = new Keyboards(
      this,
      toWindow,
      delays ? delays.local : pick([undefined, undefined, 1, 10]),
    );
    this.client.serve('readSetting', () => undefined);
    this.client.serve('readLanguageRules', () => undefined);
    for (const model of models.toReversed()) this.window.show(model);
    while (!timeline.isEmpty) timeline.step();
    if (isTraced) this.trace = [];
  }

  get isAtRest() {
    return !this.client.hasWork && this.timeline.isEmpty && this.#forEngine.length === 0;
  }

  note(who, what) {
    this.trace?.push(`${this.timeline.now.toFixed(0)} ${who} ${JSON.stringify(what)}`);
  }

  /**
   * Runs the engine until `user` ends. That is a generator, which yields a time to let pass, or a
   * condition to wait for. `afterStep` is called after everything that happens.
   */
  run(user, afterStep) {
    const { timeline } = this;
    let [isDue, failure] = [() => true, undefined];
    const resume = () => {
      const { value, done } = user.next();
      isDue = typeof value === 'function' ? value : () => false;
      if (done) this.client.call('shutDown').catch(() => {});
      else if (typeof value === 'number') timeline.after(value, resume);
    };
    const wait = (timeoutMs) => {
      const end = timeline.now + timeoutMs;
      while (this.#forEngine.length === 0) {
        if (timeoutMs > 0 && isDue()) {
          isDue = () => false;
          timeline.after(0, resume);
        }
        if (timeline.nextDue > end) return void (timeline.now = end);
        if (timeline.isEmpty || timeline.now > 1e6) throw new Error('It never came to rest');
        timeline.step();
        afterStep();
      }
      return this.#forEngine.shift();
    };
    // The engine would take an exception for a fault of its own, and carry on.
    const guarded = (timeoutMs) => {
      if (failure) throw failure;
      try {
        return wait(timeoutMs);
      } catch (error) {
        throw (failure = error);
      }
    };
    this.client.start(OPTIONS);
    runSession({ ...this.#system(), wait: guarded, tellEditor: this.tellEditor }, OPTIONS);
    if (failure) throw failure;
  }

  /** The engine can read the files. To write one by itself would be an error. */
  #system() {
    const fileAt = (path) =>
      path === '/none/vscode.vim'
        ? { stored: [], modifiedMs: 0 }
        : this.window.models.find(({ name }) => path === `/work/${name}`)?.file;
    const refuse = (path) => {
      throw new FileError('ENOENT', path);
    };
    const read = (path) => Buffer.from(fileAt(path)?.stored ?? refuse(path)).toString('latin1');
    const stat = (path) =>
      fileAt(path) && {
        ...{ type: 'file', mode: 0o644, identity: path, links: 1 },
        size: read(path).length,
        modifiedMs: fileAt(path).modifiedMs * 10_000,
      };
    const canAccess = (path) => fileAt(path) !== undefined;
    const known = { stat, statLink: stat, read, realPath: (path) => path, canAccess };
    const now = () => this.timeline.now;
    return {
      system: { ...SYSTEM, environment: new Map() },
      files: new Proxy(known, { get: (target, name) => target[name] ?? refuse }),
      clock: { now, elapsed: now },
      interrupt: new InterruptFlag(),
    };
  }
}
