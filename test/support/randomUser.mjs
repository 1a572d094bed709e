// A user who acts at random, beside another extension that edits, and what their actions must come to.
// The race test plays the actions in a simulated VS Code, and `randomUse.test.mjs` in a real one.
//
// The user finds places by capitals, each of which a file has once, and types small letters. The other
// extension inserts Chinese characters, each once. So the text shows whether anything was lost, doubled
// or misplaced, in whichever order the two sides' edits met.
import assert from 'node:assert/strict';

const ANCHORS = 'ABCDEFGHIJKL';
export const THEIRS = /[\u4e00-\u9fff]/g;
/** No line break comes or goes above this line, so a click at the start of one cannot miss. */
export const STILL_LINES = 3;

export function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** Line breaks are counted apart, since both sides add them. */
export const usersPart = (text) => text.replace(THEIRS, '').replace(/[\r\n]/g, '');
const lineBreaks = (text) => text.split('\n').length - 1;

/** One file: `text` is what the user's keys alone make of it. */
class Expected {
  theirs = new Set();
  theirBreaks = 0;
  /** The engine has read it. Until then it hears of no edit, and cannot move a click along with one. */
  isRead = false;
  /** The lines that the cursor has been in since the last rest. */
  visited = new Set();

  constructor(name, random) {
    const parts = [...ANCHORS].map((anchor, index) => {
      const endsLine = index < 2 * STILL_LINES ? index % 2 === 1 : random() < 0.4;
      return `${anchor};${random() < 0.5 ? '<>' : ''}${endsLine ? '\n' : ''}`;
    });
    this.name = name;
    this.lineEnd = random() < 0.25 ? '\r\n' : '\n';
    this.ending = random() < 0.25 ? '.' : '.\n';
    this.text = `${parts.join('')}<>${this.ending}`;
    this.stored = this.text.replaceAll('\n', this.lineEnd);
  }

  get anchors() {
    return [...ANCHORS].filter((anchor) => this.text.includes(anchor));
  }

  visit(offset) {
    this.visited.add(lineBreaks(this.text.slice(0, offset)));
    return offset;
  }

  lineStart(line) {
    return this.text.split('\n', line).reduce((sum, { length }) => sum + length + 1, 0);
  }

  /** A key acts once, in order, where the user was; and the other extension's edits stay. */
  check(text) {
    assert.equal(usersPart(text), usersPart(this.text), `The keys went astray in ${this.name}`);
    assert.deepEqual((text.match(THEIRS) ?? []).sort(), [...this.theirs].sort(), 'Their edits');
    assert.equal(lineBreaks(text), lineBreaks(this.text) + this.theirBreaks, 'Line breaks');
  }

  /** A save changes no byte that nobody asked it to. */
  checkForm(stored) {
    assert.equal(stored.replace(/\r?\n/g, this.lineEnd), stored, `Line ends of ${this.name}`);
    assert.equal(stored.endsWith('\n'), this.ending.endsWith('\n'), `The end of ${this.name}`);
  }
}

/**
 * `act()` yields actions. After `rest`, the driver waits until nothing is on its way, and calls `check`.
 * With `isExact`, the driver can act between any two messages, and knows what the window shows then.
 */
export class RandomUser {
  /** The file in each editor group. */
  groups;
  active = 0;
  /** Offsets in the expected text, while they are known. */
  cursors = undefined;
  isInserting = false;
  #serial = 0;
  #isAutoSaving = false;
  #keys = 0;
  #keysAtTab = -1;
  /** What `.` inserts. */
  #lastInsert = undefined;

  constructor(random, names, { isExact = false } = {}) {
    this.random = random;
    this.isExact = isExact;
    this.files = names.map((name) => new Expected(name, random));
    this.groups = [this.files[0]];
    // Otherwise it keeps between `<` and `>`, where no Backspace or `.` can meet its text.
    this.editsAnywhere = isExact && random() < 0.3;
    this.interference = this.#pick([0, 0.1, 0.3]);
  }

  get file() {
    return this.groups[this.active];
  }

  *act() {
    const choices = [
      [8, this.#insert],
      [3, this.#change],
      [1, this.#repeat],
      [2, this.#save],
      [2, this.#switchTab],
      [2, this.#changeWindows],
      [1, this.#undo],
      [1, this.#mark],
      [1, this.#rename],
      [1, this.#disturb],
      [3, this.rest],
    ];
    yield* this.#pick(choices.flatMap(([weight, act]) => Array(weight).fill(act))).call(this);
  }

  *rest() {
    yield { do: 'rest' };
    this.file.isRead = true;
    for (const { visited } of this.files) visited.clear();
    for (const at of this.cursors ?? []) this.file.visit(at);
  }

  /** The rules that hold at rest. `window` is what VS Code has, and `engine` what `ENGINE_STATE` gave. */
  check({ window, engine, disk }) {
    for (const file of this.files) {
      const { text, isDirty } = window.documents[file.name];
      const stored = disk[file.name].replaceAll('\r', '');
      file.check(text);
      file.checkForm(disk[file.name]);
      if (!isDirty) assert.equal(stored, text, `${file.name} is clean, but is not on the disk`);
      const buffer = engine.buffers.find(({ name }) => name === file.name);
      if (!buffer) continue;
      assert.equal(buffer.lines.join('\n') + file.ending.slice(1), text, 'The buffer differs');
      assert.ok(buffer.isModified || text === stored, `${file.name} is unmodified, but unsaved`);
      assert.ok(isDirty || !buffer.isModified, `${file.name} is modified, but has no dot`);
    }
    const layout = [this.groups.map(({ name }) => name), this.active];
    assert.deepEqual([window.groups, window.active], layout, 'The groups');
    assert.deepEqual([engine.windows, engine.active], layout, 'The windows');
    assert.equal(engine.mode, this.isInserting ? 'i' : 'n', 'The mode');
    assert.deepEqual(window.cursors[0], engine.cursor, 'The cursors differ');
    assert.equal(window.cursors.length, this.cursors?.length ?? 1, 'The number of cursors');
  }

  #below(count) {
    return Math.floor(this.random() * count);
  }

  #pick(items) {
    return items[this.#below(items.length)];
  }

  #chance(odds) {
    return this.random() < odds;
  }

  #letters() {
    const letter = () => String.fromCharCode(97 + (this.#serial++ % 26));
    return Array.from({ length: 1 + this.#below(4) }, letter).join('');
  }

  #theirs(file) {
    const char = String.fromCharCode(0x4e00 + (this.#serial++ % 20_000));
    file.theirs.add(char);
    return char;
  }

  /** With `isAlone`, the other extension keeps still. */
  *#press(keys, isAlone = false) {
    for (const key of keys.match(/<[\w-]+>|[^]/g)) {
      this.#keys++;
      yield { do: 'key', key };
      if (!isAlone && this.#chance(this.interference)) yield* this.#interfere();
    }
  }

  *#interfere(file = this.#chance(0.8) ? this.file : this.#pick(this.files)) {
    const { name, theirs } = file;
    if (!file.isRead) return;
    if (theirs.size > 0 && this.#chance(theirs.size > 6 ? 0.6 : 0.2)) {
      const char = this.#pick([...theirs]);
      theirs.delete(char);
      return yield { do: 'remove', name, char };
    }
    const breaks = this.#chance(0.3) && file.theirBreaks < 5;
    file.theirBreaks += Number(breaks);
    const text = this.#theirs(file) + (breaks ? '\n' : '');
    // A formatter may replace far more than it changes.
    const span = this.#pick(['exact', 'exact', 'exact', 'line']);
    yield { do: 'insert', name, text, at: this.random(), span, isAnywhere: this.editsAnywhere };
  }

  /** At each cursor, takes `removed` characters away before it, and puts `text` in. */
  #edit(text, removed = 0) {
    const { file } = this;
    for (const index of this.cursors.keys()) {
      const at = this.cursors[index];
      file.text = file.text.slice(0, at - removed) + text + file.text.slice(at);
      this.cursors = this.cursors.map((each) => (each < at ? each : each + text.length - removed));
    }
  }

  *#click() {
    const mayLeave = (this.cursors?.length ?? 1) === 1 && this.#chance(0.4);
    const group = mayLeave ? this.#below(this.groups.length) : this.active;
    const file = this.groups[group];
    const anchor = this.isExact && this.#chance(0.6) ? this.#pick(file.anchors) : undefined;
    const line = this.#below(STILL_LINES);
    // With keys for that line on their way, its start could be before their text or after it.
    if (anchor ? !file.isRead : file.visited.has(line)) yield* this.rest();
    this.isInserting &&= group === this.active;
    this.active = group;
    this.cursors = [file.visit(anchor ? file.text.indexOf(anchor) : file.lineStart(line))];
    yield { do: 'click', group, anchor, line };
  }

  *#search(isAlone = false) {
    const anchor = this.#pick(this.file.anchors);
    this.cursors = [this.file.visit(this.file.text.indexOf(anchor))];
    yield* this.#press(`/${anchor}<CR>`, isAlone);
  }

  *#escape() {
    const hasSeveral = this.cursors?.length > 1;
    if (this.isInserting) yield* this.#press(hasSeveral ? '<Esc><Esc>' : '<Esc>');
    this.isInserting = false;
    this.cursors = undefined;
    // A tab that is hidden at once keeps the cursors that VS Code had for it.
    if (hasSeveral) yield* this.rest();
  }

  *#type(text) {
    this.#edit(text);
    yield* this.#press(text.replaceAll('\n', '<CR>'));
  }

  *#insert() {
    const isClicked = this.#chance(0.4);
    yield* isClicked ? this.#click() : this.#search();
    const appends = !isClicked && this.#chance(0.5);
    this.cursors[0] += Number(appends);
    this.isInserting = true;
    yield* this.#press(appends ? 'a' : 'i');
    const letters = this.#letters();
    yield* this.#type(letters);
    this.#lastInsert = appends || this.editsAnywhere ? undefined : letters;
    while (this.isInserting && this.#chance(0.5)) {
      this.#lastInsert = undefined;
      yield* this.#goOnInserting();
    }
    yield* this.#escape();
    if (this.#chance(0.5)) yield* this.#repeat();
  }

  *#goOnInserting() {
    const [roll, { file }] = [this.#below(10), this];
    const isSimple = this.cursors.length === 1 && !this.editsAnywhere;
    if (roll < 3) yield* this.#click();
    else if (roll === 3 && this.cursors.length === 1) yield* this.#clickTab();
    else if (roll === 4 && isSimple) {
      yield* this.#type('z');
      this.#edit('', 1);
      yield* this.#press('<BS>');
    } else if (roll === 5 && this.cursors.every((at) => at >= file.lineStart(STILL_LINES)))
      yield* this.#type(lineBreaks(file.text) < 14 ? '\n' : 'z');
    else if (roll === 6 && isSimple) {
      yield* this.rest();
      this.#edit('@done');
      yield { do: 'key', key: '@' };
      yield { do: 'acceptSuggestion', byMouse: this.isExact && this.#chance(0.3) };
      yield* this.rest();
    } else if (roll === 7 && isSimple && file.text[this.cursors[0]] === ';') {
      // What Vim does not claim works as in plain VS Code: it closes the pair.
      yield* this.rest();
      this.#edit('()');
      this.cursors[0]--;
      yield { do: 'key', key: '(' };
      yield* this.rest();
    } else if (roll === 8 && this.cursors.length === 1) {
      const line = this.#below(STILL_LINES);
      if (file.lineStart(line) === this.cursors[0]) return;
      // VS Code adds it to the cursors that it has.
      yield* this.rest();
      this.cursors.push(file.visit(file.lineStart(line)));
      yield { do: 'click', group: this.active, line, adds: true };
    }
    if (this.isInserting) yield* this.#type(this.#letters());
  }

  *#change() {
    yield* this.#search();
    const anchor = this.file.text[this.cursors[0]++];
    if (this.file.anchors.length > 6 && this.#chance(0.3)) {
      this.#edit('', 1);
      this.#lastInsert = undefined;
      yield* this.#press('x');
    } else {
      const letters = this.#letters();
      this.#edit(letters);
      yield* this.#press(`:s/${anchor}/&${letters}<CR>`);
    }
    this.cursors = undefined;
  }

  *#repeat() {
    if (this.#lastInsert === undefined) return;
    yield* this.#chance(0.5) ? this.#click() : this.#search();
    this.#edit(this.#lastInsert);
    yield* this.#press('.');
  }

  *#undo() {
    yield* this.rest();
    yield* this.#search(true);
    this.#lastInsert = undefined;
    yield* this.#press(this.#pick(['xu', 'ddu', 'Ok<Esc>u', 'xu<C-r>u']), true);
    if (this.#chance(0.5)) yield* this.#click();
    yield* this.rest();
  }

  *#mark() {
    yield* this.#search();
    const { cursors } = this;
    yield* this.#press('magg');
    yield* this.rest();
    for (let left = 3; left > 0; left--) yield* this.#interfere(this.file);
    this.cursors = cursors;
    this.isInserting = true;
    this.#lastInsert = undefined;
    yield* this.#press('`ai');
    yield* this.#type(this.#letters());
    yield* this.#escape();
  }

  /** One edit of both files, which undo and redo take as one step. */
  *#rename() {
    yield* this.#search();
    yield* this.rest();
    const chars = this.files.map((file) => this.#theirs(file));
    const setPresent = (isPresent) =>
      this.files.forEach(({ theirs }, at) => theirs[isPresent ? 'add' : 'delete'](chars[at]));
    yield { do: 'rename', edits: this.files.map(({ name }, at) => ({ name, text: chars[at] })) };
    yield* this.rest();
    this.#lastInsert = undefined;
    const underEdits = this.#isAutoSaving ? [] : [['xuu'], ['x', 'uu', '<C-r>', 'u']];
    for (const keys of this.#pick([['u'], ['u', '<C-r>'], ...underEdits])) {
      // VS Code's own undo, if it crosses an auto-save, calls a document clean that is not its file.
      if (this.#isAutoSaving) yield* [{ do: 'saveAll' }, { do: 'rest' }];
      yield* this.#press(keys, true);
      if (keys === 'x') continue;
      setPresent(keys === '<C-r>');
      yield* this.rest();
    }
  }

  *#save() {
    const { name, text } = this.file;
    const keys = this.#pick([':w<CR>', ':w<CR>', '<C-s>', undefined]);
    if (!keys) return yield { do: 'saveAll' };
    yield { do: 'expectWrite', name, text };
    yield* this.#press(keys);
  }

  *#clickTab() {
    const file = this.#pick(this.files);
    // There and back with no key between is no change of tab, if it is quick enough.
    if (file === this.file || this.#keysAtTab === this.#keys) return;
    this.#keysAtTab = this.#keys;
    this.groups[this.active] = file;
    this.isInserting = false;
    this.cursors = undefined;
    yield { do: 'clickTab', name: file.name };
  }

  /** Where the next click lands depends on what the screen shows, so the user waits to see it. */
  *#rearrange(keys) {
    this.cursors = undefined;
    yield* this.#press(keys);
    if (this.#chance(0.5)) yield* this.#change();
    yield* this.rest();
  }

  *#switchTab() {
    if (this.#chance(0.7)) return yield* this.#clickTab();
    this.groups[this.active] = this.#pick(this.files);
    yield* this.#rearrange(`:b ${this.file.name}<CR>`);
  }

  *#changeWindows() {
    const { file } = this;
    if (this.groups.length === 1) {
      this.groups = [file, file];
      if (this.#chance(0.5)) return yield* this.#rearrange(':vsplit<CR>');
      this.active = 1;
      this.cursors = undefined;
      yield { do: 'split' };
    } else if (this.#chance(0.6)) {
      this.active = 1 - this.active;
      yield* this.#rearrange('<C-w>w');
    } else {
      [this.groups, this.active] = [[file], 0];
      yield* this.#rearrange(':only<CR>');
    }
  }

  *#disturb() {
    const roll = this.#below(this.isExact ? 3 : 1);
    if (roll === 0) return yield { do: 'autoSave', isOn: (this.#isAutoSaving = this.#chance(0.5)) };
    yield* this.rest();
    yield { do: 'saveAll' };
    yield* this.rest();
    const file = this.#pick(this.files);
    if (roll === 1) {
      yield { do: 'changeOnDisk', name: file.name, text: this.#theirs(file), at: this.random() };
    } else if (this.groups.length === 1) {
      this.cursors = undefined;
      this.file.isRead = false;
      yield { do: 'closeAndReopen', name: this.file.name };
    }
  }
}

/**
 * The edit that an `insert` action means in this text, by offsets. It never comes before the end of the
 * text, and no line break comes above the still lines. The real driver sends its source to VS Code.
 */
export function theirInsertion(present, { text, at, span, isAnywhere }, stillLines) {
  const least = text.includes('\n') ? present.split('\n', stillLines).join('\n').length + 1 : 0;
  const places = [...present.matchAll(isAnywhere ? /[^\r\n]/g : />/g)]
    .map(({ index }) => index)
    .filter((index) => index >= least);
  const place = places[Math.floor(at * places.length)];
  if (span !== 'line') return { start: place, end: place, text };
  const start = present.lastIndexOf('\n', place) + 1;
  const end = place + present.slice(place).search(/[\r\n]|$/);
  return { start, end, text: present.slice(start, place) + text + present.slice(place, end) };
}

export const ENGINE_STATE = `#{mode: mode(), cursor: [line('.') - 1, charcol('.') - 1],
  active: winnr() - 1, windows: range(1, winnr('$'))->map({_, w -> bufname(winbufnr(w))}),
  buffers: getbufinfo(#{bufloaded: 1})->map({_, b -> #{name: bufname(b.bufnr),
    isModified: b.changed, lines: getbufline(b.bufnr, 1, '$')}})}`.replaceAll('\n', '');
