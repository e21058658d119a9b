/** Ids that name the same thing, since two people had made it apart. All go on under the least. */
export class Forwarding {
  private readonly next = new Map<string, string>();

  add(one: string, other: string): void {
    const [least, greatest] = [this.targetOf(one), this.targetOf(other)].sort() as [string, string];
    if (least !== greatest) this.next.set(greatest, least);
  }

  targetOf(id: string): string {
    const next = this.next.get(id);
    return next === undefined ? id : this.targetOf(next);
  }

  /** Each id that has given way, with the one that it has given way to. */
  all(): [from: string, to: string][] {
    return [...this.next.keys()].map((id) => [id, this.targetOf(id)]);
  }
}
