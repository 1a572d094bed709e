// Edits that the engine does not wait for; see its `earlyEdits.ts`. An extension host can only edit the
// version that it has, so the one beside the window, which has each new version at once, makes them.
import { type EarlyEdit, sameSelections, type TextEdit } from '../../protocol';
import type { DocumentLink } from '../documentLink';
import { unlinkTags } from '../documents/linkedEditing';
import type { EngineClient } from '../engineClient';
import { reveal } from '../keys/scrolling';
import { activeEditorAt } from '../workbench/queries';
import type { Change, Workbench } from '../workbench/workbench';

/** Beside the window. Once an edit has failed, so do all that build on it. */
export class EarlyEditor {
  /** The serial of the last one, if that was made. */
  private last: Promise<number | undefined> = Promise.resolve(undefined);

  constructor(private readonly workbench: Workbench) {}

  async apply(edit: EarlyEdit): Promise<boolean> {
    const { serial } = edit.cursors;
    this.last = this.last.then(async (before) => {
      const isMade = (edit.isFirst || before === serial - 1) && (await this.make(edit));
      return isMade ? serial : undefined;
    });
    return (await this.last) !== undefined;
  }

  private async make({ version, edits, cursors, isTyped }: EarlyEdit): Promise<boolean> {
    const editor = activeEditorAt(this.workbench, cursors.uri);
    if (editor?.document.version !== version) return false;
    if (!isTyped) unlinkTags(this.workbench, editor.document);
    const done = edits.length > 0 ? editor.edit(edits).then(undefined, () => false) : undefined;
    editor.select(cursors.selections);
    reveal(this.workbench, editor, cursors);
    return !done || ((await done) && editor.document.version > version);
  }
}

const isSame = (one: TextEdit, other: TextEdit): boolean =>
  sameSelections(
    [{ anchor: one.start, active: one.end }],
    [{ anchor: other.start, active: other.end }],
  ) && one.text === other.text.replaceAll('\r\n', '\n');

/** In the workspace's host: passes them on to `apply`, and knows their changes when those come. */
export function relayEarlyEdits(
  client: EngineClient,
  { cursors, documents }: DocumentLink,
  apply: (edit: EarlyEdit) => PromiseLike<unknown> | undefined,
): void {
  const underWay = new Map<EarlyEdit, Promise<void>>();
  /** The version that they alone have led to. After anyone else's change, none of them is made. */
  let reached = 0;
  const isMadeBy = ({ document, edits }: Change, early: EarlyEdit): boolean =>
    document.uri === early.cursors.uri &&
    early.version === reached &&
    document.version === reached + 1 &&
    early.edits.length > 0 &&
    edits.some((edit) => isSame(early.edits[0], edit));
  documents.claimants.add((change) => {
    if (![...underWay.keys()].some((early) => isMadeBy(change, early))) return undefined;
    reached++;
    return 'stray';
  });
  client.on('editEarly', (edit) => {
    if (edit.isFirst) reached = edit.version;
    const applied = cursors.editorAt(edit.cursors) && apply(edit);
    const done = Promise.resolve(applied).then((isApplied) => {
      if (underWay.delete(edit)) client.report({ type: 'editedEarly', isApplied: !!isApplied });
    });
    underWay.set(edit, done);
    cursors.whileTyped(done, () => undefined);
  });
  client.serve('awaitEarlyEdits', async () => void (await Promise.all(underWay.values())));
  client.starting.subscribe(() => underWay.clear());
}
