// Each buffer's syntax, and the highlight groups, for whoever asks what the text is.
import { charClassesOf } from '../../../core/display';
import type { Editor, Needs } from '../../../core/editor';
import type { TextBuffer, Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import { matchContext } from '../../../core/patterns';
import { defineEngineState, defineState } from '../../../foundations/basics';
import { Pattern } from '../../../foundations/regex';
import { type Bytes, CharClasses } from '../../../foundations/text';
import { Groups } from './groups';
import { Highlighter } from './highlighter';
import { Definitions } from './items';

const groups = defineEngineState(() => new Groups());

export const groupsOf = (editor: Needs<'state'>): Groups => editor.state.get(groups);

export class BufferSyntax {
  readonly definitions = new Definitions();
  readonly highlighter: Highlighter;
  readonly release: () => void;
  private readonly context: Pattern['context'];
  private latest: { base: CharClasses; keyword: Bytes; classes: CharClasses } | undefined =
    undefined;

  constructor(
    private readonly editor: Editor,
    readonly buffer: TextBuffer,
  ) {
    const subject = { lines: buffer, captures: undefined as readonly Bytes[] | undefined };
    const classes = (): CharClasses => this.classes();
    this.highlighter = new Highlighter(this.definitions, subject, classes, editor.host.interrupt);
    this.context = {
      ...matchContext(editor),
      classes,
      externalGroup: (number) => subject.captures?.[number],
    };
    this.release = buffer.changed.subscribe(({ first }) => this.highlighter.forgetFrom(first));
  }

  compile(source: Bytes, external?: 'define' | 'use', tree?: Pattern['tree']): Pattern {
    const isOldEngine = this.editor.options.get(opt.regexpengine) === 1;
    return new Pattern(
      source,
      { magic: true, ignoreCase: this.definitions.ignoresCase, external, isOldEngine },
      this.context,
      tree,
    );
  }

  private classes(): CharClasses {
    const keyword = this.definitions.iskeyword;
    const base = charClassesOf(this.buffer);
    if (keyword === '') return base;
    if (this.latest?.base !== base || this.latest.keyword !== keyword) {
      this.latest = { base, keyword, classes: CharClasses.of({ ...base.values, keyword }) };
    }
    return this.latest.classes;
  }
}

/** On a buffer, or on a window after `:ownsyntax`. */
export const heldSyntax = defineState<{ syntax?: BufferSyntax }, 'buffer' | 'window'>(() => ({}));

function holderOf(window: Window): { syntax?: BufferSyntax } {
  const own = window.state.peek(heldSyntax);
  return own?.syntax?.buffer === window.buffer ? own : window.buffer.state.get(heldSyntax);
}

/** Nothing, if no syntax is defined. */
export function activeSyntax(window: Window): Highlighter | undefined {
  const { syntax } = holderOf(window);
  return syntax && !syntax.definitions.isEmpty ? syntax.highlighter : undefined;
}

export function syntaxOf(editor: Editor, window = editor.layout.currentWindow): BufferSyntax {
  return (holderOf(window).syntax ??= new BufferSyntax(editor, window.buffer));
}

export function clearSyntax(editor: Editor, window: Window): void {
  const holder = holderOf(window);
  holder.syntax?.release();
  holder.syntax = new BufferSyntax(editor, window.buffer);
}
