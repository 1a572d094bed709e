// Adds what a `:syntax` command defines to the buffer's syntax.
import type { Editor, Needs } from '../../../../core/editor';
import { compilePattern } from '../../../../core/patterns';
import { contains } from '../../../../foundations/regex';
import { asciiLower, type Bytes, foldedCase } from '../../../../foundations/text';
import * as errors from '../errors';
import type { Group } from '../groups';
import type { Cluster, Definitions, GroupList, Item, ItemPattern, Keyword } from '../items';
import { type BufferSyntax, groupsOf, syntaxOf } from '../syntax';
import type { WrittenOptions } from './reader';
import type { RegionPattern, Statement } from './statements';

const WILDCARDS = { ALL: 'ALL', ALLBUT: 'ALL', TOP: 'TOP', CONTAINED: 'CONTAINED' } as const;

export function ensureCluster({ clusters }: Definitions, name: Bytes): Cluster {
  const cluster = clusters.get(asciiLower(name)) ?? { name, members: [], inclusion: 0 };
  clusters.set(asciiLower(name), cluster);
  return cluster;
}

class Definer {
  private readonly syntax: BufferSyntax;
  private readonly definitions: Definitions;

  constructor(private readonly editor: Editor) {
    this.syntax = syntaxOf(editor);
    this.definitions = this.syntax.definitions;
    this.definitions.version++;
  }

  add(statement: Statement): void {
    if (statement.kind === 'keyword') this.addKeywords(statement);
    else if (statement.kind === 'cluster') this.changeCluster(statement);
    else if (statement.kind === 'sync') this.changeSync(statement);
    else this.addItem(statement);
  }

  private group(name: Bytes): Group {
    const groups = groupsOf(this.editor);
    const isNew = !groups.find(name);
    const group = groups.ensure(name);
    if (isNew && /[^\w.-]/.test(name))
      this.editor.messages.warn('W18: Invalid character in group name');
    return group;
  }

  private members(name: Bytes): (Group | Cluster)[] {
    if (name[0] === '@') return [ensureCluster(this.definitions, name.slice(1))];
    if (!/[\\.*^$~[]/.test(name)) return [this.group(name)];
    const pattern = compilePattern(this.editor, `^${name}$`, true);
    const matching = groupsOf(this.editor).all.filter((group) => pattern.test(group.name));
    if (matching.length === 0) throw errors.unknownGroupName(name);
    return matching.reverse();
  }

  private list(names: readonly Bytes[] | undefined, allowsWildcard = false): GroupList | undefined {
    if (!names) return undefined;
    const isWildcard = (name: Bytes): name is keyof typeof WILDCARDS =>
      Object.hasOwn(WILDCARDS, name);
    const found = names.findLast(isWildcard);
    if (found && !allowsWildcard) throw errors.wildcardNotAllowed(found);
    if (found && names.lastIndexOf(found) > 0) throw errors.wildcardNotFirst(found);
    const members = names.slice(found ? 1 : 0).flatMap((name) => this.members(name));
    return {
      wildcard: found && WILDCARDS[found],
      members,
      inclusion: this.definitions.including?.inclusion ?? 0,
    };
  }

  private common(name: Bytes, options: WrittenOptions): Omit<Item, 'kind'> {
    const { including, concealsAll } = this.definitions;
    const contains = this.list(options.contains, true);
    const containedIn = this.list(options.containedin, true);
    const next = this.list(options.nextgroup);
    const group = this.group(name);
    const isIncludedTop = !!including?.cluster && !options.flags.contained;
    if (isIncludedTop && !including?.cluster?.members.includes(group))
      including?.cluster?.members.push(group);
    const { flags } = options;
    flags.contained ||= isIncludedTop;
    flags.conceal ||= concealsAll;
    return {
      group,
      flags,
      contains,
      containedIn,
      next,
      concealChar: options.cchar,
      inclusion: including?.inclusion ?? 0,
      isIncludedTop,
    };
  }

  private addKeywords({ group, options, words }: Extract<Statement, { kind: 'keyword' }>): void {
    this.group(group);
    const keyword: Keyword = { kind: 'keyword', ...this.common(group, options) };
    const { keywords, ignoresCase } = this.definitions;
    const table = keywords[Number(ignoresCase)];
    for (const written of words) {
      const word = ignoresCase ? foldedCase(written) : written;
      table.set(word, [keyword].concat(table.get(word) ?? []));
    }
  }

  private pattern(written: RegionPattern, isRegion: boolean): ItemPattern {
    const { role, source, offsets, leadingContext, excludesLineEnd } = written;
    const pattern = this.syntax.compile(
      source,
      isRegion ? (role === 'start' ? 'define' : 'use') : undefined,
    );
    const endsItem = !isRegion || role === 'end';
    const hasLineEnd =
      source.includes('$') &&
      contains(pattern.tree.root, (node) => node.kind === 'anchor' && node.at === 'lineEnd');
    const matchGroup =
      written.matchGroup === undefined ? undefined : this.group(written.matchGroup);
    return {
      pattern,
      offsets,
      leadingContext,
      matchGroup,
      skipsText: source.includes('\\zs'),
      takesLineEnd: endsItem && hasLineEnd && !excludesLineEnd,
    };
  }

  private addItem({
    kind,
    group,
    options,
    patterns,
    isSync,
  }: Extract<Statement, { patterns: unknown }>): void {
    const { items } = this.definitions;
    const inRole = (wanted: string): ItemPattern[] =>
      patterns
        .filter(({ role }) => role === wanted)
        .map((each) => this.pattern(each, kind === 'region'));
    const target = options.sync?.[1] ?? 'NONE';
    const isRegion = (item: Item): boolean =>
      item.kind === 'region' && item.group === groupsOf(this.editor).find(target);
    if (target !== 'NONE' && !items.some(isRegion)) throw errors.noRegionItem(target);
    const [starts, skip, ends] = [inRole('start'), inRole('skip').at(0), inRole('end')];
    const sync = isSync ? (options.sync?.join(' ') ?? '') : undefined;
    items.push({ kind, starts, skip, ends, sync, ...this.common(group, options) });
  }

  private changeCluster({ name, changes }: Extract<Statement, { kind: 'cluster' }>): void {
    const cluster = ensureCluster(this.definitions, name);
    for (const [how, names] of changes) {
      const { members: named, wildcard, inclusion } = this.list(names, true) as GroupList;
      if (how === 'contains') Object.assign(cluster, { wildcard, inclusion });
      const kept =
        how === 'contains' ? [] : cluster.members.filter((member) => !named.includes(member));
      cluster.members = how === 'remove' ? kept : [...kept, ...named];
    }
  }

  private changeSync({ settings, clears, item }: Extract<Statement, { kind: 'sync' }>): void {
    const { definitions } = this;
    if (settings.continuation !== undefined && definitions.sync.continuation !== undefined)
      throw errors.continuationTwice();
    if (settings.minLines !== undefined) definitions.sync.fromStart = false;
    Object.assign(definitions.sync, settings);
    if (item) this.add(item);
    if (!clears) return;
    if (clears.length === 0) definitions.sync = {};
    const groups = clears.map((name) => requireGroup(this.editor, name));
    const isCleared = (group: Group): boolean => clears.length === 0 || groups.includes(group);
    definitions.items = definitions.items.filter(
      ({ sync, group }) => sync === undefined || !isCleared(group),
    );
  }
}

export function requireGroup(editor: Needs<'state'>, name: Bytes): Group {
  const group = groupsOf(editor).find(name);
  if (!group) throw errors.noSuchGroup(name);
  return group;
}

export function define(editor: Editor, statement: Statement): void {
  new Definer(editor).add(statement);
}
