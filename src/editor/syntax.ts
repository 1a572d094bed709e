// Each buffer's syntax, and the highlight groups, for whoever asks what the text is.
import type { Bytes } from '../base/bytes';
import { CharClasses } from '../base/charClasses';
import { defineEngineState, defineState } from '../base/state';
import type { TextBuffer } from '../model/buffer';
import type { Window } from '../model/window';
import { Pattern } from '../regex/pattern';
import { Groups } from '../syntax/groups';
import { Highlighter } from '../syntax/highlighter';
import { Definitions } from '../syntax/items';
import { charClassesOf } from './charClasses';
import type { Editor, Needs } from './editor';
import { matchContext } from './patterns';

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
    editor: Editor,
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

  compile(source: Bytes, external?: 'define' | 'use'): Pattern {
    return new Pattern(
      source,
      { magic: true, ignoreCase: this.definitions.ignoresCase, external },
      this.context,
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
