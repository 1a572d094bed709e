// Vim's own ways to indent: for C and for Lisp.
import { invalidLineNumber } from '../../base/errors/common';
import { lineArgument } from '../../editor/positions';
import { cIndent } from '../../services/cIndent/cIndent';
import { builtinIndenters } from '../../services/indenting/indenters';
import { lispIndent } from '../../services/indenting/lispIndent';
import { arg } from '../../value/params';
import { types } from '../../value/type';
import { defineFunction, defineSetUp } from '../declare';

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
