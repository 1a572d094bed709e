// Where Vim's runtime is silent on a language, VS Code's knowledge of it fills in.
import type { CodeSymbol } from '../../../core/editor';
import { indentOf, isBlank, type TextBuffer } from '../../../core/model';
import type { Context } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { defineBufferState } from '../../../foundations/basics';
import { type Bytes, toBytes } from '../../../foundations/text';
import type { LanguageRules } from '../../protocol';
import type { Channel } from '../channel';
import type { Documents } from '../documents/documents';
import { isUsersChoice } from '../documents/provenance';
import { fromPoint } from '../keys/selections';
import { embeddedComment } from './embedded';
import { indentAfter } from './enterIndent';

/** For a language whose extension runs on another machine, where its rules cannot be read. */
const USUAL_RULES: LanguageRules = {
  brackets: [
    ['{', '}'],
    ['[', ']'],
    ['(', ')'],
  ],
  onEnter: [],
};

/** What 'commentstring' was before the cursor came into an embedded language, and the line that it is for. */
const comments = defineBufferState<{ own?: Bytes; place?: string }>(() => ({}));
const knownSymbols = defineBufferState<{ tick?: number; symbols: CodeSymbol[] }>(() => ({
  symbols: [],
}));

export class LanguageLink {
  private readonly rules = new Map<string, LanguageRules>();

  constructor(
    private readonly context: Context,
    private readonly channel: Channel,
    private readonly documents: Documents,
    private readonly flush: () => void,
  ) {}

  /** For a line that has just been opened or emptied. */
  indentFor(buffer: TextBuffer, line: number, isEmptied: boolean): number | undefined {
    const rules = this.rulesOf(buffer);
    if (!rules || line === 1) return undefined;
    const byRule = indentAfter(buffer, line - 1, rules);
    // In Python, only the old line knew that it ended the block above.
    if (byRule !== undefined || (isEmptied && rules.isOffSide)) return byRule;
    return isBlank(buffer.line(line - 1)) ? undefined : indentOf(buffer, line - 1);
  }

  /** Whether VS Code's own reindenting can do anything in this language. */
  hasIndenter(buffer: TextBuffer): boolean {
    return this.rulesOf(buffer)?.indentation !== undefined;
  }

  /** Gives 'commentstring' the value for the cursor's line, unless the user has chosen one. */
  followCursor(): void {
    const { buffer, cursor } = this.context.layout.currentWindow;
    const { options } = buffer;
    const languageId = this.documents.mirrorOf(buffer)?.languageId;
    const state = buffer.state.get(comments);
    const place = `${languageId} ${cursor.line} ${buffer.lineCount}`;
    if (
      !languageId ||
      place === state.place ||
      isUsersChoice(this.context, options, opt.commentstring)
    )
      return;
    state.place = place;
    const own = options.provenance(opt.commentstring)
      ? (state.own ?? options.get(opt.commentstring))
      : this.commentStringOf(buffer);
    const embedded = embeddedComment(buffer, cursor.line, languageId);
    state.own = embedded && own;
    if (embedded ?? own) options.set(opt.commentstring, embedded ?? own);
  }

  /** Asked anew after each edit. None is not remembered, since the language's server may still be starting. */
  symbolsOf(buffer: TextBuffer): readonly CodeSymbol[] {
    const known = buffer.state.get(knownSymbols);
    if (known.tick === buffer.changedTick && known.symbols.length > 0) return known.symbols;
    this.flush();
    const mirror = this.documents.mirrorOf(buffer);
    if (!mirror || mirror.isPlain) return [];
    known.tick = buffer.changedTick;
    return (known.symbols = (this.channel.request('readSymbols', { uri: mirror.uri }) ?? []).map(
      ({ kind, depth, start, end, name }) => ({
        kind,
        depth,
        start: fromPoint(buffer, start),
        end: fromPoint(buffer, end),
        name: fromPoint(buffer, name),
      }),
    ));
  }

  private commentStringOf(buffer: TextBuffer): Bytes {
    const { lineComment, blockComment } = this.rulesOf(buffer) ?? {};
    return toBytes(lineComment ? `${lineComment} %s` : (blockComment?.join(' %s ') ?? ''));
  }

  private rulesOf(buffer: TextBuffer): LanguageRules | undefined {
    const languageId = this.documents.mirrorOf(buffer)?.languageId;
    if (!languageId || languageId === 'plaintext') return undefined;
    if (!this.rules.has(languageId))
      this.rules.set(
        languageId,
        this.channel.request('readLanguageRules', { languageId }) ?? USUAL_RULES,
      );
    return this.rules.get(languageId);
  }
}
