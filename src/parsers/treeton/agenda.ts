/** A binary heap: the entry of the lowest priority comes out first. */
export class Agenda<T extends { readonly priority: number }> {
  private readonly entries: T[] = [];

  push(entry: T): void {
    const { entries } = this;
    let at = entries.length;
    while (at > 0 && entries[(at - 1) >> 1]!.priority > entry.priority) {
      entries[at] = entries[(at - 1) >> 1]!;
      at = (at - 1) >> 1;
    }
    entries[at] = entry;
  }

  pop(): T | undefined {
    const { entries } = this;
    const first = entries[0];
    const last = entries.pop();
    if (!last || entries.length === 0) return last;
    let at = 0;
    for (let child = 1; child < entries.length; child = 2 * at + 1) {
      if (child + 1 < entries.length && entries[child + 1]!.priority < entries[child]!.priority)
        child++;
      if (entries[child]!.priority >= last.priority) break;
      entries[at] = entries[child]!;
      at = child;
    }
    entries[at] = last;
    return first;
  }
}
