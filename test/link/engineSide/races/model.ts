// A document in the simulated window, and its file. Places are offsets in its text, which has LF.

export function pointAt(text, offset) {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length - 1, character: lines.at(-1).length };
}

export function offsetAt(text, { line, character }) {
  const lines = text.split('\n');
  if (line >= lines.length) return text.length;
  const before = lines.slice(0, line).reduce((sum, each) => sum + each.length + 1, 0);
  return before + Math.min(character, lines[line].length);
}

/** The edit that turns one text into another, without what both ends share. */
export function between(old, text) {
  let [start, end] = [0, old.length];
  const growth = text.length - old.length;
  while (start < end && old[start] === text[start]) start++;
  while (end > start && end + growth > start && old[end - 1] === text[end + growth - 1]) end--;
  return { start, end, text: text.slice(start, end + growth) };
}

/** As VS Code moves a cursor: in replaced text it keeps its distance from the start. */
export function across(offset, { start, end, text }) {
  if (offset < start) return offset;
  return offset < end ? Math.min(offset, start + text.length) : offset + text.length - end + start;
}

export class Model {
  version = 1;
  isDirty = false;
  /** Each entry has the text and the state to go back to, and maybe the other `models` of its edit. */
  stacks = { undo: [], redo: [] };
  /** Equal again once undo has gone back to the text that was saved. */
  state = {};
  savedState = this.state;
  saving = Promise.resolve();

  constructor(name, stored) {
    this.name = name;
    this.uri = `file:///work/${name}`;
    this.usesCrLf = stored.includes('\r');
    this.file = { stored, modifiedMs: 1 };
    this.text = this.storedText;
  }

  get storedText() {
    return this.file.stored.replaceAll('\r', '');
  }

  withLineEnds(text) {
    return this.usesCrLf ? text.replaceAll('\n', '\r\n') : text;
  }

  write(text) {
    this.file = { stored: this.withLineEnds(text), modifiedMs: this.file.modifiedMs + 1 };
  }
}
