import type { Bytes } from '../../../foundations/text';
import type { PropertyType } from './types';

export interface VirtualText {
  readonly text: Bytes;
  /** Without it, the text stands at the property's column. */
  readonly align?: 'after' | 'right' | 'below' | 'above';
  readonly padding: number;
  readonly wraps: boolean;
}

export interface Piece {
  readonly type: PropertyType;
  readonly id: number;
  readonly col: number;
  /** One more if it takes in the line break. */
  readonly length: number;
  readonly isStart: boolean;
  readonly isEnd: boolean;
  readonly virtual?: VirtualText;
}

export type Row = readonly Piece[] | undefined;
