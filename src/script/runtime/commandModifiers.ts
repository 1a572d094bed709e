import { type CommandModifiers, type Editor, NO_MODIFIERS } from '../../core/editor';
import * as opt from '../../core/optionTable';
import { compilePattern } from '../../core/patterns';
import { invalidRange } from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import type { ModifierSyntax, SplitModifier } from '../parser';
import { addressSpace, resolveRange } from './ranges';

const SPLITS: Readonly<Record<string, SplitModifier | undefined>> = {
  aboveleft: 'aboveleft',
  leftabove: 'aboveleft',
  belowright: 'belowright',
  rightbelow: 'belowright',
  topleft: 'topleft',
  botright: 'botright',
};

function tabPosition(editor: Editor, { range }: NonNullable<ModifierSyntax['tab']>): number {
  const { current, last } = addressSpace(editor, 'tabs');
  const position = range ? resolveRange(editor, range, 'tabs').last : current;
  if (position < 0 || position > last) throw invalidRange();
  return position;
}

function resolveModifiers(editor: Editor, syntax: ModifierSyntax): CommandModifiers {
  const { words, silent, verbose, tab, filter } = syntax;
  const modifiers: Record<string, unknown> = { ...NO_MODIFIERS, silent, verbose };
  for (const word of words) {
    if (SPLITS[word]) modifiers.split = SPLITS[word];
    modifiers[SPLITS[word] ?? word] = true;
  }
  if (tab) modifiers.tab = tabPosition(editor, tab);
  if (filter) {
    const pattern = compilePattern(editor, filter.pattern, false);
    modifiers.filter = (text: Bytes) => pattern.test(text) !== filter.isInverted;
  }
  return modifiers;
}

/** Runs `work` with the modifiers in force. To be silenced, an error must be reported inside it. */
export function withModifiers<T>(editor: Editor, syntax: ModifierSyntax, work: () => T): T {
  const { command, messages, options } = editor;
  const modifiers = resolveModifiers(editor, syntax);
  const { silence, errorSilence } = messages;
  const before = command.modifiers;
  const verbose = options.get(opt.verbose);
  const ignoredEvents = options.get(opt.eventignore);
  command.modifiers = modifiers;
  if (modifiers.silent) messages.silence++;
  if (modifiers.silent === 'silent!') messages.errorSilence++;
  if (modifiers.unsilent) messages.silence = 0;
  if (modifiers.sandbox) command.sandboxDepth++;
  if (modifiers.verbose !== undefined) options.set(opt.verbose, modifiers.verbose);
  if (modifiers.noautocmd) options.set(opt.eventignore, 'all');
  try {
    return work();
  } finally {
    command.modifiers = before;
    if (modifiers.silent || modifiers.unsilent) {
      // An error that was shown has ended the silence around this command too.
      if (modifiers.unsilent || messages.silence > silence) messages.silence = silence;
      messages.errorSilence = errorSilence;
    }
    if (modifiers.sandbox) command.sandboxDepth--;
    if (modifiers.verbose !== undefined) options.set(opt.verbose, verbose);
    if (modifiers.noautocmd) options.set(opt.eventignore, ignoredEvents);
  }
}
