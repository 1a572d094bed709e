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
  const key = asciiLower(name);
  let cluster = clusters.get(key);
  if (!cluster) clusters.set(key, (cluster = { name, members: [], inclusion: 0 }));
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
    const known = groups.find(name);
    if (known) return known;
    const group = groups.ensure(name);
    if (/[^\w.-]/.test(name)) this.editor.messages.warn('W18: Invalid character in group name');
    return group;
  }

  private addMembers(name: Bytes, members: (Group | Cluster)[]): void {
    if (name[0] === '@') members.push(ensureCluster(this.definitions, name.slice(1)));
    else if (!/[\\.*^$~[]/.test(name)) members.push(this.group(name));
    else for (const group of this.groupsMatching(name)) members.push(group);
  }

  private groupsMatching(name: Bytes): Group[] {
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
    const members: (Group | Cluster)[] = [];
    for (let at = found ? 1 : 0; at < names.length; at++) this.addMembers(names[at], members);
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
    const flags = { ...options.flags };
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
    const alone = [keyword];
    for (let at = 0; at < words.length; at++) {
      const word = ignoresCase ? foldedCase(words[at]) : words[at];
      const earlier = table.get(word);
      table.set(word, earlier ? alone.concat(earlier) : alone);
    }
  }

  private pattern(written: RegionPattern, isRegion: boolean): ItemPattern {
    const { role, source, offsets, leadingContext, excludesLineEnd } = written;
    const pattern = this.syntax.compile(
      source,
      isRegion ? (role === 'start' ? 'define' : 'use') : undefined,
      written.parsed?.tree,
    );
    const endsItem = !isRegion || role === 'end';
    const { tree } = pattern;
    const { hasLineEnd } = (written.parsed ??= {
      tree,
      hasLineEnd:
        source.includes('$') &&
        contains(tree.root, (node) => node.kind === 'anchor' && node.at === 'lineEnd'),
    });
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
    const starts = inRole('start');
    const skip = inRole('skip').at(0);
    const ends = inRole('end');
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
    // It is compiled only to refuse a faulty pattern.
    if (settings.continuation !== undefined) this.syntax.compile(settings.continuation);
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
