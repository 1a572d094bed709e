import { mustBePositive } from '../../../foundations/errors';
import { type VimError } from '../../../foundations/basics';
import { invalidArgument, invalidArgumentText } from '../../../foundations/errors';
import { type Bytes } from '../../../foundations/text';
import { between, oneOf } from '../checks';
import { booleanOption, numberOption, stringOption } from '../option';

function checkStops(value: Bytes): { error: VimError } | undefined {
  if (/^(0|[1-9]\d{0,3}(,[1-9]\d{0,3})*)?$/.test(value)) return undefined;
  return { error: /^(\d+,)+$/.test(value) ? invalidArgumentText(value) : invalidArgument() };
}

export const autoindent = booleanOption({
  name: 'autoindent',
  short: 'ai',
  scope: 'buffer',
  initial: false,
});
export const cindent = booleanOption({
  name: 'cindent',
  short: 'cin',
  scope: 'buffer',
  initial: false,
  followsCompatible: true,
});
export const cinkeys = stringOption({
  name: 'cinkeys',
  short: 'cink',
  scope: 'buffer',
  initial: '0{,0},0),0],:,0#,!^F,o,O,e',
  list: 'commas',
});
export const cinoptions = stringOption({
  name: 'cinoptions',
  short: 'cino',
  scope: 'buffer',
  initial: '',
  list: 'commas',
});
export const cinscopedecls = stringOption({
  name: 'cinscopedecls',
  short: 'cinsd',
  scope: 'buffer',
  initial: 'public,protected,private',
  list: 'commas',
});
export const cinwords = stringOption({
  name: 'cinwords',
  short: 'cinw',
  scope: 'buffer',
  initial: 'if,else,while,do,for,switch',
  list: 'commas',
});
export const copyindent = booleanOption({
  name: 'copyindent',
  short: 'ci',
  scope: 'buffer',
  initial: false,
  followsCompatible: true,
});
export const expandtab = booleanOption({
  name: 'expandtab',
  short: 'et',
  scope: 'buffer',
  initial: false,
  followsCompatible: true,
});
export const indentexpr = stringOption({
  name: 'indentexpr',
  short: 'inde',
  scope: 'buffer',
  initial: '',
  holds: 'expression',
  trust: 'expression',
});
export const indentkeys = stringOption({
  name: 'indentkeys',
  short: 'indk',
  scope: 'buffer',
  initial: '0{,0},0),0],:,0#,!^F,o,O,e',
  list: 'commas',
});
export const lisp = booleanOption({ name: 'lisp', scope: 'buffer', initial: false });
export const lispoptions = stringOption({
  name: 'lispoptions',
  short: 'lop',
  scope: 'buffer',
  initial: '',
  ...oneOf('expr:0 expr:1 ?'),
});

const LISP_WORDS = `defun define defmacro set! lambda if case let flet let* letrec do do*
  define-syntax let-syntax letrec-syntax destructuring-bind defpackage
  defparameter defstruct deftype defvar do-all-symbols do-external-symbols
  do-symbols dolist dotimes ecase etypecase eval-when labels macrolet
  multiple-value-bind multiple-value-call multiple-value-prog1
  multiple-value-setq prog1 progv typecase unless unwind-protect when
  with-input-from-string with-open-file with-open-stream with-output-to-string
  with-package-iterator define-condition handler-bind handler-case restart-bind
  restart-case with-simple-restart store-value use-value muffle-warning abort
  continue with-slots with-slots* with-accessors with-accessors* defclass
  defmethod print-unreadable-object`;

export const lispwords = stringOption({
  name: 'lispwords',
  short: 'lw',
  scope: 'global-buffer',
  initial: LISP_WORDS.split(/\s+/).join(','),
  list: 'commas',
});
export const preserveindent = booleanOption({
  name: 'preserveindent',
  short: 'pi',
  scope: 'buffer',
  initial: false,
  followsCompatible: true,
});
export const shiftround = booleanOption({
  name: 'shiftround',
  short: 'sr',
  scope: 'global',
  initial: false,
  followsCompatible: true,
});
export const shiftwidth = numberOption({
  name: 'shiftwidth',
  short: 'sw',
  scope: 'buffer',
  initial: 8,
  // A negative width leaves that of the first tab.
  check(width, others) {
    if (width >= 0) return undefined;
    return {
      error: mustBePositive(),
      use: parseInt(others.get(vartabstop)) || others.get(tabstop),
    };
  },
});
export const smartindent = booleanOption({
  name: 'smartindent',
  short: 'si',
  scope: 'buffer',
  initial: false,
  followsCompatible: true,
});
export const smarttab = booleanOption({
  name: 'smarttab',
  short: 'sta',
  scope: 'global',
  initial: false,
  followsCompatible: true,
});
export const softtabstop = numberOption({
  name: 'softtabstop',
  short: 'sts',
  scope: 'buffer',
  initial: 0,
  followsCompatible: true,
});
export const tabstop = numberOption({
  name: 'tabstop',
  short: 'ts',
  scope: 'buffer',
  initial: 8,
  ...between(1, 9999, 8),
});
export const varsofttabstop = stringOption({
  name: 'varsofttabstop',
  short: 'vsts',
  scope: 'buffer',
  initial: '',
  check: checkStops,
  list: 'repeats',
});
export const vartabstop = stringOption({
  name: 'vartabstop',
  short: 'vts',
  scope: 'buffer',
  initial: '',
  check: checkStops,
  list: 'repeats',
});
