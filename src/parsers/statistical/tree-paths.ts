import { ROOT } from '../../corpus/tree';

export const MAX_UP = 5;
const MAX_DOWN = 3;
export const UNRELATED = 63;

export const stepsUp = (path: number): number => path >> 3;
export const stepsDown = (path: number): number => path & 7;

/** The paths in one tree from one word at a time to any head, as 8 × steps up + steps down. */
export class TreePaths {
  /** By node, the root first: the word that it was last above, and by how many steps. */
  private readonly below: number[];
  private readonly steps: number[];
  private word = ROOT;

  constructor(private readonly parents: readonly number[]) {
    this.below = new Array<number>(parents.length + 1).fill(ROOT);
    this.steps = this.below.slice();
  }

  between(word: number, head: number): number {
    if (word !== this.word) this.climbFrom(word);
    for (let down = 0, top = head; down <= MAX_DOWN; down++, top = this.parents[top]!) {
      if (this.below[top + 1] === word) return 8 * this.steps[top + 1]! + down;
      if (top === ROOT) break;
    }
    return UNRELATED;
  }

  private climbFrom(word: number): void {
    this.word = word;
    for (let up = 0, above = word; up <= MAX_UP; up++, above = this.parents[above]!) {
      this.below[above + 1] = word;
      this.steps[above + 1] = up;
      if (above === ROOT) break;
    }
  }
}
