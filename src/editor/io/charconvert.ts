import type { Bytes } from '../../base/bytes';
import * as opt from '../../options/all';
import { isTrue } from '../../value/coerce';
import type { Editor, Needs } from '../editor';
import { attempt } from '../files/paths';
import { removeTree, temporaryName } from '../files/temporary';
import { evaluateOption } from '../options/callbacks';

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
