// How text that cannot be shown as it is gets shown: `^A`, `<80>`, `<200b>`.
import { type Bytes, codePointAt, splitCodePoints } from '../../foundations/text';
import type { Needs } from '../editor';
import * as opt from '../optionTable';
import { charClassesOf } from './charClasses';

const NEWLINE = 10;

/** What `strtrans()` gives. */
export function printable(editor: Needs<'options'>, text: Bytes): Bytes {
  if (!/[^ -~]/.test(text)) return text;
  const classes = charClassesOf(editor);
  const isAllHex = editor.options.get(opt.display).includes('uhex');
  const show = (point: Bytes): Bytes => {
    const stored = codePointAt(point, 0);
    const isInvalid = stored >= 0x80 && point.length === 1;
    if (!isInvalid && classes.isPrintable(stored)) return point;
    const code = stored === NEWLINE ? 0 : stored;
    if (code < 0x80 && !isAllHex) return `^${String.fromCharCode(code ^ 0x40)}`;
    return `<${code.toString(16).padStart(code < 0x100 ? 2 : 4, '0')}>`;
  };
  return splitCodePoints(text).map(show).join('');
}
