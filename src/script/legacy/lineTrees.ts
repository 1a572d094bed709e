// The trees of single lines, as `:execute`, mappings and autocommands run them.
import { TextCache } from '../../foundations/basics';
import type { Bytes } from '../../foundations/text';
import {
  type Block,
  blockOf,
  generalize,
  type LineReader,
  markedLine,
  NO_LINES,
  shapePattern,
  SourceCursor,
  splitAtDigits,
  StatementParser,
} from '../parser';
import type { Frame, Script } from '../runtime';
import { checkNameIsFree } from './definitions';

/** How many lines of one shape are parsed before they share a tree. */
const SHARED_AFTER = 8;
/** A loop's few shapes are tried directly, which is quicker than working out a line's shape. */
const RECENT_SHAPES = 4;
const MAY_SHARE = /^(?:let|call) /;

interface SharedTree {
  readonly pattern: RegExp;
  readonly block: Block;
}

export class LineTrees {
  private readonly byText = new TextCache<Block>();
  private readonly byShape = new TextCache<{ count: number; tree?: SharedTree }>();
  private recent: readonly SharedTree[] = [];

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
    if (!MAY_SHARE.test(text)) return undefined;
    const known = this.fromRecent(text, frame);
    if (known) return known;
    const tree = this.sharedTree(text);
    if (!tree) return undefined;
    this.recent = [tree, ...this.recent.slice(0, RECENT_SHAPES - 1)];
    return this.fromRecent(text, frame);
  }

  private fromRecent(text: Bytes, frame: Frame): Block | undefined {
    const { recent } = this;
    for (let index = 0; index < recent.length; index++) {
      const digits = recent[index].pattern.exec(text);
      if (!digits) continue;
      frame.lineDigits = digits;
      return recent[index].block;
    }
    return undefined;
  }

  private sharedTree(text: Bytes): SharedTree | undefined {
    const parts = splitAtDigits(text);
    if (parts.length === 1) return undefined;
    const marked = markedLine(parts);
    const shape = this.byShape.get(marked) ?? this.byShape.add(marked, { count: 0 });
    if (++shape.count === SHARED_AFTER) {
      const { block, isReusable } = this.parse(marked, NO_LINES, 1);
      const statements = isReusable ? generalize(block.statements, parts) : undefined;
      shape.tree = statements && { pattern: shapePattern(parts), block: blockOf(statements) };
    }
    return shape.tree;
  }

  private parse(
    text: Bytes,
    reader: LineReader,
    version: number,
  ): { block: Block; isReusable: boolean } {
    const cursor = new SourceCursor(reader, false);
    if (reader.isTyped)
      cursor.checkDefinition = (name, bang) => checkNameIsFree(this.script, name, bang);
    cursor.load(text);
    const parser = new StatementParser(cursor, this.script.commands.table, version);
    const block = blockOf(parser.nextUnit());
    return { block, isReusable: !cursor.hasAskedForLines && !parser.dependsOnUserCommands };
  }
}
