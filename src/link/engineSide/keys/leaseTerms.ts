// Which keys the keyboard may act on in the state that the engine rests in.
import { modeName } from '../../../core/editor';
import type { Context } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { scrollOffset } from '../../../core/screen';
import { MapMode, type TableKind, tablesInForce } from '../../../core/typeahead';
import { type Bytes, codePointStart, K, splitKeys, toUtf16 } from '../../../foundations/text';
import { foreseenClaims } from '../../../subjects/keys/insert';
import {
  BACKSPACE,
  type Lease,
  type MotionTerms,
  TAIL_LENGTH,
  type TypingTerms,
} from '../../protocol';
import { clusterAround } from '../text/clusters';
import type { Viewport } from '../windows/viewport';
import type { CursorLink } from './cursors';
import { toPoint } from './selections';

const KEY_NAMES: Readonly<Record<Bytes, string>> = { [K.CR]: '\n', [K.BS]: BACKSPACE };

const nameOf = (keys: Bytes): string => KEY_NAMES[keys] ?? toUtf16(keys);

export interface TermsSource {
  readonly context: Context;
  readonly viewport: Viewport;
  readonly cursors: CursorLink;
}

export class LeaseTerms {
  /** The mappings that apply to the key that the engine waits for. None do for `f` or `getchar()`. */
  private modes: number = MapMode.none;
  private readonly listed = new Map<string, { source: unknown[]; names: string[] }>();

  constructor(private readonly link: TermsSource) {
    link.context.input.idle.subscribe((modes) => (this.modes = modes));
  }

  now(): Pick<Lease, 'typing' | 'motion'> | undefined {
    const { context } = this.link;
    const { input, modes, autocommands } = context;
    const isWatched = input.keyFilter !== undefined || autocommands.has('KeyInputPre');
    if (!input.isWaiting || input.hasQueued || modes.pendingKeys !== '' || isWatched)
      return undefined;
    const mode = modeName(context);
    const typing = mode === 'i' && this.modes & MapMode.insert ? this.typing() : undefined;
    const motion = mode === 'n' && this.modes & MapMode.normal ? this.motion() : undefined;
    return (typing ?? motion) && { typing, motion };
  }

  private typing(): TypingTerms | undefined {
    const { context } = this.link;
    const { buffer, cursor, otherCursors } = context.layout.currentWindow;
    const claims = foreseenClaims(context);
    const isInCluster = [cursor, ...otherCursors].some(({ line, col }) =>
      clusterAround(buffer.line(line), col),
    );
    // An empty document is owed a final newline as soon as it has text.
    if (!claims || isInCluster || buffer.isEmpty) return undefined;
    const line = buffer.line(cursor.line);
    const tailStart = codePointStart(line, Math.max(0, cursor.col - TAIL_LENGTH));
    return {
      tail: toUtf16(line.slice(tailStart, cursor.col)),
      claimed: [...claims.endings.map(nameOf), ...this.starts('mappings')],
      abbreviations: this.starts('abbreviations'),
      room: claims.room,
    };
  }

  private motion(): MotionTerms | undefined {
    const { context, viewport, cursors } = this.link;
    const window = context.layout.currentWindow;
    const { buffer } = window;
    const isPlain =
      window.otherCursors.length === 0 &&
      !cursors.hasNativeSelection &&
      !viewport.hasFolds(window) &&
      window.options.get(opt.virtualedit).replace(/block|none|,/gi, '') === '' &&
      context.options.get(opt.langmap) === '';
    if (!isPlain) return undefined;
    const mapped = this.starts('mappings');
    return {
      keys: [...'hjkl'].filter((key) => !mapped.includes(key)).join(''),
      at: toPoint(buffer, window.cursor),
      wantedColumn: window.wantedColumn,
      lineCount: buffer.lineCount,
      tabSize: buffer.options.get(opt.tabstop),
      margin: Math.min(scrollOffset(window), (window.height - 1) >> 1),
    };
  }

  /** The first key of each mapping that applies, or the whole of each abbreviation. */
  private starts(kind: TableKind): string[] {
    const { modes, listed } = this;
    const tables = tablesInForce(this.link.context, kind);
    const source = [...tables, ...tables.map(({ version }) => version)];
    const known = listed.get(kind + modes);
    if (known?.source.every((part, index) => part === source[index])) return known.names;
    const usable = tables.flatMap((table) => table.all()).filter((each) => each.modes & modes);
    const starts = usable.map(({ lhs }) => (kind === 'mappings' ? splitKeys(lhs)[0] : lhs));
    const names = [...new Set(starts.map(nameOf))];
    listed.set(kind + modes, { source, names });
    return names;
  }
}
