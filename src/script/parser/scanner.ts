import { type Bytes, skipWhite } from '../../foundations/text';
import type { Expression, Name } from './expressionTree';

/** A place in the text of a legacy expression. */
export abstract class Scanner {
  /** The names of the functions whose arguments are being read, outermost first. */
  readonly openCalls: Bytes[] = [];
  /** Above 0 where a colon is due, so that `d.a:b` may be a member and not `d . a:b`. */
  colonsDue = 0;
  /** Collects names while the body of a lambda is read. */
  mentions: Name[] | undefined = undefined;

  constructor(
    readonly text: Bytes,
    public at: number,
    /** See `:scriptversion`. */
    readonly version: number,
  ) {}

  /** A whole expression. It leaves the white space after it. */
  abstract expression(): Expression;

  get rest(): Bytes {
    return this.text.slice(this.at);
  }

  /** The next character after white space, which is not taken. */
  peek(): string | undefined {
    const at = skipWhite(this.text, this.at);
    return at < this.text.length ? this.text[at] : undefined;
  }

  skipWhite(): void {
    this.at = skipWhite(this.text, this.at);
  }

  /** Takes `token`, and the white space before it, if it comes next. */
  take(token: string): boolean {
    const at = skipWhite(this.text, this.at);
    if (at >= this.text.length || this.text.charCodeAt(at) !== token.charCodeAt(0)) return false;
    if (token.length > 1 && !this.text.startsWith(token, at)) return false;
    this.at = at + token.length;
    return true;
  }

  /** Takes what a sticky pattern matches right here. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }
}
