// Where cursors and marks go when the text changes.
import { type Bytes, isBefore, type Position } from '../../../foundations/text';
import { refined } from './difference';
import { acrossSplice, addsNothing, removesNothing, type Splice, textUnder } from './splices';

const covers = ({ start, end }: Splice, place: Position): boolean =>
  !isBefore(place, start) && isBefore(place, end);

/**
 * `linesOf` gives the lines that the splice is about to change. A place stays on its character, even in the middle of text that a
 * formatter has replaced as a whole.
 */
export function carrierFor(
  splice: Splice,
  linesOf: () => Bytes[],
  isTyped: boolean,
): (place: Position) => { place: Position; isRemoved: boolean } {
  let parts: Splice[] | undefined;
  const refine = (): Splice[] => refined(splice, textUnder(splice, linesOf()));
  return (place) => {
    const isReplaced = !isTyped && covers(splice, place) && !addsNothing(splice);
    const steps = isReplaced ? (parts ??= refine()) : [splice];
    const across = (moved: Position, step: Splice): Position =>
      acrossSplice(moved, step, isTyped || removesNothing(step) ? 'after' : 'before');
    const isRemoved = steps.some((step) => covers(step, place));
    return { place: steps.reduceRight(across, place), isRemoved };
  };
}
