// A JavaScript RegExp cannot be interrupted, so it gets only text on which its worst case is short.
import { addMembers, firstChars, isAnchored, mayBeEmpty } from './analysis';
import { LATIN1_SIZE } from './charSet';
import { childrenOf, contains, itemsOf, type Node, type RepeatNode, type Target } from './tree';

const MOST_STEPS = 2_000_000;
const LONGEST_WHEN_LINEAR = 1_000_000;
/** Beyond this our own matcher, which is linear there, has the better worst case. */
const LONGEST_OTHERWISE = 400;

/** Backtracking may go through `factor * length ** degree` ways to match. */
interface Ways {
  readonly factor: number;
  readonly degree: number;
}

const ONE_WAY: Ways = { factor: 1, degree: 0 };
const COUNTLESS: Ways = { factor: Infinity, degree: 0 };

/** The characters that may come next; `undefined` is any. */
type Next = Uint8Array | undefined;
const NOTHING = new Uint8Array(LATIN1_SIZE);

function overlap(a: Next, b: Next): boolean {
  if (!a || !b) return true;
  for (let code = 0; code < a.length; code++) if (a[code] && b[code]) return true;
  return false;
}

function union(a: Next, b: Next): Next {
  if (!a || !b) return undefined;
  const both = a.slice();
  addMembers(both, b);
  return both;
}

const times = (a: Ways, b: Ways): Ways => ({
  factor: a.factor * b.factor,
  degree: a.degree + b.degree,
});
const isLoop = (node: Node): boolean =>
  (node.kind === 'repeat' && node.max > 1) || node.kind === 'backReference';
const isOneCharacter = ({ kind }: Node): boolean => kind === 'char' || kind === 'set';
const isCostlyLook = (node: Node): boolean => node.kind === 'look' && contains(node.body, isLoop);

class Estimator {
  /** Inside a look-behind V8 matches backwards, so what follows a node says nothing. */
  private isBackward = false;

  constructor(
    private readonly target: Target,
    private readonly size: number,
  ) {}

  ways(node: Node, next: Next): Ways {
    if (node.kind === 'repeat') return this.repeat(node, next);
    if (node.kind === 'choice') return this.choice(node.items, next);
    if (node.kind === 'backReference') return { factor: 1, degree: 1 };
    if (node.kind === 'look') {
      const { isBackward } = this;
      this.isBackward ||= node.direction === 'behind';
      const inside = this.ways(node.body, NOTHING);
      this.isBackward = isBackward;
      return times(inside, { factor: 1, degree: isCostlyLook(node) ? 1 : 0 });
    }
    let ways = ONE_WAY;
    const children = childrenOf(node);
    // A single character matches in one way whatever follows it, so most of a pattern needs no look.
    const firstWithChoices = children.findIndex((child) => !isOneCharacter(child));
    let following = next;
    for (
      let index = children.length - 1;
      index >= firstWithChoices && firstWithChoices >= 0;
      index--
    ) {
      ways = times(ways, this.ways(children[index], following));
      if (index > firstWithChoices) following = this.firstOf(children[index], following);
    }
    return ways;
  }

  private firstOf(node: Node, next: Next): Next {
    if (this.isBackward || contains(node, isCostlyLook)) return undefined;
    const own = firstChars(node, this.target, this.size);
    return mayBeEmpty(node) ? union(own, next) : own;
  }

  private choice(branches: readonly Node[], next: Next): Ways {
    let seen: Next = NOTHING;
    let { factor, degree } = { factor: 0, degree: 0 };
    for (const branch of branches) {
      const ways = this.ways(branch, next);
      const first = this.firstOf(branch, next);
      const competes = overlap(seen, first) || mayBeEmpty(branch);
      factor = competes ? factor + ways.factor : Math.max(factor, ways.factor);
      degree = Math.max(degree, ways.degree);
      seen = union(seen, first);
    }
    return { factor, degree };
  }

  private repeat({ body, min, max }: RepeatNode, next: Next): Ways {
    const first = this.firstOf(body, next);
    const mayStopEarly = min < max && overlap(first, next);
    if (max <= 1) return times(this.ways(body, next), { factor: mayStopEarly ? 2 : 1, degree: 0 });
    const again = this.ways(body, first);
    if (again.factor > 1 || again.degree > 0) return COUNTLESS;
    return times(this.ways(body, next), { factor: 1, degree: mayStopEarly ? 1 : 0 });
  }
}

/** A loop over single characters at the very end never has to give one back. */
function withoutFinalRun(root: Node): readonly Node[] {
  const items = itemsOf(root);
  const last = items.at(-1);
  const isRun = last?.kind === 'repeat' && last.min <= 1 && childrenOf(last.body).length === 0;
  return isRun && last.body.kind !== 'backReference' ? items.slice(0, -1) : items;
}

/** The longest text that V8 may be given for this pattern, if its characters are below `size`. */
export function longestSafeText(target: Target, size: number): number {
  const { root } = target.tree;
  const { factor, degree } = new Estimator(target, size).ways(root, NOTHING);
  const scans = withoutFinalRun(root).some((item) => contains(item, isLoop));
  const power = degree + (scans ? 1 : 0) + (isAnchored(root) ? 0 : 1);
  // The loops share the text between them, which divides the worst case by `degree` factorial.
  let steps = MOST_STEPS / factor;
  for (let count = 2; count <= degree; count++) steps *= count;
  if (steps < 1 || power > 8) return -1;
  return Math.min(
    steps ** (1 / Math.max(power, 1)),
    power <= 1 ? LONGEST_WHEN_LINEAR : LONGEST_OTHERWISE,
  );
}
