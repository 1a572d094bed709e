// The trees of single lines, as `:execute`, mappings and autocommands run them.
import type { Bytes } from '../../base/bytes';
import { type LineReader, NO_LINES } from '../../parse/lines';
import { generalize, haveOneShape, markedLine, splitAtDigits } from '../../parse/shape';
import { SourceCursor } from '../../parse/sourceCursor';
import { StatementParser } from '../../parse/statements';
import { type Block, blockOf } from '../../parse/statementTree';
import type { Frame } from '../frame';
import type { Script } from '../script';
import { TextCache } from './textCache';

/** How many lines of one shape are parsed before they share a tree. */
const SHARED_AFTER = 8;
const MAY_SHARE = /^(?:let|call) /;

export class LineTrees {
  private readonly byText = new TextCache<Block>();
  private readonly byShape = new TextCache<{ count: number; block?: Block }>();
  private latest: { parts: readonly Bytes[]; block: Block } | undefined = undefined;

  constructor(private readonly script: Script) {}

  /** More lines come from the frame's reader. A shared tree finds its digits in the frame. */
  treeFor(text: Bytes, frame: Frame): Block {
    const { version } = frame;
    const known = version === 1 ? (this.shared(text, frame) ?? this.byText.get(text)) : undefined;
    if (known) return known;
    const { block, isReusable } = this.parse(text, frame.reader as LineReader, version);
    return isReusable && version === 1 ? this.byText.offer(text, block) : block;
  }

  private shared(text: Bytes, frame: Frame): Block | undefined {
    const parts = MAY_SHARE.test(text) ? splitAtDigits(text) : undefined;
    if (!parts || parts.length === 1) return undefined;
    frame.lineParts = parts;
    if (this.latest && haveOneShape(this.latest.parts, parts)) return this.latest.block;
    const marked = markedLine(parts);
    const shape = this.byShape.get(marked) ?? this.byShape.add(marked, { count: 0 });
    if (++shape.count === SHARED_AFTER) {
      const { block, isReusable } = this.parse(marked, NO_LINES, 1);
      const statements = isReusable ? generalize(block.statements, parts) : undefined;
      shape.block = statements && blockOf(statements);
    }
    if (shape.block) this.latest = { parts, block: shape.block };
    return shape.block;
  }

  private parse(
    text: Bytes,
    reader: LineReader,
    version: number,
  ): { block: Block; isReusable: boolean } {
    const cursor = new SourceCursor(reader, false);
    cursor.load(text);
    const parser = new StatementParser(cursor, this.script.commands.table, version);
    const block = blockOf(parser.nextUnit());
    return { block, isReusable: !cursor.hasAskedForLines && !parser.dependsOnUserCommands };
  }
}
