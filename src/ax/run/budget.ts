/** What one sentence may cost. Counted in work, not time, so that a run repeats exactly. */
const MAX_STEPS = 2_000_000;
const MAX_READINGS = 10_000;

export class OverBudget extends Error {}

export class Budget {
  private steps = 0;

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) throw new OverBudget(`more than ${MAX_STEPS} steps`);
  }

  checkReadings(count: number): void {
    if (count > MAX_READINGS) throw new OverBudget(`more than ${MAX_READINGS} readings`);
  }
}
