// Plays a random user's actions in the simulated VS Code, and checks the rules as it goes.
import assert from 'node:assert/strict';
import {
  ENGINE_STATE,
  RandomUser,
  seeded,
  STILL_LINES,
  theirInsertion,
  usersPart,
} from '../../../support/randomUser.mjs';
import { offsetAt, pointAt } from './model';
import { World } from './world';

export class Race {
  /** For each `:write` still to be reported as done: the text that it must have put on the disk. */
  #writes = [];
  #errors = [];

  constructor(seed, isTraced = false) {
    const random = (this.random = seeded(seed));
    this.user = new RandomUser(random, ['a.txt', 'b.txt'], { isExact: true });
    const { window, client } = (this.world = new World(random, this.user.files, isTraced));
    this.pace = [0, 2, 20, 150][Math.floor(random() * 4)];
    window.onWrite = (model, by) => this.#check(() => this.#written(model, by));
    client.on('fault', ({ stack }) => this.#errors.push(new Error(stack)));
    client.on(
      'message',
      ({ kind, text }) => kind === 'error' && this.#errors.push(new Error(text)),
    );
    this.world.onSaved = () => this.#check(() => this.#saved());
  }

  run() {
    this.world.run(this.#play(), () => {
      if (this.#errors.length > 0) throw this.#errors[0];
    });
  }

  #check(work) {
    try {
      work();
    } catch (error) {
      this.#errors.push(error);
    }
  }

  /** The disk changes only when the user saves, and in no byte that they did not change. */
  #written(model, by) {
    const { name, file } = model;
    this.user.files.find((each) => each.name === name).checkForm(file.stored);
    assert.notEqual(by, 'overwrite', `${name} was written behind VS Code's back`);
    const write = this.#writes.find((each) => each.name === name);
    assert.ok(write || by === 'user', `${name} was written unasked`);
    if (write && usersPart(file.stored) === usersPart(write.text)) write.isDone = true;
  }

  /** "written" means written. */
  #saved() {
    const { name, text: wanted, isDone } = this.#writes.shift();
    const isThere = usersPart(this.#model(name).file.stored) === usersPart(wanted);
    assert.ok(isDone || isThere, `${name} was called written, but was not`);
  }

  *#play() {
    const { user, world } = this;
    const actions = function* (count) {
      yield* user.rest();
      while (count-- > 0) yield* user.act();
      yield* user.rest();
    };
    for (const action of actions(1 + Math.floor(this.random() * 8))) {
      world.note('USER', action);
      yield* this.#actions[action.do](action) ?? [];
      if (this.random() < 0.7) yield this.random() * this.pace;
    }
  }

  #model(name) {
    return this.world.window.models.find((model) => model.name === name);
  }

  #send(event) {
    this.world.keyboards.press(event);
  }

  #insertion(model, action) {
    return [model, [theirInsertion(model.text, action, STILL_LINES)]];
  }

  *#rest() {
    const { world } = this;
    const { window } = world;
    let engine;
    yield () => world.isAtRest;
    const byName = (read) => Object.fromEntries(window.models.map((m) => [m.name, read(m)]));
    const pointOf = ([, at]) => Object.values(pointAt(window.editor.model.text, at));
    // Read first, since the engine brings the window up to date before it answers.
    const shown = {
      documents: byName(({ text, isDirty }) => ({ text, isDirty })),
      groups: window.groups.map(({ editor }) => editor?.model.name),
      active: window.active,
      cursors: window.editor.cursors.map(pointOf),
    };
    void world.client.call('evaluate', { expression: ENGINE_STATE }).then((got) => (engine = got));
    yield () => world.isAtRest;
    world.note('AT REST', { shown, engine });
    this.user.check({ window: shown, engine, disk: byName(({ file }) => file.stored) });
    assert.deepEqual(this.#writes, [], 'A write was never reported');
  }

  *#closeAndReopen(name) {
    const { window } = this.world;
    window.closeTab(this.#model(name), 0);
    yield this.random() * 200;
    window.show(this.#model(name));
  }

  #actions = {
    rest: () => this.#rest(),
    key: ({ key }) =>
      this.#send(
        key.length > 1 && key !== '<CR>'
          ? { type: 'key', key }
          : { type: 'text', text: key.replace('<CR>', '\n') },
      ),
    click: (action) => this.#click(action),
    clickTab: ({ name }) => this.world.window.show(this.#model(name)),
    split: () => this.world.window.split(),
    closeAndReopen: ({ name }) => this.#closeAndReopen(name),
    acceptSuggestion: ({ byMouse }) => this.#accept(byMouse),
    insert: (action) => this.world.window.edit([this.#insertion(this.#model(action.name), action)]),
    remove: ({ name, char }) => this.#remove(this.#model(name), char),
    rename: ({ edits }) =>
      this.world.window.edit(
        edits.map(({ name, text }) => this.#insertion(this.#model(name), { text, at: 0 })),
      ),
    expectWrite: (write) => void this.#writes.push({ ...write }),
    saveAll: () => {
      const { window } = this.world;
      for (const model of window.models) if (model.isDirty) window.save(model, 'manual', 'user');
    },
    autoSave: ({ isOn }) => void (this.world.window.isAutoSaving = isOn),
    changeOnDisk: (action) => {
      const [model, [{ start, text }]] = this.#insertion(this.#model(action.name), action);
      model.write(model.text.slice(0, start) + text + model.text.slice(start));
      this.world.window.reload(model);
    },
  };

  *#click({ group, anchor, line, adds }) {
    const { window } = this.world;
    const place = () => {
      const { text } = window.groups[group].editor.model;
      return anchor ? text.indexOf(anchor) : offsetAt(text, { line, character: 0 });
    };
    // VS Code tells nobody of a click on the cursor, even one that keys are about to move.
    if (`${window.groups[group].editor.cursors}` === `${place()},${place()}`)
      yield () => this.world.isAtRest;
    if (group !== window.active) window.focus(group);
    const { editor } = window;
    window.select(editor, [...(adds ? editor.cursors : []), [place(), place()]], 'mouse');
  }

  *#accept(byMouse) {
    const { window } = this.world;
    const widget = 'acceptSelectedSuggestion';
    yield () => window.hasSuggestion;
    if (byMouse) window.run(widget);
    else this.#send({ type: 'key', key: '<Tab>', widget });
  }

  *#remove(model, char) {
    // A revert may have taken it away for a moment.
    if (!model.text.includes(char)) yield () => model.text.includes(char);
    const start = model.text.indexOf(char);
    this.world.window.edit([[model, [{ start, end: start + 1, text: '' }]]]);
  }
}
