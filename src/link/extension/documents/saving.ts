import { type EditorRequests, type SaveOutcome, SCRATCH_SCHEME } from '../../protocol';
import type { EngineClient } from '../engineClient';
import {
  activeEditorOf,
  allTabs,
  closeTabs,
  roundTrip,
  schemeOf,
  showsDot,
  within,
} from '../workbench/queries';
import type { TextDocument, Workbench, WorkbenchEvent } from '../workbench/workbench';
import type { DocumentStates, SavePhase } from './documentState';
import { Origins } from './origins';
import { ScratchFiles } from './scratchFiles';

/** VS Code gives all extensions 1.5 s together, and drops a listener that overruns too often. */
const WILL_SAVE_MS = 1000;
/**
 * VS Code asks before it closes a dirty document, so scratch text is saved, to memory. Each save runs
 * the user's formatters, so it waits for a pause in the changes.
 */
const SCRATCH_SAVE_DELAY_MS = 100;

type SaveRequest = Parameters<EditorRequests['save']>[0];

const isScratch = (uri: string): boolean => schemeOf(uri) === SCRATCH_SCHEME;

/** Saves for `:write`, and fires Vim's write events for the saves that VS Code starts. */
export class Saving {
  readonly scratch: ScratchFiles;
  private readonly origins: Origins;
  private readonly cancelScratchSave = new Map<string, () => void>();

  constructor(
    private readonly workbench: Workbench,
    private readonly client: EngineClient,
    private readonly states: DocumentStates,
  ) {
    const origins = (this.origins = new Origins(workbench));
    this.scratch = new ScratchFiles(workbench.uris, origins, (uri) => this.writeScratch(uri));
    client.starting.subscribe(() => this.closeLeftOvers());
    client.serve('save', (request) => this.save(request));
    client.serve('readOrigin', ({ uri }) => origins.get(uri));
    client.on('origin', ({ uri, origin }) => origins.set(uri, origin));
    client.on('forget', ({ uri }) => isScratch(uri) && origins.set(uri, undefined));
    workbench.events.subscribe((event) => {
      if (event.type === 'willSave') this.willSave(event);
      else if (event.type === 'saved') this.didSave(event.document);
      else if (event.type === 'changed' || event.type === 'state')
        this.keepScratchSaved(event.document);
    });
  }

  async saveUnseen(document: TextDocument, plainly = false): Promise<boolean> {
    const { workbench } = this;
    const state = this.states.of(document.uri);
    // That save waits for the engine, which therefore must not wait for it.
    if (state.save === 'withEngine') return true;
    state.save = 'ours';
    try {
      if (plainly && activeEditorOf(workbench, document.uri)) {
        await workbench.run('workbench.action.files.saveWithoutFormatting');
        if (!document.isDirty) return true;
      }
      // The first write may be an auto-save's, of older text. The second has all that was asked for.
      const first = await this.write(document);
      if (first !== 'crossed') return first === 'written';
      return !document.isDirty || (await this.write(document)) !== 'failed';
    } finally {
      state.save = 'none';
    }
  }

  /** VS Code says that a save has failed if another save or an edit has crossed it, written or not. */
  private async write(document: TextDocument): Promise<'written' | 'crossed' | 'failed'> {
    const { workbench } = this;
    let writes = 0;
    const stop = workbench.events.subscribe((event) => {
      if (event.type === 'saved' && event.document === document) writes++;
    });
    try {
      if (await (document.isDirty ? document.save() : workbench.save(document.uri)))
        return 'written';
      return writes > 0 ? 'crossed' : 'failed';
    } finally {
      stop();
    }
  }

  /** Whether a write may be under way that the user did not ask for, or may start at any moment. */
  isAutoSaved(document: TextDocument): boolean {
    const when = this.workbench.setting<string>('files.autoSave', 'off', document);
    return when === 'afterDelay' || this.states.of(document.uri).save === 'focusOut';
  }

  /** Their buffers went with the last engine. Unsaved text stays, and what the next one can take over. */
  private closeLeftOvers(): void {
    this.scratch.startOver();
    const isKept = (uri: string): boolean => {
      const origin = this.origins.get(uri);
      // A scratch buffer's text is in this window's memory alone.
      return origin !== undefined && (!origin.buftype || this.scratch.savesItself(uri));
    };
    const leftOver = allTabs(this.workbench).filter(
      ({ uri, isDirty }) => uri && isScratch(uri) && !isDirty && !isKept(uri),
    );
    if (leftOver.length > 0) void closeTabs(this.workbench, leftOver);
  }

  private async save({ uri, plainly, usesCrLf, overwrites }: SaveRequest): Promise<SaveOutcome> {
    const { workbench } = this;
    const document = workbench.document(uri) ?? (await workbench.open(uri));
    // VS Code would save it to memory.
    if (isScratch(uri)) return 'refused';
    const { notebook } = document;
    if (notebook) return (await workbench.save(notebook.uri)) ? 'saved' : 'refused';
    const isNewer = !overwrites && (await this.origins.hasNewerFile(document));
    // Otherwise the write is likely VS Code's own, and its check for a newer file decides.
    if (isNewer && this.states.of(uri).save === 'none') return 'newer';
    if (document.usesCrLf !== usesCrLf) await document.setLineEnds(usesCrLf);
    const isSaved = overwrites
      ? this.overwrite(document, plainly)
      : this.saveUnseen(document, plainly);
    if (!(await isSaved)) return 'refused';
    // The engine must know whether an edit that has come since has made it dirty again.
    if (this.states.of(uri).text === 'unsure') await roundTrip(workbench);
    return 'saved';
  }

  /** No API overrides VS Code's check for a newer file, but one with the document's own text passes it. */
  private async overwrite(document: TextDocument, plainly: boolean): Promise<boolean> {
    const attempt = async (): Promise<boolean> => {
      await this.workbench.files.write(document.uri, document.text(), document.encoding);
      return this.saveUnseen(document, plainly);
    };
    const { version } = document;
    // Format on save may have made the text differ again.
    return (await attempt()) || (document.version !== version && attempt());
  }

  private firesEvents(phase: SavePhase): boolean {
    if (phase === 'afterDelay')
      return this.workbench.setting('vimbue.writeEventsOnAutoSave', false);
    return phase === 'manual' || phase === 'focusOut';
  }

  private willSave(event: Extract<WorkbenchEvent, { type: 'willSave' }>): void {
    const { uri } = event.document;
    const state = this.states.of(uri);
    if (state.save === 'ours') return;
    state.save = event.reason;
    if (!this.firesEvents(state.save) || isScratch(uri)) return;
    const events = this.client.call('willSave', { uri, deadline: Date.now() + WILL_SAVE_MS });
    event.waitUntil(within(this.workbench, WILL_SAVE_MS, events));
  }

  private didSave({ uri, version }: TextDocument): void {
    const state = this.states.of(uri);
    if (state.save === 'ours') return;
    if (!isScratch(uri))
      this.client.send({
        type: 'saved',
        uri,
        version,
        firesEvents: this.firesEvents(state.save),
        isDelayed: state.save === 'afterDelay',
      });
    state.save = 'none';
  }

  /** Only a save that the user asked for reaches the real file. Any other fails, so that the dot stays. */
  private async writeScratch(uri: string): Promise<string | undefined> {
    const state = this.states.of(uri);
    if (state.save === 'ours') return undefined;
    // Save without Formatting gives no reason.
    const isAsked = state.save === 'manual' || state.save === 'none';
    state.save = isAsked ? 'withEngine' : 'none';
    if (!isAsked) return 'Auto-save leaves this file alone. Save it with :w.';
    const writing = this.client.call('writeScratch', { uri });
    const isWritten = await writing.finally(() => (state.save = 'none'));
    return isWritten ? undefined : 'Vim did not write it. See :messages.';
  }

  private keepScratchSaved(document: TextDocument): void {
    const { uri } = document;
    if (!this.scratch.savesItself(uri)) return;
    const save = (): void => {
      this.cancelScratchSave.delete(uri);
      if (showsDot(this.workbench, document) && !document.isClosed) void this.write(document);
    };
    this.cancelScratchSave.get(uri)?.();
    this.cancelScratchSave.set(uri, this.workbench.after(SCRATCH_SAVE_DELAY_MS, save));
  }
}
