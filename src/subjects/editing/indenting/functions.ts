// Vim's own ways to indent: for C and for Lisp.
import { defineFunction, defineSetUp } from '../../../core/modes';
import { lineArgument } from '../../../core/places';
import { invalidLineNumber } from '../../../foundations/errors';
import { arg, types } from '../../../foundations/values';
import { cIndent } from './c/cIndent';
import { builtinIndenters } from './indenters';
import { lispIndent } from './lispIndent';

export const indenters = defineSetUp(({ state }) =>
  state.set(builtinIndenters, { c: cIndent, lisp: lispIndent }),
);

export const indentFunctions = Object.entries({ cindent: cIndent, lispindent: lispIndent }).map(
  ([name, indenter]) =>
    defineFunction({
      name,
      params: [arg.line],
      returns: types.number,
      onError: -1,
      run([which], editor) {
        const line = lineArgument(editor, which);
        if (line >= 1 && line <= editor.layout.currentBuffer.lineCount)
          return indenter(editor, line);
        if (name === 'lispindent' && editor.evaluator.origin.isVim9) throw invalidLineNumber(line);
        return -1;
      },
    }),
);
