import { addBuffer, isChanged, isListed, isScratch } from '../../../core/buffers';
import type { TextBuffer, Window } from '../../../core/model';
import type { Context } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { Signal } from '../../../foundations/basics';
import { deleteBuffer } from '../../../subjects/workspace/bufferList';
import { editFile } from '../../../subjects/workspace/files';
import {
  applyFrames,
  closeWindow,
  enterWindow,
  moveWindow,
  splitWindow,
} from '../../../subjects/workspace/windows';
import {
  CELL_SCHEME,
  leafCount,
  type Point,
  type Resource,
  type Screen,
  type Shape,
} from '../../protocol';
import type { Channel } from '../channel';
import { diffPairAt } from '../documents/diffPair';
import type { Documents } from '../documents/documents';
import type { CursorLink } from '../keys/cursors';
import { fromPoint } from '../keys/selections';
import type { TerminalLink } from '../terminal/terminals';
import { frameFor, isSameDivision, pairUp, shapeOf, widenTo } from './shapes';
import type { Tabs } from './tabs';

/** An editor group, as both sides last agreed on it. */
interface Group {
  readonly window: Window;
  readonly uri: string | undefined;
}

/** Keeps Vim's windows and VS Code's editor groups the same, whichever side changed. */
export class WindowLink {
  /** The groups are about to get other sizes. */
  readonly resizing = new Signal();
  private groups: readonly Group[];
  private active: Window;
  private shape: string;
  private diffAt: number | undefined = undefined;
  private hasDiffEditor = false;
  private compared: readonly string[] = [];
  private arrangements = 0;
  private justLoaded: TextBuffer | undefined = undefined;
  /** Windows that `:quit` or `:close` closed, whose tabs go with them. */
  private readonly closed = new WeakSet<Window>();
  /** A screen that came back from an arrangement, and has yet to be taken over. */
  unadopted: Screen | undefined = undefined;

  constructor(
    private readonly context: Context,
    private readonly channel: Channel,
    private readonly documents: Documents,
    private readonly tabs: Tabs,
    private readonly cursors: CursorLink,
    private readonly terminals: TerminalLink,
  ) {
    this.active = context.layout.currentWindow;
    this.groups = [{ window: this.active, uri: undefined }];
    this.shape = this.currentShape();
  }

  noteClosing(window: Window): void {
    this.closed.add(window);
  }

  isInDiffEditor(window: Window): boolean {
    return this.hasDiffEditor && window.options.get(opt.diff);
  }

  /** VS Code fires no event when the same groups are laid out anew, as from columns to rows. */
  followLayout(): void {
    if (this.groups.length < 2 || this.currentShape() !== this.shape) return;
    const { root, windows } = this.context.layout.currentTab;
    const shape = this.channel.request('readShape');
    if (leafCount(shape) === windows.length && !isSameDivision(shape, shapeOf(root)))
      this.takeShape(shape, windows);
  }

  /** Brings the screen in line with the windows. */
  arrange(): void {
    const { context, documents, tabs } = this;
    this.keepFloatingLast();
    for (const window of this.terminals.sweep()) this.noteClosing(window);
    const { windows, currentWindow, root } = context.layout.currentTab;
    // After the last buffer is deleted Vim makes an empty one, which needs no tab.
    const isLeftOver =
      windows.length === 1 && documents.closing.size > 0 && tabs.isPristine(currentWindow.buffer);
    if (isLeftOver) tabs.markBlank(currentWindow.buffer);
    const wanted = windows.map((window) => ({
      window,
      uri: this.terminals.uriFor(window) ?? tabs.uriFor(window.buffer),
    }));
    const before = this.groups;
    const shape = this.currentShape();
    const isSame = (group: Group, index: number): boolean =>
      group.window === before[index]?.window && group.uri === before[index].uri;
    const diffAt = diffPairAt(windows);
    const isSameLayout = shape === this.shape && diffAt === this.diffAt;
    if (isSameLayout && currentWindow === this.active && wanted.every(isSame)) return;
    if (!isSameLayout) this.resizing.emit();
    // A new document gets its text before it is seen.
    documents.push(() => undefined);
    const screen = this.channel.request('arrange', {
      shape: isSameLayout && diffAt === undefined ? undefined : shapeOf(root),
      windows: this.withOrigins(wanted),
      active: windows.indexOf(currentWindow),
      closed: [...before.keys()].filter((index) => this.closed.has(before[index].window)),
      diffAt,
    });
    [this.groups, this.active, this.shape, this.diffAt] = [wanted, currentWindow, shape, diffAt];
    this.cursors.forget();
    documents.noteFocus(currentWindow.buffer);
    this.closeHiddenScratch(before);
    // A tab that went with its window was not closed by the user, so its buffer stays.
    const isGone = (uri: string): boolean =>
      before.some((group) => group.uri === uri && this.closed.has(group.window)) &&
      !screen.tabs.some((tab) => tab.uri === uri);
    tabs.open = tabs.open.filter(({ uri }) => !isGone(uri));
    this.receive(screen);
    // The diff editor has no folds, and the cursor must not skip lines that show.
    for (const window of windows)
      if (this.isInDiffEditor(window)) window.options.set(opt.foldenable, false);
  }

  /** Notes a screen that answers a request. Those reported before it are out of date. */
  receive(screen: Screen | undefined): void {
    if (!screen) return;
    this.arrangements = screen.arrangements;
    this.hasDiffEditor = screen.hasDiffEditor === true;
    this.unadopted = this.differs(screen) ? screen : undefined;
  }

  /** Whether the user has gone from the current window, or from its buffer. */
  isLeftBy({ groups, active, arrangements }: Screen): boolean {
    const known = this.groups[active];
    const isSame = known?.window === this.active && known.uri === groups[active]?.uri;
    return arrangements >= this.arrangements && !isSame;
  }

  /** A screen that a later one has outdated still says which file the keys after it were typed into. */
  revisit(screen: Screen): void {
    const { context } = this;
    const resource = screen.groups[screen.active];
    if (screen.arrangements >= this.arrangements || !resource) return;
    this.unadopted = undefined;
    const { currentTab, currentWindow, currentBuffer } = context.layout;
    if (this.tabs.bufferAt(resource.uri) === currentBuffer) return;
    if (context.mode.insert || context.mode.visual) context.modes.toNormal();
    const window = currentTab.windows[screen.active] ?? currentWindow;
    this.guarded(() => this.show(window, resource, undefined));
    this.guarded(() => window.isValid && enterWindow(context, window));
    this.takeCursor(screen);
  }

  /** Brings the windows in line with the screen, firing the events of what the user did there. */
  adopt(screen: Screen): void {
    // The cursors that were sent since have been held back for it.
    if (screen.arrangements < this.arrangements) return this.cursors.forget();
    this.receive(screen);
    if (!this.unadopted) return;
    this.unadopted = this.justLoaded = undefined;
    const { context, tabs } = this;
    const { layout } = context;
    const [windowBefore, bufferBefore] = [layout.currentWindow, layout.currentBuffer];
    const gone = tabs.open.filter(({ uri }) => !screen.tabs.some((tab) => tab.uri === uri));
    tabs.open = screen.tabs;
    // The first file takes over the blank buffer, so the buffer alone does not tell of a switch.
    const wasBlank = tabs.isBlank(bufferBefore);
    const isLeft = this.isLeftBy(screen);
    if (isLeft && (context.mode.insert || context.mode.visual)) context.modes.toNormal();
    const windows = this.matchWindows(screen);
    const order = [...windows.keys()].filter((index) => index !== screen.active);
    for (const index of [...order, screen.active])
      this.guarded(() =>
        this.show(
          windows[index],
          screen.groups[index],
          index === screen.active ? undefined : screen.cursors?.[index],
        ),
      );
    this.guarded(
      () => windows[screen.active].isValid && enterWindow(context, windows[screen.active]),
    );
    for (const resource of screen.tabs) this.guarded(() => tabs.bufferFor(resource));
    const { compared = [] } = screen;
    const left = [...this.groups.map(({ uri }) => uri), ...this.compared].filter(
      (uri) => !screen.tabs.some((tab) => tab.uri === uri) && !compared.includes(uri ?? ''),
    );
    this.compared = compared;
    for (const uri of new Set([...gone.map((tab) => tab.uri), ...left]))
      this.guarded(() => this.dropBuffer(uri));
    // A new file's buffer stays when VS Code saves it, but is emptied on the way, cursor and all.
    const wasUntitled = this.groups[screen.active]?.uri?.startsWith('untitled:') && isLeft;
    this.groups = windows.map((window, index) => ({ window, uri: screen.groups[index]?.uri }));
    this.active = windows[screen.active];
    const hasSwitched =
      wasUntitled ||
      (wasBlank && !tabs.isBlank(layout.currentBuffer)) ||
      layout.currentWindow !== windowBefore ||
      layout.currentBuffer !== bufferBefore;
    if (hasSwitched && layout.currentWindow === this.active) this.takeCursor(screen);
  }

  /** A file that opens at its top leaves the cursor where autocommands put it, as the `'"` recipe does. */
  private takeCursor({ selections, version, groups, active }: Screen): void {
    const { currentBuffer } = this.context.layout;
    const mirror = this.documents.mirrorOf(currentBuffer);
    const isAtTop = selections.every(({ active: { line, character } }) => line + character === 0);
    const isTaken =
      mirror?.uri === groups[active]?.uri && !(isAtTop && this.justLoaded === currentBuffer);
    if (isTaken) this.cursors.adopt(selections, 'typing');
    this.documents.noteFocus(currentBuffer);
    // If the text has changed since, VS Code's selections have moved with it.
    if (!isTaken || version !== mirror?.version) this.cursors.forget();
  }

  private guarded(work: () => unknown): void {
    this.context.evaluator.isolated(work);
  }

  private currentShape(): string {
    return JSON.stringify(shapeOf(this.context.layout.currentTab.root));
  }

  private differs({ groups, active, tabs }: Screen): boolean {
    const { open } = this.tabs;
    return (
      groups.length !== this.groups.length ||
      this.groups[active].window !== this.active ||
      groups.some((group, index) => group?.uri !== this.groups[index].uri) ||
      tabs.length !== open.length ||
      tabs.some((tab, index) => tab.uri !== open[index].uri)
    );
  }

  /**
   * Pairs each window with the group that showed it. Groups keep their order, so after CTRL-W x one
   * window gets a new group.
   */
  private withOrigins(
    wanted: readonly Group[],
  ): { uri: string | undefined; was: number | undefined }[] {
    const indexes = wanted.map(({ window }) =>
      this.groups.findIndex((group) => group.window === window),
    );
    const known = indexes.filter((index) => index >= 0);
    const isInOrder = known.every((index, at) => at === 0 || index > known[at - 1]);
    return wanted.map(({ uri }, at) => ({
      uri,
      was: isInOrder && indexes[at] >= 0 ? indexes[at] : undefined,
    }));
  }

  /** A help page, a plugin's listing or the empty buffer of a closed window leaves no tab behind. */
  private closeHiddenScratch(before: readonly Group[]): void {
    for (const { uri, window } of before) {
      const mirror = uri === undefined ? undefined : this.documents.mirrorAt(uri);
      if (!mirror || this.groups.some((group) => group.uri === uri)) continue;
      const { buffer, kind } = mirror;
      const isListing = kind === 'scratch' && (isScratch(buffer) || !isListed(buffer));
      const isUnused = !window.isValid && buffer.fullName === undefined && buffer.isEmpty;
      if (isChanged(buffer) || !(isListing || isUnused)) continue;
      this.documents.detach(mirror, true);
      this.tabs.unbind(buffer);
    }
  }

  /** Splits and closes until there is a window for each group. */
  private matchWindows(screen: Screen): Window[] {
    const { context } = this;
    const present = context.layout.currentTab.windows;
    if (present.length === screen.groups.length) return [...present];
    const uriOf = (window: Window): string | undefined => this.tabs.resourceOf(window.buffer)?.uri;
    const paired = pairUp(
      present.map(uriOf),
      screen.groups.map((group) => group?.uri),
      screen.groups.length > present.length ? screen.active : present.indexOf(this.active),
    ).map((index) => (index === undefined ? undefined : present[index]));
    for (const window of present.filter((each) => !paired.includes(each))) {
      this.guarded(() => closeWindow(context, window));
    }
    const windows = paired.map((window) => {
      if (!window) this.guarded(() => splitWindow(context, { vertical: true }));
      return window ?? context.layout.currentWindow;
    });
    const shape = widenTo(this.channel.request('readShape'), windows.length);
    const all = context.layout.currentTab.windows;
    if (windows.length === all.length && all.every((window) => windows.includes(window)))
      this.takeShape(shape, windows);
    return windows;
  }

  private takeShape(shape: Shape, windows: readonly Window[]): void {
    const tab = this.context.layout.currentTab;
    tab.root = frameFor(shape, [...windows], tab.root.width, tab.root.height);
    tab.windows = [...windows];
    applyFrames(this.context);
    this.shape = this.currentShape();
  }

  /** The groups of floating windows come last, so a window put after them would open in one. */
  private keepFloatingLast(): void {
    const { context, groups } = this;
    const { windows } = context.layout.currentTab;
    const at = windows.indexOf(groups[groups.length - 1].window);
    if (groups.length < 2 || at < 0 || at === windows.length - 1) return;
    const inside = leafCount(this.channel.request('readShape'));
    const floating = groups.slice(inside).map(({ window }) => window);
    if (this.hasDiffEditor || floating.includes(this.active)) return;
    for (const window of floating)
      this.guarded(() => moveWindow(context, window, { axis: 'row', isBefore: false }));
  }

  private show(window: Window, resource: Resource | undefined, cursor: Point | undefined): void {
    const { context, tabs } = this;
    this.terminals.noteShown(window, resource?.uri);
    const isShown = resource
      ? tabs.bufferAt(resource.uri) === window.buffer
      : tabs.isBlank(window.buffer);
    if (!window.isValid || (isShown && window.buffer.isLoaded)) return;
    enterWindow(context, window);
    const buffer = resource ? tabs.bufferFor(resource, true) : this.blankBuffer();
    const wasLoaded = buffer.isLoaded;
    this.justLoaded = wasLoaded ? undefined : buffer;
    const edit = (): boolean => {
      if (!wasLoaded && resource && resource.name === undefined) tabs.loadUnnamed(buffer);
      const isUnlisted = !isListed(buffer);
      return editFile(context, {
        buffer,
        force: true,
        hides: true,
        keepsCurrent: true,
        isUnlisted,
      });
    };
    if (resource?.kind === 'quiet') context.autocommands.blocked(edit);
    else if (resource) edit();
    // Keeps quiet the file message that Vim would give for the empty buffer, which has no tab.
    else context.messages.silently(edit);
    if (cursor && cursor.line + cursor.character > 0 && window.buffer === buffer)
      window.moveTo(fromPoint(buffer, cursor));
  }

  private blankBuffer(): TextBuffer {
    const { context, tabs } = this;
    const unused = context.buffers
      .all()
      .find((buffer) => tabs.isBlank(buffer) && !isListed(buffer));
    const buffer = unused ?? context.autocommands.blocked(() => addBuffer(context, undefined));
    tabs.markBlank(buffer);
    return buffer;
  }

  /** Its last tab has closed, and VS Code has asked about any changes. */
  private dropBuffer(uri: string | undefined): void {
    const { context, documents, tabs } = this;
    const buffer = uri === undefined ? undefined : tabs.bufferAt(uri);
    if (!buffer || context.layout.currentTab.windows.some((window) => window.buffer === buffer))
      return;
    // A notebook's cell has no tab of its own, and keeps its marks and history while others are visited.
    if (uri?.startsWith(`${CELL_SCHEME}:`)) return;
    const mirror = documents.mirrorOf(buffer);
    const isQuiet = tabs.resourceOf(buffer)?.kind === 'quiet';
    if (mirror) documents.detach(mirror, false);
    tabs.unbind(buffer);
    const drop = (): unknown => deleteBuffer(context, buffer, isQuiet ? 'wipe' : 'delete', true);
    if (isQuiet) context.autocommands.blocked(drop);
    else drop();
  }
}
