// Clearing the dirty dot and closing without a prompt. VS Code's revert acts on whichever editor is
// active when it arrives, so it is used only while no other editor has anything to lose.
import { SCRATCH_SCHEME } from '../../protocol';
import type { EngineClient } from '../engineClient';
import type { ScreenSync } from '../windows/screen';
import {
  activeEditorOf,
  allTabs,
  closeTabs,
  replaceText,
  roundTrip,
  schemeOf,
  showsDot,
  tabsOf,
  within,
} from '../workbench/queries';
import type { Tab, TextDocument, Workbench } from '../workbench/workbench';
import type { Claimant, DocumentSync } from './documents';
import type { Saving } from './saving';

/** No API makes VS Code read a given file again. Its watcher does, but leaves out excluded folders. */
const WATCHER_MS = 1000;

const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

const holds = (document: TextDocument, text: string): boolean =>
  withLineFeeds(text) === withLineFeeds(document.text());

export class CleanState {
  /** For a document that kept its dot, the version in which it held its file's text. */
  private readonly unchangedIn = new WeakMap<TextDocument, number>();

  constructor(
    private readonly workbench: Workbench,
    private readonly documents: DocumentSync,
    private readonly saving: Saving,
  ) {}

  serve(client: EngineClient, screen: ScreenSync): void {
    const { workbench } = this;
    client.serve('readFromDisk', ({ uri }) => this.readFromDisk(uri));
    client.serve('markClean', async ({ uri, isReread }) => {
      const document = workbench.document(uri);
      // A revert that crosses a write leaves a clean document that is not its file. Auto-save clears the
      // dot anyway.
      const isLeft =
        document && schemeOf(uri) !== SCRATCH_SCHEME && this.saving.isAutoSaved(document);
      if (document && (isReread || !isLeft)) await this.markClean(document);
    });
    client.serve('awaitReload', async ({ uri }) => {
      const document = workbench.document(uri);
      if (document) await this.awaitReload(document);
    });
    client.serve('readDirtyTabs', () =>
      allTabs(workbench).flatMap(({ isDirty, uri }) => (isDirty && uri) || []),
    );
    client.serve('closeDocument', ({ uri, discardable }) =>
      screen.rearrange(() => this.close(uri, discardable)),
    );
  }

  private readFromDisk(uri: string): Promise<string | undefined> {
    return this.workbench.files.read(uri, this.workbench.document(uri)?.encoding);
  }

  private mayRevert(uri: string): boolean {
    const { workbench } = this;
    const hasNothingToLose = (tab: Tab): boolean => {
      if (!tab.isDirty || tab.uri === uri) return true;
      const document = tab.kind === 'text' && workbench.document(tab.uri ?? '');
      return !!document && this.unchangedIn.get(document) === document.version;
    };
    return (
      activeEditorOf(workbench, uri) !== undefined && allTabs(workbench).every(hasNothingToLose)
    );
  }

  /** Never writes the file: a dot that no revert can clear stays on. Our own scheme saves to memory. */
  private async markClean(document: TextDocument): Promise<void> {
    const { uri } = document;
    if (!document.isDirty || schemeOf(uri) === 'untitled') return;
    if (schemeOf(uri) === SCRATCH_SCHEME) return void (await this.saving.saveUnseen(document));
    const stored = await this.readFromDisk(uri);
    if (stored === undefined || !holds(document, stored)) return;
    if (!this.mayRevert(uri)) return void this.unchangedIn.set(document, document.version);
    // The revert wipes out an edit that gets in ahead of it. The engine has that, and puts it back.
    const claim: Claimant = (change) =>
      change.document === document && holds(document, stored) ? 'stray' : undefined;
    this.documents.claimants.add(claim);
    try {
      await this.workbench.run('workbench.action.files.revert');
    } finally {
      this.documents.claimants.delete(claim);
    }
  }

  private async awaitReload(document: TextDocument): Promise<void> {
    const { uri, version } = document;
    if (document.isDirty || this.mayRevert(uri)) return;
    const stored = await this.readFromDisk(uri);
    if (stored === undefined || holds(document, stored) || document.version !== version) return;
    let stop = (): void => {};
    const changed = new Promise<void>((resolve) => {
      stop = this.workbench.events.subscribe(() => document.version !== version && resolve());
    });
    await within(this.workbench, WATCHER_MS, changed);
    stop();
  }

  private async discardChanges(document: TextDocument): Promise<void> {
    const isStored = !['untitled', SCRATCH_SCHEME].includes(schemeOf(document.uri));
    const text = isStored ? await this.readFromDisk(document.uri) : '';
    if (text !== undefined && text !== document.text()) await replaceText(document, text);
    await this.markClean(document);
  }

  /** For what stays dirty even so, such as a new file. The window runs both commands in one go. */
  private async revertAndClose({ uri }: TextDocument): Promise<void> {
    const { workbench } = this;
    await workbench.show(uri, { group: tabsOf(workbench, uri).at(0)?.group, takesFocus: true });
    if (!activeEditorOf(workbench, uri)) return;
    const reopen = { command: 'vscode.open', args: [workbench.uris.asArgument(uri)] };
    const commands = [reopen, 'workbench.action.revertAndCloseActiveEditor'];
    await workbench.run('runCommands', { commands });
  }

  private async close(uri: string, discardable: number | undefined): Promise<void> {
    const { workbench } = this;
    const document = workbench.document(uri);
    const discard = document?.version === discardable;
    if (document?.isDirty && discard) await this.discardChanges(document);
    // The dot of the last edit may be on its way, and VS Code would then ask whether to save.
    if (document && discard) await roundTrip(workbench);
    if (document && discard && showsDot(workbench, document)) await this.revertAndClose(document);
    const tabs = tabsOf(workbench, uri);
    if (tabs.length > 0 && (discard || !document?.isDirty)) await closeTabs(workbench, tabs);
    await roundTrip(workbench);
  }
}
