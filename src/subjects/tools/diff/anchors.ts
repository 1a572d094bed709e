// Lines that are to stand side by side whatever their text; see `:help diff-anchors`.
import { withWindow } from '../../../core/buffers';
import type { Editor } from '../../../core/editor';
import { Window } from '../../../core/model';
import { defineSetUp } from '../../../core/modes';
import { checkOption } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { searchMemory } from '../../../core/patterns';
import { followedBy, VimError } from '../../../foundations/basics';
import { invalidArgument, invalidRange, patternNotFound } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { parseAddress } from '../../../script/parser';
import { readAddress } from '../../../script/runtime';
import { diffAnchors } from './comparison';
import * as errors from './errors';

const MOST_ANCHORS = 20;

function addressesIn(text: Bytes): Bytes[] {
  const addresses: Bytes[] = [];
  for (let at = 0; at < text.length; at++) {
    const { end } = parseAddress(text, at);
    if (end === at || (end < text.length && text[end] !== ',')) throw invalidArgument();
    addresses.push(text.slice(at, (at = end)));
  }
  if (addresses.length > MOST_ANCHORS) throw errors.tooManyAnchors(MOST_ANCHORS);
  return addresses;
}

function anchorLines(editor: Editor, window: Window): number[] {
  const { buffer } = window;
  const memory = searchMemory(editor).snapshot();
  const lineOf = (address: Bytes): number => {
    const { line = 0 } = editor.messages.silently(() => readAddress(editor, address));
    if (line < 1 || line > buffer.lineCount + 1) throw invalidRange();
    return line;
  };
  try {
    const addresses = addressesIn(buffer.options.get(opt.diffanchors));
    return withWindow(editor, window, () => addresses.map(lineOf)).sort((a, b) => a - b);
  } catch (error) {
    if (!(error instanceof VimError)) throw error;
    const isFailedSearch = error.code === patternNotFound('').code;
    throw isFailedSearch ? errors.anchorsNotFound() : followedBy(error, errors.anchorsNotFound());
  } finally {
    searchMemory(editor).restore(memory);
  }
}

export const anchoring = defineSetUp((editor) => {
  editor.state.get(diffAnchors).linesIn = (window) => anchorLines(editor, window);
  checkOption(editor, opt.diffanchors, ({ value }) => void addressesIn(value));
});
