import { skipWhite } from '../../base/ascii';
import type { Bytes } from '../../base/bytes';
import { trailingCharacters } from '../../base/errors/common';
import { TextCache } from '../../base/textCache';
import { parseExpression } from '../../parse/expression';
import type { Root } from '../../parse/expressionTree';
import type { LineReader } from '../../parse/lines';
import { endsCommand } from '../../parse/modifiers';
import { SourceCursor } from '../../parse/sourceCursor';
import { StatementParser } from '../../parse/statements';
import type { Value } from '../../value/value';
import type { Frame } from '../frame';
import type { Script } from '../script';
import { Assignments } from './assignments';
import { Calls } from './calls';
import { Compiler } from './compile/compiler';
import { Expressions } from './expressions';
import { LineTrees } from './lineTrees';
import { Places } from './places';
import { Statements } from './statements';

/** Legacy script: from text to its effect. */
export class Legacy {
  readonly expressions: Expressions;
  readonly calls: Calls;
  readonly places: Places;
  readonly assignments: Assignments;
  readonly statements: Statements;
  readonly compiler: Compiler;
  private readonly parsedExpressions = new TextCache<Root>();
  private readonly lines: LineTrees;

  constructor(private readonly script: Script) {
    this.lines = new LineTrees(script);
    this.compiler = new Compiler(script);
    this.expressions = new Expressions(script, this);
    this.calls = new Calls(script, this);
    this.places = new Places(script, this);
    this.assignments = new Assignments(script, this);
    this.statements = new Statements(script, this);
  }

  parseExpression(text: Bytes, version: number): Root {
    if (version !== 1) return parseExpression(text, version);
    return (
      this.parsedExpressions.get(text) ?? this.parsedExpressions.add(text, parseExpression(text))
    );
  }

  evaluate(text: Bytes, frame: Frame): Value {
    const root = this.parseExpression(text, frame.version);
    const value = this.expressions.root(root, frame);
    const end = skipWhite(root.rest);
    if (!endsCommand(root.rest, end)) throw trailingCharacters(root.rest.slice(end));
    return value;
  }

  runLine(text: Bytes, reader: LineReader, frame: Frame): void {
    const { reader: outerReader, lineDigits } = frame;
    frame.reader = reader;
    try {
      this.statements.block(this.lines.treeFor(text, frame), frame);
    } finally {
      frame.reader = outerReader;
      frame.lineDigits = lineDigits;
    }
  }

  /** Runs the lines that the frame's reader has left. */
  runScript(frame: Frame): void {
    const { commands } = this.script;
    const parser = new StatementParser(
      new SourceCursor(frame.reader as LineReader),
      commands.table,
      1,
    );
    this.script.watcher?.entering(frame);
    try {
      this.runUnits(parser, frame);
    } finally {
      this.script.watcher?.leaving(frame);
    }
  }

  private runUnits(parser: StatementParser, frame: Frame): void {
    const { context } = this.script;
    while (!frame.isDone) {
      parser.version = frame.version;
      const unit = parser.nextUnit();
      if (!unit) return;
      context.messages.hasFailed = false;
      context.host.interrupt.check();
      this.statements.all(unit, frame);
      if (unit.some(({ command }) => command !== 'if')) frame.hasRunCommand = true;
    }
  }
}
