// The state machine of one document. Its text and its save run side by side, as a save can edit.
import type { SaveReason } from '../workbench/workbench';

/**
 * - `unmirrored`: the engine has no copy, and hears nothing of it.
 * - `clean`, `dirty`: as the dot shows.
 * - `unsure`: it changed while clean. That was an edit if the dot follows, and otherwise a reload.
 * - `moving`: it is dirty, and about to be renamed. VS Code calls it clean first, with nothing saved.
 */
export type TextPhase = 'unmirrored' | 'clean' | 'unsure' | 'dirty' | 'moving';

/** `quiet`: the window has answered since the change, so all that belongs to it has been reported. */
export type TextInput = 'changed' | 'dirtied' | 'cleaned' | 'quiet' | 'willRename' | 'saved';

/** An input that is not listed leaves the phase as it is. */
const TEXT_STEPS: Record<TextPhase, Partial<Record<TextInput, TextPhase>>> = {
  unmirrored: {},
  clean: { changed: 'unsure', dirtied: 'dirty' },
  unsure: { dirtied: 'dirty', quiet: 'clean' },
  dirty: { cleaned: 'clean', willRename: 'moving' },
  // Each of these shows that the rename has failed.
  moving: { dirtied: 'dirty', changed: 'dirty', saved: 'dirty' },
};

/**
 * - A `SaveReason`: VS Code started a save, for that reason.
 * - `ours`: we did, and the engine has fired its events or wants none.
 * - `withEngine`: VS Code's save under our own scheme waits for the engine to write the file.
 */
export type SavePhase = 'none' | SaveReason | 'ours' | 'withEngine';

export class DocumentState {
  text: TextPhase = 'unmirrored';
  save: SavePhase = 'none';
  /** What the engine was last told. */
  known = { languageId: '', usesCrLf: false };

  get isMirrored(): boolean {
    return this.text !== 'unmirrored';
  }

  /** Gives whether the phase changed. */
  step(input: TextInput): boolean {
    const next = TEXT_STEPS[this.text][input];
    this.text = next ?? this.text;
    return next !== undefined;
  }
}

export class DocumentStates {
  private readonly states = new Map<string, DocumentState>();

  of(uri: string): DocumentState {
    const state = this.states.get(uri) ?? new DocumentState();
    this.states.set(uri, state);
    return state;
  }

  mirrored(uri: string): DocumentState | undefined {
    const state = this.states.get(uri);
    return state?.isMirrored ? state : undefined;
  }

  uris(): string[] {
    return [...this.states.keys()];
  }

  unmirror(uri: string): void {
    const state = this.of(uri);
    state.text = 'unmirrored';
    if (state.save === 'none') this.states.delete(uri);
  }
}
