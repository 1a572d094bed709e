// Turns what was typed as a pattern into a compiled one: an empty one stands for an earlier one.
import { noPreviousPattern, noPreviousSubstitute } from '../../foundations/errors';
import type { Pattern } from '../../foundations/regex';
import type { Bytes } from '../../foundations/text';
import type { Editor, Needs } from '../editor';
import * as opt from '../optionTable';
import { compilePattern, ignoresCase } from './compiling';
import { type PatternSlot, type SavedPattern, searchMemory } from './memory';

export function compileSaved(editor: Editor, { source, magic, smartCase }: SavedPattern): Pattern {
  const ignoreCase = smartCase ? ignoresCase(editor, source) : editor.options.get(opt.ignorecase);
  const flags = editor.options.get(opt.cpoptions);
  const escapes = flags.includes('\\') ? 'none' : flags.includes('l') ? 'few' : 'all';
  return compilePattern(editor, source, ignoreCase, magic, escapes);
}

/** Whether 'magic' is in force, which it always is in Vim9 script. */
export function isMagic(editor: Needs<'evaluator' | 'options'>): boolean {
  return editor.options.get(opt.magic) || editor.evaluator.origin.isVim9;
}

/** The pattern in a slot; by default the one used last. Throws if there is none. */
export function savedPattern(editor: Needs<'state'>, slot?: PatternSlot): SavedPattern {
  const memory = searchMemory(editor);
  const saved = memory[slot ?? memory.lastUsed];
  if (!saved) throw slot === 'substitute' ? noPreviousSubstitute() : noPreviousPattern();
  return saved;
}

/** `source` with the options now in force or, if it is empty, the pattern used last. */
export function typedOrLastPattern(
  editor: Needs<'evaluator' | 'options' | 'state'>,
  source: Bytes,
): SavedPattern {
  return source === '' ? savedPattern(editor) : { source, magic: isMagic(editor), smartCase: true };
}

/** Does nothing under `:keeppatterns`. */
export function rememberPattern(
  editor: Needs<'command' | 'state'>,
  slot: PatternSlot,
  pattern: SavedPattern,
): void {
  if (!editor.command.modifiers.keeppatterns) searchMemory(editor).remember(slot, pattern);
}
