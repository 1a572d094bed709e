// What to say of the word under the pointer.
import { EVENTS } from '../../core/editor';
import { findOption } from '../../core/optionTable';
import { typeName, typeOfValue } from '../../foundations/values';
import type { Explanation } from '../../link/protocol';
import type { Inquiry } from './inquiry';
import { signatureOf } from './vocabulary';

interface Builtin {
  readonly code: string;
  /** Its help tag. */
  readonly tag: string;
  readonly note?: string;
  readonly noEffect?: string;
}

const SCOPES = {
  global: 'global',
  buffer: 'local to a buffer',
  window: 'local to a window',
  'global-buffer': 'global, or local to a buffer',
  'global-window': 'global, or local to a window',
};

function option(word: string): Builtin | undefined {
  const name = word.replace(/^&(?:[lg]:)?/, '');
  const found = findOption(name) ?? findOption(name.replace(/^(?:no|inv)/, ''));
  if (!found) return undefined;
  const { type, initial, short, scope, noEffect } = found;
  const code =
    type === 'boolean' ? `set ${initial ? '' : 'no'}${found.name}` : `set ${found.name}=${initial}`;
  const note = `A ${type} option${short ? ` ('${short}')` : ''}, ${SCOPES[scope]}. This is its default.`;
  return { code, tag: `'${found.name}'`, note, noEffect };
}

function builtin(inquiry: Inquiry): Builtin | undefined {
  const { word, before, after, vocabulary } = inquiry;
  if (word[0] === '&' || (inquiry.isInSet && /\s$/.test(before))) return option(word);
  const value = word.startsWith('v:') ? vocabulary.vimVariables.get(word.slice(2)) : undefined;
  if (value !== undefined) return { code: `${word}: ${typeName(typeOfValue(value))}`, tag: word };
  const isCalled = after[0] === '(' && !/^(?:if|elseif|while|return)$/.test(word);
  const declaration = isCalled ? vocabulary.functions.get(word) : undefined;
  if (declaration)
    return { code: signatureOf(declaration), tag: `${word}()`, noEffect: declaration.noEffect };
  const command = inquiry.isAtCommand ? vocabulary.commands.find(word) : undefined;
  if (command)
    return {
      code: `:${command.name}`,
      tag: `:${command.name}`,
      noEffect: command.grammar.noEffect,
    };
  return EVENTS.some((event) => event === word)
    ? { code: word, tag: word, note: 'An event.' }
    : undefined;
}

export function explain(inquiry: Inquiry): Explanation | undefined {
  const { range, word } = inquiry;
  if (word === '' || inquiry.isInProse) return undefined;
  const own = inquiry.qualifiers.length === 0 ? builtin(inquiry) : undefined;
  const found = own && inquiry.after[0] === '(' ? undefined : inquiry.find();
  if (found && !inquiry.isInSet) {
    const comment = found.file.commentOf(found.item);
    return { range, code: found.file.declarationOf(found.item), notes: comment ? [comment] : [] };
  }
  if (!own) return undefined;
  const notes = [own.note, own.noEffect && `No effect in VS Code: ${own.noEffect}`].filter(
    (note) => note !== undefined,
  );
  return { range, code: own.code, notes, help: inquiry.library.help(own.tag, inquiry.document) };
}
