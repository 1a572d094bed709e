// "Check vimrc": what loaded, what failed, what has no effect, and which keys VS Code takes first.
import type { ScriptOrigin } from '../../core/editor';
import type { Context } from '../../core/modes';
import { localStore } from '../../core/options';
import { ALL_OPTIONS } from '../../core/optionTable';
import { withTilde } from '../../core/system';
import { tablesInForce } from '../../core/typeahead';
import {
  type Bytes,
  isSpecialKey,
  K,
  keyName,
  keyNames,
  splitKeys,
  toBytes,
  toUtf16,
} from '../../foundations/text';
import { bindableKeys } from '../protocol';
import { isUsersChoice } from './documents/provenance';
import { asPressed, keyOf } from './keys/keyClaims';
import type { EditorLink } from './link';

const ALWAYS_BOUND =
  'BS Del Insert Left Right Up Down Home End PageUp PageDown S-Tab Plug SNR'.split(' ');

/** Whatever the text holds, it stays text in a Markdown table. */
const cell = (text: Bytes): string =>
  toUtf16(text)
    .replace(/[\\`*[\]<>|&!]/g, '\\$&')
    .replace(/[\r\n]/g, ' ');

function section(
  title: string,
  none: string,
  head: readonly string[],
  rows: readonly Bytes[][],
): string {
  if (rows.length === 0) return `## ${title}\n\n${none}\n`;
  const all = [head, ...rows.map((row) => row.map(cell))];
  const widths = head.map((_, column) => Math.max(3, ...all.map((row) => row[column].length)));
  const line = (row: readonly string[]): string =>
    `| ${row.map((text, column) => text.padEnd(widths[column])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  return `## ${title}\n\n${[head, rule, ...all.slice(1)].map(line).join('\n')}\n`;
}

export function placeOf(
  context: Pick<Context, 'environment' | 'host' | 'options' | 'script'>,
  { scriptId, line }: ScriptOrigin,
): Bytes {
  const { path } = context.script.scripts.get(scriptId);
  return scriptId <= 0 ? '' : `${withTilde(context, path)}:${line}`;
}

function withoutEffect(context: Context): Bytes[][] {
  return ALL_OPTIONS.flatMap((option) => {
    const store = localStore(context, option);
    const origin = store.provenance(option)?.origin;
    if (!option.noEffect || !origin || !isUsersChoice(context, store, option)) return [];
    return [[`'${option.name}'`, option.noEffect, placeOf(context, origin)]];
  });
}

function unreachableKeys(context: Context): Bytes[][] {
  const names = [
    ...bindableKeys().map(({ name }) => name),
    ...ALWAYS_BOUND.map((name) => `<${name}>`),
  ];
  const reachable = new Set(names.map(keyOf));
  return tablesInForce(context, 'mappings')
    .flatMap((table) => table.all())
    .filter(({ lhs }) => !lhs.startsWith(K.Plug))
    .flatMap(({ lhs, origin }) => {
      const lost = splitKeys(lhs)
        .map(asPressed)
        .find((key) => isSpecialKey(key) && !reachable.has(key));
      return lost ? [[keyNames(lhs), keyName(lost), placeOf(context, origin)]] : [];
    });
}

export function vimrcReport(link: EditorLink, commands: readonly string[]): string {
  const { context, messages, loadTimes, configuration } = link;
  const runtime = context.environment.get('VIMRUNTIME') || '\0';
  const short = (path: Bytes): Bytes =>
    withTilde(
      context,
      path.replace(`${runtime}/`, () => '$VIMRUNTIME/'),
    );
  const isOwn = runtime === context.host.system.ownRuntime;
  const errors = [...messages.scriptErrors.values()]
    .flat()
    .map(({ path, position, text }) => [`${short(path)}:${position.line}`, text]);
  const notes = configuration.notes(commands).map(({ what, why }) => [what, why].map(toBytes));
  const files = [...loadTimes.ownMs].map(([path, ms]) => [short(path), ms.toFixed(1)]);
  const variable = (name: Bytes): string => cell(short(context.environment.get(name) ?? 'none'));
  return [
    `# Check vimrc\n\n- vimrc: ${variable('MYVIMRC')}\n- runtime: ${isOwn ? "Vimbue's own" : variable('VIMRUNTIME')}\n`,
    section('What failed', 'Nothing.', ['where', 'error'], errors),
    ...(notes.length > 0 ? [section('What was not carried over', '', ['what', 'why'], notes)] : []),
    section(
      'What has no effect here',
      'Nothing.',
      ['option', 'why', 'set at'],
      withoutEffect(context),
    ),
    section(
      'Mapped keys that VS Code takes first',
      'None.',
      ['mapping', 'key', 'mapped at'],
      unreachableKeys(context),
    ),
    section('What loaded', 'Nothing.', ['file', 'ms'], files),
  ].join('\n');
}
