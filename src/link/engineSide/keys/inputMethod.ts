// An input method, or a dead key, shows a preview and then replaces it.
import { toBytes } from '../../../foundations/text';
import type { EditorLink } from '../link';
import { keyOf } from './keyClaims';

interface Step {
  readonly text?: string;
  readonly replaceCharCnt?: number;
  readonly replacePrevCharCnt?: number;
}

export class InputMethod {
  /** Where keys are commands, only the finished text counts. This is the preview so far. */
  private held: string | undefined = undefined;

  constructor(private readonly link: EditorLink) {}

  /**
   * VS Code sends a composition's first letter as an ordinary `type`. Gives whether to hold it back
   * until the composition ends.
   */
  holds(text: string): boolean {
    // A second `type` means that `compositionEnd` never came, as when the editor was closed.
    this.held = this.held === '' ? text : undefined;
    return this.held !== undefined;
  }

  step(command: string, args: unknown): void {
    const { link, held } = this;
    const { input } = link.context;
    const { insert, prompt } = link.context.mode;
    const { text = '', replaceCharCnt, replacePrevCharCnt } = (args ?? {}) as Step;
    const replaced = replaceCharCnt ?? replacePrevCharCnt ?? 0;
    const isEnd = command.endsWith('End');
    if (held !== undefined) {
      this.held = isEnd ? undefined : held.slice(0, Math.max(held.length - replaced, 0)) + text;
      if (isEnd) input.type(toBytes(held));
    } else if (prompt === 'c') {
      input.type(keyOf('<BS>').repeat(replaced) + toBytes(text));
    } else if (prompt === undefined && (insert === 'i' || isEnd)) {
      link.typeNatively(command, [args ?? {}]);
    } else if (command.endsWith('Start')) {
      this.held = '';
    }
  }
}
