import type { Screen, UserEvent } from '../../protocol';
import type { Placed } from '../text/mirror';

export type Move = Extract<UserEvent, { type: 'selection' | 'screen' }>;

const placesOf = (move: Move): Placed => (move.type === 'screen' ? move.screen : move);

/**
 * Selections and screens that wait behind the keys typed before them. Their places move along with each
 * change, so a click stays on the text that the user saw, whatever those keys turn out to do.
 */
export class WaitingMoves {
  /** Each with the version that it came with. */
  private readonly moves = new Map<Move, number | undefined>();

  /** Screens that keys were typed into, and those after them. No later screen may take their place. */
  private readonly typedInto = new Set<Move>();
  private lastScreen: Move | undefined = undefined;

  /** A key has come, which belongs to the last screen if `isNews` says that the user went there. */
  noteKey(isNews: (screen: Screen) => boolean): void {
    const move = this.lastScreen;
    if (move?.type === 'screen' && this.moves.has(move) && isNews(move.screen))
      this.typedInto.add(move);
  }

  mustBeVisited(move: Move): boolean {
    return this.typedInto.has(move);
  }

  add(move: Move): void {
    if (move.type === 'screen') this.lastScreen = move;
    if (move.type === 'screen' && this.typedInto.size > 0) this.typedInto.add(move);
    this.moves.set(move, placesOf(move).version);
  }

  /** Those from before the engine first read the document have missed the changes until then. */
  placedIn(uri: string, version: number): Placed[] {
    return [...this.moves.keys()].flatMap((move) => {
      const placed = placesOf(move);
      const shown = move.type === 'screen' ? move.screen.groups[move.screen.active] : move;
      return shown?.uri === uri && (placed.version ?? 0) <= version ? placed : [];
    });
  }

  wasCarried(move: Move): boolean {
    return this.moves.get(move) !== placesOf(move).version;
  }

  /** Whether the user has clicked, or gone to another editor. */
  leadAway(isLeftBy: (screen: Screen) => boolean): boolean {
    return [...this.moves.keys()].some((move) =>
      move.type === 'screen' ? isLeftBy(move.screen) : /mouse|focus/.test(move.cause),
    );
  }

  /** Its places go on moving while `work` takes it, which may read a file and run autocommands. */
  take(move: Move, work: () => void): void {
    try {
      work();
    } finally {
      this.moves.delete(move);
      this.typedInto.delete(move);
    }
  }
}
