// `setcellwidths()`
import { cellWidths, widthRules } from '../../core/display';
import { defineFunction } from '../../core/modes';
import * as opt from '../../core/optionTable';
import { type Bytes, codePointCells, toUtf16, type WidthRules } from '../../foundations/text';
import { arg, List, strict, types, type Value } from '../../foundations/values';
import * as errors from './errors';

type Override = WidthRules['overrides'][number];

function overrideFrom(item: Value, index: number): Override {
  if (!(item instanceof List) || item.isNull) throw errors.cellWidthNotList(index);
  const [low, high, cells] = item.items;
  if (typeof low === 'number' && low < 0x80) throw errors.cellWidthTooLow();
  if (typeof low !== 'number' || typeof high !== 'number')
    throw errors.cellWidthNotThreeNumbers(index);
  if (high < low) throw errors.cellWidthBadRange(index);
  if (typeof cells === 'number' && cells !== 1 && cells !== 2)
    throw errors.cellWidthBadWidth(index);
  if (typeof cells !== 'number' || item.items.length > 3)
    throw errors.cellWidthNotThreeNumbers(index);
  return [low, high, cells];
}

export const setcellwidths = defineFunction({
  name: 'setcellwidths',
  params: [strict(arg.list)],
  returns: types.void,
  run([list], editor) {
    const overrides = list.items.map(overrideFrom).sort((a, b) => a[0] - b[0]);
    const overlapping = overrides.find(
      ([low], index) => index > 0 && low <= overrides[index - 1][1],
    );
    if (overlapping) throw errors.cellWidthsOverlap(overlapping[0]);
    const rules = { ...widthRules(editor), overrides };
    const hasWide = (value: Bytes): boolean =>
      [
        ...toUtf16(value).replace(/\\u([\da-f]{4})/gi, (_, code) =>
          String.fromCharCode(parseInt(code, 16)),
        ),
      ].some((char) => codePointCells(char.codePointAt(0) ?? 0, rules) > 1);
    if (hasWide(editor.options.get(opt.listchars))) throw errors.widthsAgainstListchars();
    if (hasWide(editor.options.get(opt.fillchars))) throw errors.widthsAgainstFillchars();
    editor.state.get(cellWidths).overrides = overrides;
  },
});

export const getcellwidths = defineFunction({
  name: 'getcellwidths',
  params: [],
  returns: types.list(types.any),
  run: (_, { state }) =>
    new List(state.get(cellWidths).overrides.map((override) => new List([...override]))),
});
