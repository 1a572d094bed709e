import { TextCache } from '../../foundations/basics';
import { trailingCharacters } from '../../foundations/errors';
import { type Bytes, skipWhite } from '../../foundations/text';
import type { Value } from '../../foundations/values';
import {
  endsCommand,
  type LineReader,
  parseExpression,
  type Root,
  type ScriptLines,
  SourceCursor,
  StatementParser,
} from '../parser';
import type {
  Assignments,
  Calls,
  Compiler,
  Expressions,
  Frame,
  Legacy,
  Places,
  Script,
  ScriptRecord,
  Statements,
} from '../runtime';
import { Assigner } from './assignments';
import { Caller } from './calls';
import { JavaScriptCompiler } from './compile/compiler';
import { ExpressionEvaluator } from './expressions';
import { KeptUnits } from './keptUnits';
import { LineTrees } from './lineTrees';
import { PlaceResolver } from './places';
import { StatementRunner } from './statements';

/** Legacy script: from text to its effect. */
export class LegacyInterpreter implements Legacy {
  readonly expressions: Expressions;
  readonly calls: Calls;
  readonly places: Places;
  readonly assignments: Assignments;
  readonly statements: Statements;
  readonly compiler: Compiler;
  private readonly parsedExpressions = new TextCache<Root>();
  private readonly lines: LineTrees;
  private readonly keptScripts = new Map<ScriptRecord, KeptUnits>();

  constructor(private readonly script: Script) {
    this.lines = new LineTrees(script);
    this.compiler = new JavaScriptCompiler(script);
    this.expressions = new ExpressionEvaluator(script, this);
    this.calls = new Caller(script, this);
    this.places = new PlaceResolver(script, this);
    this.assignments = new Assigner(script, this);
    this.statements = new StatementRunner(script, this);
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
    if (root.rest === '') return value;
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

  /** A script that an autocommand sources is likely to be sourced again. Most others are not. */
  private keptUnits(record: ScriptRecord, { lines }: ScriptLines): KeptUnits | undefined {
    if (!this.script.context.autocommands.running) return undefined;
    let kept = this.keptScripts.get(record);
    if (!kept?.isFor(lines)) this.keptScripts.set(record, (kept = new KeptUnits(lines)));
    return kept;
  }

  private runUnits(parser: StatementParser, frame: Frame): void {
    const { context } = this.script;
    const reader = frame.reader as ScriptLines;
    const kept = this.keptUnits(frame.script, reader);
    while (!frame.isDone) {
      parser.version = frame.version;
      const unit = kept ? kept.next(parser, reader) : parser.nextUnit();
      if (!unit) return;
      if (unit.length === 0) continue;
      context.messages.hasFailed = false;
      context.host.interrupt.check();
      this.statements.all(unit, frame);
      if (!frame.hasRunCommand && unit.some(({ command }) => command !== 'if'))
        frame.hasRunCommand = true;
    }
  }
}
