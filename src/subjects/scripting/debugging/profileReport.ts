// The file that `:profile` writes, in Vim's format.
import type { Bytes } from '../../../foundations/text';
import type { Profile, Tally } from './profiler';

const LISTED = 20;
const HEADING = 'count     total (s)      self (s)';

const seconds = (ms: number): Bytes => (ms / 1000).toFixed(9).padStart(13);

/** Where the two times are equal, only one is shown. */
function row(tally: Tally | undefined, text: Bytes, prefersOwn = true): Bytes {
  if (!tally?.count) return ' '.repeat(34) + text;
  const { count, total, own } = tally;
  const shown = (ms: number, isHidden: boolean): Bytes =>
    total === own && isHidden ? ' '.repeat(13) : seconds(ms);
  return `${String(count).padStart(5)} ${shown(total, prefersOwn)} ${shown(own, !prefersOwn)} ${text}`;
}

function section({ frame, count, total, own, lines, byLine }: Profile): Bytes[] {
  const times = `${count} time${count === 1 ? '' : 's'}`;
  const title =
    frame.kind === 'script'
      ? [`SCRIPT  ${frame.name}`, `Sourced ${times}`]
      : [
          `FUNCTION  ${frame.name}()`,
          `    Defined: ${frame.script.path}:${frame.firstLine}`,
          `Called ${times}`,
        ];
  const body = lines.flatMap((line, index) =>
    line === undefined ? [] : [row(byLine.get(index + 1), line)],
  );
  return [
    ...title,
    `Total time: ${seconds(total)}`,
    ` Self time: ${seconds(own)}`,
    '',
    HEADING,
    ...body,
    '',
  ];
}

function ranking(functions: readonly Profile[], by: 'total' | 'own'): Bytes[] {
  const first = functions.toSorted((a, b) => b[by] - a[by]).slice(0, LISTED);
  const title = `FUNCTIONS SORTED ON ${by === 'total' ? 'TOTAL' : 'SELF'} TIME`;
  return [
    title,
    `${HEADING}  function`,
    ...first.map((each) => row(each, ` ${each.frame.name}()`, by === 'own')),
    '',
  ];
}

export function profileReport(profiles: readonly Profile[]): Bytes {
  const [scripts, functions] = ['script', 'function'].map((kind) =>
    profiles.filter(({ frame }) => frame.kind === kind),
  );
  const rankings =
    functions.length > 0 ? [...ranking(functions, 'total'), ...ranking(functions, 'own')] : [];
  return [...[...scripts, ...functions].flatMap(section), ...rankings]
    .map((line) => `${line}\n`)
    .join('');
}
