// What the options make of characters: their classes and their widths.
import { defineEngineState } from '../../foundations/basics';
import { CharClasses, USUAL_WIDTHS, type WidthRules } from '../../foundations/text';
import type { Needs } from '../editor';
import type { TextBuffer } from '../model';
import * as opt from '../optionTable';
import { derivedFromOptions } from '../optionTable';

/** Spares the lookup while the options stay as they are. */
let latest: CharClasses | undefined;

const classesIn = derivedFromOptions((options): CharClasses => {
  const keyword = options.get(opt.iskeyword) + (options.get(opt.lisp) ? ',-' : '');
  const ident = options.get(opt.isident);
  const fileName = options.get(opt.isfname);
  const print = options.get(opt.isprint);
  const values = latest?.values;
  const isSame =
    values?.keyword === keyword &&
    values.ident === ident &&
    values.fileName === fileName &&
    values.print === print;
  if (!latest || !isSame) latest = CharClasses.of({ keyword, ident, fileName, print });
  return latest;
});

export const charClassesOf = ({ options }: Pick<TextBuffer, 'options'>): CharClasses =>
  classesIn(options);

/** What `setcellwidths()` was given. */
export const cellWidths = defineEngineState(() => ({ overrides: USUAL_WIDTHS.overrides }));

export function widthRules({ options, state }: Needs<'options' | 'state'>): WidthRules {
  return {
    ambiguousIsWide: options.get(opt.ambiwidth) === 'double',
    emojiIsWide: options.get(opt.emoji),
    overrides: state.get(cellWidths).overrides,
  };
}
