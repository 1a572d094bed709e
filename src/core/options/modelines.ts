// `:help modeline`
import { VimError } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import { type Editor, Lock, pseudoOrigin, secureMode } from '../editor';
import * as opt from '../optionTable';
import { applySettings } from './setCommand';

const VERSION = 902;
const MARKER =
  /(?:(?<=[ \t])ex|(?<=^|[ \t])(?:vi|vim([<=>]?\d+)?|Vim([<=>]?\d+)?(?=:[ \t]*set))):/g;

const inModeline = new Lock();

function fitsVersion(condition: Bytes | undefined): boolean {
  if (condition === undefined) return true;
  const version = Number(condition.replace(/^\D/, ''));
  const verdicts: Record<string, boolean> = {
    '<': VERSION < version,
    '=': VERSION === version,
    '>': VERSION > version,
  };
  return verdicts[condition[0]] ?? VERSION >= version;
}

/** The arguments for `:set` that a line holds. */
function modelineSettings(line: Bytes): Bytes[] {
  const marker = [...line.matchAll(MARKER)].find((match) => fitsVersion(match[1] ?? match[2]));
  if (!marker) return [];
  const parts = line.slice(marker.index + marker[0].length).split(/(?<!\\):/);
  const settings: Bytes[] = [];
  for (const [index, part] of parts.entries()) {
    const [, set, text] = /^[ \t]*(set? )?([^]*)$/.exec(
      part.replaceAll('\\:', ':'),
    ) as RegExpExecArray;
    // The form with "set" needs its closing colon, and ends there.
    if (set && index === parts.length - 1) break;
    if (text !== '') settings.push(text);
    if (set) break;
  }
  return settings;
}

function applyLine(editor: Editor, number: number, modeline: 'all' | 'window'): void {
  const line = editor.layout.currentBuffer.line(number);
  for (const text of line.includes(':') ? modelineSettings(line) : []) {
    editor.evaluator.withOrigin(pseudoOrigin('modeline', number), () =>
      secureMode.during(editor, () => applySettings(editor, text, { reach: 'local', modeline })),
    );
  }
}

/** Applies the current buffer's modelines. The first error ends it. */
export function applyModelines(editor: Editor, which: 'all' | 'window' = 'all'): void {
  const buffer = editor.layout.currentBuffer;
  if (!buffer.options.get(opt.modeline) || inModeline.isHeld(editor)) return;
  const count = Math.min(editor.options.get(opt.modelines), buffer.lineCount);
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  for (let line = buffer.lineCount; line > Math.max(count, buffer.lineCount - count); line--)
    numbers.push(line);
  try {
    inModeline.during(editor, () => {
      for (const number of numbers)
        if (buffer.options.get(opt.modeline)) applyLine(editor, number, which);
    });
  } catch (error) {
    if (!(error instanceof VimError)) throw error;
    editor.messages.report(error);
  }
}
