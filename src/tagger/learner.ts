import type { AnalysedForm } from './analyser';
import { Site } from './cues';
import { chancesOf, latticeOf, type Weights } from './lattice';

/** One sentence of a treebank, ready to be gone through many times. */
export interface Lesson {
  /** A word's right analysis is added to its candidates if it was not among them. */
  readonly forms: readonly AnalysedForm[];
  readonly right: readonly number[];
}

const RATE = 0.13;
/** Keeps the first steps of a rare cue short. */
const DAMPING = 3;
/** Passing over small errors keeps most weights zero, and so the model small. */
const MIN_ERROR = 0.02;
const UNIT = 1 / 24;

/** Fits a conditional random field by AdaGrad. */
export class Learner {
  private readonly table: Float32Array;
  private readonly squares: Float32Array;

  constructor(bits: number) {
    this.table = new Float32Array(2 ** bits);
    this.squares = new Float32Array(2 ** bits).fill(DAMPING);
  }

  /** `pace`, from 1 down to 0, scales the steps. */
  learn({ forms, right }: Lesson, pace: number): void {
    const sites = Site.allOf(forms);
    const lattice = latticeOf(sites, { table: this.table, unit: 1 }, right);
    lattice.forEach((states, place) => {
      const [site, due] = [sites[place]!, right[place]!];
      const { candidates } = site.form;
      chancesOf(states, candidates).forEach((chance, i) => {
        const [error, candidate] = [Number(i === due) - chance, candidates[i]!];
        if (Math.abs(error) < MIN_ERROR) return;
        this.update(site.fine, candidate.tag.inflection, error, pace);
        this.update(site.coarse, candidate.tag.kindAndCase, error, pace);
        this.update(site.cuesOf(candidate), 0, error, pace);
      });
      const rightStart = lattice[place - 1]?.[0];
      for (const { steps } of states) {
        for (const { from, prospect, candidate, chance } of steps) {
          const error = Number(candidate === due && from === (rightStart ?? from)) - chance;
          if (Math.abs(error) < MIN_ERROR) continue;
          const { tag } = candidates[candidate]!;
          this.update(prospect.coarse, tag.kindAndCase, error, pace);
          this.update(prospect.cuesOf(tag), 0, error, pace);
        }
      }
    });
  }

  /** Rounded to a byte each. */
  weights(): Weights & { readonly table: Int8Array } {
    const table = Int8Array.from(this.table, (weight) =>
      Math.max(-127, Math.min(127, Math.round(weight / UNIT))),
    );
    return { table, unit: UNIT };
  }

  private update(
    circumstances: readonly number[],
    view: number,
    error: number,
    pace: number,
  ): void {
    const { table, squares } = this;
    const [mask, step] = [table.length - 1, RATE * pace * error];
    for (const circumstance of circumstances) {
      const place = (circumstance + view) & mask;
      table[place]! += step / Math.sqrt((squares[place]! += error * error));
    }
  }
}
