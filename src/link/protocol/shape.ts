/** How groups divide the screen. `size` is a share of the parent, in any unit. */
export interface Shape {
  readonly size: number;
  /** The window is to have this many rows or columns, whatever its share. */
  readonly cells?: number;
  readonly direction?: 'row' | 'column';
  readonly parts?: readonly Shape[];
}

export const leafCount = ({ parts }: Shape): number =>
  parts?.reduce((sum, part) => sum + leafCount(part), 0) ?? 1;
