import type { Editor } from '../../../../core/editor';
import { defineFunction } from '../../../../core/modes';
import * as opt from '../../../../core/optionTable';
import { dictRequired } from '../../../../foundations/errors';
import { asciiLower, type Bytes } from '../../../../foundations/text';
import {
  arg,
  Dict,
  isTrue,
  List,
  optional,
  strict,
  toText,
  types,
} from '../../../../foundations/values';
import type { Group } from '../groups';
import { groupsOf } from '../syntax';
import { ATTRIBUTES } from './colours';
import { HIGHLIGHT_KEYS, linkGroup, loadColourNames, setGroup } from './highlight';

const isAttributeKey = (key: string): boolean => /^(term|cterm|gui)$/.test(key);

export const hlID = defineFunction({
  name: 'hlID',
  aliases: ['highlightID'],
  params: [arg.string],
  returns: types.number,
  run: ([name], context) => groupsOf(context).find(name)?.id ?? 0,
});

export const hlexists = defineFunction({
  name: 'hlexists',
  aliases: ['highlight_exists'],
  params: [arg.string],
  returns: types.numberBool,
  run: ([name], context) => Number(groupsOf(context).find(name) !== undefined),
});

export const synIDtrans = defineFunction({
  name: 'synIDtrans',
  params: [arg.number],
  returns: types.number,
  run([id], context) {
    const group = groupsOf(context).withId(id);
    return group ? groupsOf(context).resolve(group).id : 0;
  },
});

function colourOf(context: Editor, { settings }: Group, mode: string, what: Bytes): Bytes {
  const side = what.slice(0, 2);
  const value = settings.get(mode + side) ?? '';
  if (mode !== 'gui' || !what.endsWith('#') || value[0] === '#') return value;
  if (value !== '') loadColourNames(context);
  const names = context.vimVariables.get('colornames');
  return toText((names instanceof Dict && names.get(asciiLower(value))) || value);
}

export const synIDattr = defineFunction({
  name: 'synIDattr',
  params: [arg.number, arg.string, optional(arg.string)],
  returns: types.string,
  run([id, asked, given], context) {
    const group = groupsOf(context).withId(id);
    const what = asciiLower(asked);
    if (!group || what === '') return '';
    const usual = context.options.get(opt.termguicolors) ? 'gui' : 'cterm';
    const mode =
      ['term', 'cterm', 'gui'].find((each) => each[0] === asciiLower(given ?? '')[0]) ?? usual;
    if (/^n(?!o)/.test(what)) return group.name;
    if (/^(fg|bg|sp|ul)/.test(what)) return colourOf(context, group, mode, what);
    if (what.startsWith('fo'))
      return group.settings.get(mode === 'gui' ? 'font' : `${mode}font`) ?? '';
    const attribute = ATTRIBUTES.find((name) => name.startsWith(what.replace(/^inv.*/, 'reverse')));
    return attribute && group.settings.get(mode)?.split(',').includes(attribute) ? '1' : '';
  },
});

function describe(group: Group, source: Group): Dict {
  const dict = Dict.of({ name: group.name, id: group.id });
  for (const [key, value] of source.settings) {
    const names = value.split(',').map((name) => [name, true]);
    dict.set(key, isAttributeKey(key) ? Dict.of(Object.fromEntries(names)) : value);
  }
  if (source.link) dict.set('linksto', source.link.name);
  if (source.link && source.link === source.defaultLink?.to) dict.set('default', true);
  if (dict.size === 2) dict.set('cleared', true);
  return dict;
}

export const hlget = defineFunction({
  name: 'hlget',
  params: [optional(strict(arg.string)), optional(strict(arg.bool))],
  returns: types.list(types.dict(types.any)),
  run([name, resolves], context) {
    const groups = groupsOf(context);
    const wanted = name === undefined ? groups.all : [groups.find(name) ?? []].flat();
    return new List(
      wanted.map((group) => describe(group, resolves ? groups.resolve(group) : group)),
    );
  },
});

function settingsText(item: Dict): Bytes {
  const pairs = HIGHLIGHT_KEYS.flatMap((key) => {
    const value = item.get(key);
    if (value === undefined) return [];
    if (!isAttributeKey(key)) return `${key}='${toText(value)}'`;
    if (!(value instanceof Dict)) throw dictRequired();
    return `${key}=${
      value
        .keys()
        .filter((name) => isTrue(value.get(name) ?? 0))
        .join(',') || 'NONE'
    }`;
  });
  return pairs.join(' ');
}

export const hlset = defineFunction({
  name: 'hlset',
  params: [arg.list],
  returns: types.numberBool,
  onError: -1,
  run([{ items }], context) {
    for (const item of items) {
      if (!(item instanceof Dict)) throw dictRequired();
      const name = toText(item.get('name') ?? '');
      if (name === '') return -1;
      const group = groupsOf(context).ensure(name);
      const isOn = (key: string): boolean => isTrue(item.get(key) ?? 0);
      const [link, settings] = [item.get('linksto'), settingsText(item)];
      if (isOn('cleared')) groupsOf(context).clear(group);
      if (link !== undefined)
        linkGroup(context, group, toText(link), {
          isDefault: isOn('default'),
          force: isOn('force'),
        });
      else if (settings !== '') setGroup(context, group, settings, isOn('default'));
    }
    return 0;
  },
});
