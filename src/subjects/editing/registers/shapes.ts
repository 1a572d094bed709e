// A register's content, from the value and the type that `setreg()` takes.
import { textContent, widestLine } from '../../../core/editor';
import type { RegionKind, RegisterContent } from '../../../core/model';
import type { Bytes } from '../../../foundations/text';
import { List, toText, type Value } from '../../../foundations/values';

export interface Shape {
  readonly kind?: RegionKind;
  readonly width?: number;
}

const KINDS: Readonly<Record<string, RegionKind>> = {
  c: 'charwise',
  v: 'charwise',
  l: 'linewise',
  V: 'linewise',
};

export function shapeIn(flags: Bytes): Shape {
  const [, letter, width] = [...flags.matchAll(/([cvlV])|[b\x16](\d*)/g)].at(-1) ?? [];
  if (letter) return { kind: KINDS[letter] };
  return width === undefined
    ? {}
    : { kind: 'blockwise', width: width === '' ? undefined : Number(width) };
}

export function contentOf(value: Value, { kind, width }: Shape): RegisterContent | undefined {
  let content: RegisterContent;
  if (value instanceof List) {
    const lines = value.items.map(toText);
    if (lines.length === 0) return undefined;
    content = {
      kind: kind ?? 'linewise',
      lines,
      width: kind === 'blockwise' ? widestLine(lines) : undefined,
    };
  } else {
    content = textContent(toText(value), kind);
  }
  return width === undefined ? content : { ...content, width };
}
