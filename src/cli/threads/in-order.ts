/** Runs steps one after another, while the caller goes on to prepare up to `ahead` more. */
export class InOrder {
  private readonly underWay: Promise<void>[] = [];
  private last = Promise.resolve();

  constructor(private readonly ahead: number) {}

  /** After a step has failed no other runs, and its error comes out of a later call. */
  async add(step: () => Promise<void>): Promise<void> {
    this.last = this.last.then(step);
    this.last.catch(() => undefined);
    if (this.underWay.push(this.last) > this.ahead) await this.underWay.shift();
  }

  finish(): Promise<void> {
    return this.last;
  }
}
