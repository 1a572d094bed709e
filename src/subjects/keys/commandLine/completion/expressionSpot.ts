import type { Bytes } from '../../../../foundations/text';
import type { Spot } from './spot';

const STRING = /"(?:\\[^]|[^"\\])*"?|'[^']*'?/g;

/** `leading` is the kind for a name at the very start, which in `:let` is a variable. */
export function expressionSpot(text: Bytes, leading = 'expression'): Spot | undefined {
  const lastString = [...text.matchAll(STRING)].at(-1);
  if (lastString && lastString.index + lastString[0].length === text.length) return undefined;
  const [name] = /(?:<(?:SNR|SID)>)?[\w:#]*$/.exec(text) as RegExpExecArray;
  const start = text.length - name.length;
  const before = text.slice(0, start);
  if (/(?<!&)&$/.test(before))
    return { kind: 'option', start: start + (/^[lg]:/.test(name) ? 2 : 0) };
  if (before.endsWith('$')) return { kind: 'environment', start };
  const isLeading = leading === 'var' ? !/["'+\-*/%.=!?~|&$([<>,#]/.test(before) : before === '';
  return { kind: isLeading ? leading : 'expression', start };
}
