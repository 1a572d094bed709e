// `vim.options`, and the `options` of a buffer or a window.
import { withBuffer, withWindow } from '../../../core/buffers';
import type { Editor } from '../../../core/editor';
import { assignOption, readOption } from '../../../core/options';
import { ALL_OPTIONS, findOption, isGlobalLocal, type Option } from '../../../core/optionTable';
import type { Bytes } from '../../../foundations/text';
import type { Value } from '../../../foundations/values';
import { PythonError } from './errors';
import type { OptionOwner } from './objects';

function belongsTo({ buffer, window }: OptionOwner, option: Option): boolean {
  if (buffer || window) return option.scope.endsWith(buffer ? 'buffer' : 'window');
  return option.scope === 'global' || isGlobalLocal(option);
}

export const optionNames = (owner: OptionOwner): Bytes[] =>
  ALL_OPTIONS.filter((option) => !option.isAbsent && belongsTo(owner, option)).flatMap(
    ({ name, short }) => (short ? [name, short] : name),
  );

function within<T>(
  editor: Editor,
  owner: OptionOwner,
  name: Bytes,
  work: (option: Option, reach: 'local' | 'global') => T,
): T {
  const option = findOption(name);
  if (!option || !belongsTo(owner, option)) throw new PythonError('KeyError', name);
  if (owner.buffer) return withBuffer(editor, owner.buffer, () => work(option, 'local'));
  if (owner.window) return withWindow(editor, owner.window, () => work(option, 'local'));
  return work(option, 'global');
}

export const optionOf = (editor: Editor, owner: OptionOwner, name: Bytes): Value =>
  within(editor, owner, name, (option, reach) => readOption(editor, option, reach));

/** Without a value, a global-local option follows the global value again. */
export function setOptionOf(
  editor: Editor,
  owner: OptionOwner,
  name: Bytes,
  value: Value | undefined,
): void {
  within(editor, owner, name, (option, reach) => {
    if (value !== undefined) return assignOption(editor, name, value, reach);
    if (reach === 'global' || !isGlobalLocal(option))
      throw new PythonError('ValueError', `unable to unset option ${name}`);
    editor.evaluator.execute(`setlocal ${option.name}${option.type === 'string' ? '=' : '<'}`);
  });
}
