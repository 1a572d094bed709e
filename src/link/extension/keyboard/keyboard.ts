// Hears each key, in the workspace's extension host or beside the window.
import {
  afterTyping,
  type Ahead,
  BACKSPACE,
  type Lease,
  type Point,
  sameSelections,
  typingCommand,
} from '../../protocol';
import { reveal } from '../keys/scrolling';
import { activeEditorAt } from '../workbench/queries';
import type { TextEditor, Workbench, WorkbenchEvent } from '../workbench/workbench';
import { afterMotion } from './motions';
import { type CompositionStep, StaleInput } from './staleInput';
import type { Input, KeyArguments, Loan, Stroke } from './strokes';

/** More than a held key makes in a round trip. */
const TRAIL_LENGTH = 64;

export const isUsersMove = (event: WorkbenchEvent): boolean =>
  event.type === 'activeEditor' || (event.type === 'selected' && event.by === 'mouse');

const caretAt = (at: Point): [{ anchor: Point; active: Point }] => [{ anchor: at, active: at }];

/** Passes the keys on in the order typed, and acts at once on those that the engine's lease covers. */
export class Keyboard {
  private readonly input = new StaleInput();
  private count = 0;
  private lease: Lease | undefined = undefined;
  /** Where the cursor has lately been put. The host's copy of it goes back to each as its echo comes. */
  private readonly trail: Point[] = [];
  /** The window holds a command's first use back if an extension is to be started by it. */
  private readonly used = new Set<string>();

  constructor(
    private readonly workbench: Workbench,
    private readonly tell: (stroke: Stroke) => void,
  ) {
    const { id, args } = typingCommand('');
    void workbench.run(id, ...args).then(() => this.used.add(id));
    workbench.events.subscribe((event) => {
      if (!isUsersMove(event)) return;
      this.lease = undefined;
      tell({ type: 'moved' });
    });
  }

  lend({ lease, count }: Loan): void {
    if (lease && count !== this.count) return;
    this.lease = lease && activeEditorAt(this.workbench, lease.uri) && lease;
  }

  type(reported: string): void {
    const [first] = this.workbench.activeEditor?.selections ?? [];
    const isOnSelection = first !== undefined && !sameSelections([first], caretAt(first.active));
    const text = this.input.typed(reported, isOnSelection);
    const isOneKey = /^[^\0-\t\v-\x1f\x7f]$/u.test(text) && !this.input.isComposing;
    if (text !== '') this.hear({ type: 'text', text }, isOneKey ? text : undefined);
  }

  compose(reported: string, step?: CompositionStep): void {
    const { command, args } = this.input.step(reported, step);
    if (command === 'type') this.hear({ type: 'text', text: args?.text ?? '' });
    else this.hear({ type: 'composition', command: `default:${command}`, args });
  }

  press(args: KeyArguments): void {
    this.hear({ ...args, type: 'key' }, args.key === '<BS>' ? BACKSPACE : undefined);
  }

  sendKeys(args: string | { keys: string; remap?: boolean }): void {
    const { keys, remap = true } = typeof args === 'string' ? { keys: args } : args;
    this.hear({ type: 'sendKeys', keys, remap });
  }

  /** `key` is the input as a lease would name it. */
  private hear(input: Input, key?: string): void {
    const { lease, workbench } = this;
    const editor = workbench.activeEditor;
    const count = ++this.count;
    const pass = (ahead?: Ahead): void => this.tell({ type: 'input', input, count, ahead });
    this.lease = undefined;
    if (!lease || key === undefined || !editor) return pass();
    const { basis } = lease;
    const typing = lease.typing && afterTyping(lease.typing, key);
    const motion =
      lease.motion && this.isAt(editor, lease.motion.at) && afterMotion(lease.motion, key, editor);
    if (typing) {
      const { id, args } = typingCommand(key);
      if (this.used.has(id)) this.lease = { ...lease, typing };
      this.used.add(id);
      pass({ basis });
      const finish = (): void => this.tell({ type: 'typed', count });
      workbench.run(id, ...args).then(finish, finish);
    } else if (motion) {
      this.lease = { ...lease, motion };
      pass({ basis, to: motion.at });
      editor.select(caretAt(motion.at));
      reveal(workbench, editor, { focus: motion.at, margin: motion.margin, isFarJump: false });
    } else pass();
  }

  /** False if someone else has moved the cursor, and the engine has yet to hear of it. */
  private isAt({ selections }: TextEditor, at: Point): boolean {
    if (this.trail.push(at) > TRAIL_LENGTH) this.trail.shift();
    return this.trail.some((place) => sameSelections(selections, caretAt(place)));
  }
}
