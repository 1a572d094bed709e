// `:retab`
import type { Needs } from '../../../core/editor';
import {
  parseTabStops,
  spaces,
  tabsBetween,
  type TabStops,
  tabStopsOf,
  type TextBuffer,
} from '../../../core/model';
import { defineCommand } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { moveToLine, noteChange, wantedColumn } from '../../../core/places';
import { Ruler } from '../../../core/screen';
import { Interrupted } from '../../../foundations/basics';
import { invalidArgumentText, mustBePositive, textTooLong } from '../../../foundations/errors';
import { type Bytes, MAX_COL } from '../../../foundations/text';
import { upToBar } from '../../../script/parser';

const WIDEST_TAB = 9999;

/** The new tab stops as they were typed; empty to keep the old ones. */
function checkedWidths(widths: Bytes): Bytes {
  if (widths === '' || widths === '0') return '';
  for (const width of widths.split(',')) {
    if (/^(?:-\d|0+$)/.test(width)) throw mustBePositive();
    if (!/^\d+$/.test(width) || Number(width) > WIDEST_TAB) throw invalidArgumentText(widths);
  }
  return widths;
}

/** Outside `:try` this ends a loop too, which could only fail again. */
function giveUp({ messages }: Needs<'messages'>): never {
  messages.report(textTooLong());
  throw new Interrupted();
}

function retabbed(
  editor: Needs<'layout' | 'messages'>,
  text: Bytes,
  runs: RegExp,
  stops: TabStops,
  spacesToo: boolean,
): Bytes {
  const buffer = editor.layout.currentBuffer;
  const ruler = new Ruler(buffer);
  const expands = buffer.options.get(opt.expandtab);
  let [column, measured] = [0, 0];
  return text.replace(runs, (white: Bytes, at: number) => {
    const from = ruler.advance(text.slice(measured, at), undefined, column);
    column = ruler.advance(white, undefined, from);
    measured = at + white.length;
    if (column >= MAX_COL) giveUp(editor);
    const made = expands ? spaces(column - from) : tabsBetween(stops, from, column);
    const isWanted = white.includes('\t') || (spacesToo && made.length < white.length);
    return isWanted ? made : white;
  });
}

function keepTabStops({ options }: TextBuffer, widths: Bytes): void {
  if (widths.includes(',') || options.get(opt.vartabstop) !== '')
    options.set(opt.vartabstop, widths);
  else options.set(opt.tabstop, Number(widths));
}

export const retab = defineCommand({
  name: 'ret[ab]',
  range: 'lines',
  defaultsToAll: true,
  bang: true,
  argument: upToBar,
  changesText: true,
  complete: 'retab',
  allowedIn: ['cmdwin', 'textlock'],
  run({ lines, bang, argument }, editor) {
    const window = editor.layout.currentWindow;
    const { buffer } = window;
    const [prefix] = /^-indentonly(?:[ \t]+|$)|/.exec(argument) as RegExpExecArray;
    const widths = checkedWidths(argument.slice(prefix.length));
    const stops = widths === '' ? tabStopsOf(buffer) : parseTabStops(widths);
    // A lone space stays what it is.
    const runs = prefix === '' ? /[ \t]{2,}|\t/g : /^[ \t]+/g;
    const touched: number[] = [];
    const wanted = window.wantedColumn;
    if (window.formerWantedColumn === undefined) wantedColumn(editor);
    for (let line = lines.first; line <= lines.last; line++) {
      editor.host.interrupt.check();
      const text = buffer.line(line);
      const result = bang || text.includes('\t') ? retabbed(editor, text, runs, stops, bang) : text;
      // Vim rewrites every run that holds a tab, even if it comes out the same.
      if (result === text && !text.match(runs)?.some((white) => white.includes('\t'))) continue;
      buffer.setLine(line, result);
      touched.push(line);
    }
    if (touched.length > 0) noteChange(editor, buffer, { line: touched[0], col: 0 });
    if (widths !== '') keepTabStops(buffer, widths);
    moveToLine(editor, window.cursor.line);
    window.wantedColumn = wanted;
  },
});
