// `:syntax list` and `:syntax sync`.
import type { Editor, Needs } from '../../../../core/editor';
import { asciiLower, type Bytes } from '../../../../foundations/text';
import { noClusterToList } from '../errors';
import type { Group } from '../groups';
import {
  type Cluster,
  type GroupList,
  isCluster,
  type Item,
  ITEM_FLAGS,
  type ItemPattern,
  type PatternItem,
  type SyncSettings,
} from '../items';
import { groupsOf, syntaxOf } from '../syntax';
import { requireGroup } from './define';

const INDENT = ' '.repeat(19);
const SKIP_FLAGS = ITEM_FLAGS.filter((flag) => flag.startsWith('skip'));

/** The first line starts with the group's name and a sample; the others line up below. */
export function listGroupLines(
  editor: Needs<'messages'>,
  name: Bytes,
  lines: readonly Bytes[],
): void {
  for (const [index, line] of lines.entries()) {
    editor.messages.list(index === 0 ? `${name.padEnd(14)} xxx ${line}` : INDENT + line);
  }
}

const memberNames = (members: GroupList['members']): Bytes[] =>
  members.map((member) => (isCluster(member) ? `@${member.name}` : member.name));

function listText(key: string, list: GroupList | undefined): Bytes {
  if (!list) return '';
  const wildcard = list.wildcard === 'ALL' && list.members.length > 0 ? 'ALLBUT' : list.wildcard;
  return `${key}=${[wildcard ?? [], memberNames(list.members)].flat().join(',')} `;
}

const flagText = (item: Item, names: typeof SKIP_FLAGS): Bytes =>
  names.map((name) => (item.flags[name] ? `${name} ` : '')).join('');

function linksText(item: Item): Bytes {
  const next = item.next
    ? `${item.containedIn || item.contains ? ' ' : ''}${listText('nextgroup', item.next)} ${flagText(item, SKIP_FLAGS)}`
    : '';
  return listText('contains', item.contains) + listText('containedin', item.containedIn) + next;
}

function patternText({ pattern: { source }, offsets, leadingContext }: ItemPattern): Bytes {
  const delimiter = [...'/+=-#@"|\'^&'].find((char) => !source.includes(char)) ?? '/';
  const parts = (['ms', 'me', 'hs', 'he', 'rs', 're'] as const).flatMap((name) => {
    const offset = offsets[name];
    return offset ? `${name}=${offset.from}${offset.by > 0 ? '+' : ''}${offset.by || ''}` : [];
  });
  if (leadingContext > 0) parts.push(`lc=${leadingContext}`);
  return `${delimiter}${source}${delimiter}${parts.join(',')} `;
}

function itemText(item: PatternItem): Bytes {
  let matchGroup: Group | undefined;
  const part = (key: string, pattern: ItemPattern): Bytes => {
    const change =
      pattern.matchGroup === matchGroup ? '' : `matchgroup=${pattern.matchGroup?.name ?? 'NONE'} `;
    matchGroup = pattern.matchGroup;
    return change + key + patternText(pattern);
  };
  const patterns = [
    ...item.starts.map((start) => part(item.kind === 'match' ? 'match ' : 'start=', start)),
    item.skip ? part('skip=', item.skip) : '',
    ...item.ends.map((end) => part('end=', end)),
  ];
  const flags = flagText(
    item,
    ITEM_FLAGS.filter((flag) => !SKIP_FLAGS.includes(flag)),
  );
  return `${patterns.join('')} ${flags}${linksText(item)}${item.sync ? `${item.sync} ` : ''}`;
}

function keywordLines(editor: Editor, group: Group): Bytes[] {
  const byOptions = new Map<Bytes, Bytes[]>();
  for (const table of syntaxOf(editor).definitions.keywords) {
    for (const [word, keywords] of table) {
      for (const keyword of keywords.filter((each) => each.group === group)) {
        const options = flagText(keyword, ['contained']) + linksText(keyword);
        byOptions.set(options, [...(byOptions.get(options) ?? []), word]);
      }
    }
  }
  return [...byOptions].map(([options, words]) => options + words.join(' '));
}

function listGroup(editor: Editor, group: Group, isSync: boolean, isNamed: boolean): void {
  const { items } = syntaxOf(editor).definitions;
  const own = items.filter((item) => item.group === group && (item.sync !== undefined) === isSync);
  const lines = [...(isSync ? [] : keywordLines(editor, group)), ...own.map(itemText)];
  if (group.link && (lines.length > 0 || isNamed)) lines.push(`links to ${group.link.name}`);
  listGroupLines(editor, group.name, lines);
}

function listCluster(editor: Needs<'messages'>, cluster: Cluster): void {
  const isEmpty = !cluster.wildcard && cluster.members.length === 0;
  const contents = isEmpty ? 'cluster=NONE' : listText('cluster', cluster);
  editor.messages.list(`${cluster.name.padEnd(14)} ${contents}`);
}

function listAll(editor: Editor, isSync: boolean): void {
  for (const group of groupsOf(editor).all) listGroup(editor, group, isSync, false);
  for (const cluster of syntaxOf(editor).definitions.clusters.values())
    listCluster(editor, cluster);
}

export function listItems(editor: Editor, names: readonly Bytes[]): void {
  const { definitions } = syntaxOf(editor);
  if (definitions.isEmpty && definitions.clusters.size === 0)
    return editor.messages.show('No Syntax items defined for this buffer');
  editor.messages.list('--- Syntax items ---');
  if (names.length === 0) listAll(editor, false);
  for (const name of names) {
    const cluster = definitions.clusters.get(asciiLower(name.slice(1)));
    if (name[0] !== '@') listGroup(editor, requireGroup(editor, name), false, true);
    else if (cluster) listCluster(editor, cluster);
    else throw noClusterToList(name);
  }
}

function reachText({ fromStart, minLines, maxLines, lineBreaks }: SyncSettings): Bytes {
  const limits = [minLines && `minimal ${minLines}`, maxLines && `maximal ${maxLines}`].filter(
    Boolean,
  );
  const reach = fromStart
    ? '; from the first line'
    : limits.length > 0
      ? `; ${limits.join(', ')} lines before top line`
      : '';
  return reach + (lineBreaks ? `; match ${lineBreaks} line breaks` : '');
}

export function listSync(editor: Editor): void {
  const { messages } = editor;
  const { sync, items, isEmpty } = syntaxOf(editor).definitions;
  if (isEmpty) return messages.show('No Syntax items defined for this buffer');
  if (sync.comment) return messages.list(`syncing on C-style comments${reachText(sync)}`);
  if (!items.some((item) => item.sync !== undefined)) {
    const start = sync.fromStart ? 'at the first line' : `${sync.minLines} lines before top line`;
    const breaks = reachText({ lineBreaks: sync.lineBreaks });
    return messages.list(
      sync.fromStart || sync.minLines ? `syncing starts ${start}${breaks}` : 'no syncing',
    );
  }
  messages.list('--- Syntax sync items ---');
  if (reachText(sync)) messages.list(`syncing on items${reachText(sync)}`);
  listAll(editor, true);
}
