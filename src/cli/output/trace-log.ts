import { closeSync, openSync, writeFileSync } from 'node:fs';
import { brief, type TraceStep } from '../../ax/trace/step';
import { edgeLine, nodeLine } from '../../formats/frames/graph-text';
import { Failure } from './output';

/** Writes traces as graph text, which the page opens. The file is whole after every flush. */
export class TraceLog {
  private readonly descriptor: number;
  private pending = '';
  private nodes = 0;
  private sentences = 0;

  constructor(
    file: string,
    private readonly flushEvery: number | 'step',
  ) {
    try {
      this.descriptor = openSync(file, 'w');
    } catch (error) {
      throw new Failure(`The log cannot be written: ${(error as Error).message}`);
    }
  }

  add(sentence: TraceStep): void {
    this.write(sentence, undefined);
    if (this.flushEvery !== 'step' && ++this.sentences % this.flushEvery === 0) this.flush();
  }

  close(): void {
    this.flush();
    closeSync(this.descriptor);
  }

  private write({ text, tone, structure, below }: TraceStep, parent: string | undefined): void {
    const id = `n${(this.nodes++).toString(36)}`;
    this.pending += nodeLine(
      id,
      structure && tone === 'plain' ? `${text} ${brief(structure)}` : text,
    );
    if (parent) this.pending += edgeLine(parent, id);
    if (this.flushEvery === 'step') this.flush();
    for (const step of below?.() ?? []) this.write(step, id);
  }

  private flush(): void {
    writeFileSync(this.descriptor, this.pending);
    this.pending = '';
  }
}
