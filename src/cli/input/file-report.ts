import type { Encoding } from '../../formats/files/encoding';
import { firstMentions, locate, type Problem } from '../../formats/problem';
import { reporting } from './files';
import { complain, inform } from '../output/output';

/** Tells on standard error what is wrong with one corpus file, part by part. */
export class FileReport {
  hasFailed = false;
  private readonly isNew = firstMentions();

  constructor(
    private readonly name: string,
    private knownEncoding: Encoding | undefined,
  ) {}

  /** A step that fails is reported, and ends the file. */
  async unlessFailed(step: () => Promise<void>): Promise<void> {
    if (!this.hasFailed) this.hasFailed = !(await reporting(this.name, step));
  }

  /** Returns how many sentences were skipped. */
  onPart(encoding: Encoding, problems: readonly Problem[]): number {
    // Nothing in a file names its code page, and here no preview shows the guess.
    if (!this.knownEncoding && !encoding.startsWith('utf')) {
      const advice = 'If that is wrong, give --encoding or save it as UTF-8.';
      inform(`${this.name}: read as ${encoding}. ${advice}`);
      this.knownEncoding = encoding;
    }
    for (const { file = this.name, line, outcome, cause } of problems.filter(this.isNew)) {
      const report = outcome === 'skipped' ? complain : inform;
      report(`${locate(file, line)}: ${outcome}: ${cause}`);
    }
    return problems.filter(({ outcome }) => outcome === 'skipped').length;
  }
}
