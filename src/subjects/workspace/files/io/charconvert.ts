import type { Editor, Needs } from '../../../../core/editor';
import { evaluateOption } from '../../../../core/options';
import * as opt from '../../../../core/optionTable';
import { attempt, removeTree, temporaryName } from '../../../../core/system';
import type { Bytes } from '../../../../foundations/text';
import { isTrue } from '../../../../foundations/values';

export const hasConversionScript = (editor: Needs<'options'>): boolean =>
  editor.options.get(opt.charconvert) !== '';

/** Converts with 'charconvert'. Gives `undefined` if that is empty, or fails. */
export function convertWithScript(
  editor: Editor,
  data: Bytes,
  from: Bytes,
  to: Bytes,
): Bytes | undefined {
  if (!hasConversionScript(editor)) return undefined;
  const { files } = editor.host;
  const [input, output] = [temporaryName(editor), temporaryName(editor)];
  const variables = {
    charconvert_from: from,
    charconvert_to: to,
    fname_in: input,
    fname_out: output,
  };
  for (const [name, value] of Object.entries(variables)) editor.vimVariables.set(name, value);
  try {
    return attempt(() => {
      files.write(input, data);
      return isTrue(evaluateOption(editor, opt.charconvert)) ? undefined : files.read(output);
    });
  } finally {
    for (const name of Object.keys(variables)) editor.vimVariables.set(name, '');
    for (const path of [input, output]) removeTree(editor, path);
  }
}
