// Lines that are to stand side by side whatever their text; see `:help diff-anchors`.
import type { Bytes } from '../../base/bytes';
import { VimError } from '../../base/error';
import { followedBy } from '../../base/errorSequence';
import { invalidArgument, invalidRange, patternNotFound } from '../../base/errors/common';
import * as errors from '../../base/errors/diff';
import type { Editor } from '../../editor/editor';
import { checkOption } from '../../editor/options/hooks';
import { searchMemory } from '../../editor/search/memory';
import { withWindow } from '../../editor/windows/borrow';
import { Window } from '../../model/window';
import * as opt from '../../options/all';
import { parseAddress } from '../../parse/range';
import { readAddress } from '../../script/ranges';
import { diffAnchors } from '../../services/diff/comparison';
import { defineSetUp } from '../declare';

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
