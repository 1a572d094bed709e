import type { Bytes } from '../../foundations/text';
import type { Editor } from '../editor';
import * as opt from '../optionTable';
import { splitCommas } from '../optionTable';
import { glob } from './glob';
import { pathSyntax } from './pathSyntax';

export interface RuntimeSearch {
  /** Every match, not only the first. */
  readonly all?: boolean;
  /** The directories to look in. The default is the value of 'runtimepath'. */
  readonly path?: Bytes;
  readonly only?: 'files' | 'directories';
}

/** Finds files such as `autoload/name.vim`. `names` may hold wildcards and several names. */
export function findInRuntime(editor: Editor, names: Bytes, search: RuntimeSearch = {}): Bytes[] {
  const { all, path = editor.options.get(opt.runtimepath), only = 'files' } = search;
  const syntax = pathSyntax(editor);
  const patterns = names.match(/(?:\\.|[^ \t])+/g) ?? [];
  const found: Bytes[] = [];
  for (const directory of splitCommas(path)) {
    for (const pattern of patterns) {
      const whole = syntax.withEndSeparator(directory) + pattern;
      found.push(...glob(editor, whole, { keepsAll: true, only }));
      if (!all && found.length > 0) return [found[0]];
    }
  }
  return found;
}
