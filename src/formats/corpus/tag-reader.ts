import type { Analysis } from '../../corpus/sentence';
import { brnoAlternatives } from '../../corpus/tagsets/brno';
import { openCorporaAsUniversal } from '../../corpus/tagsets/opencorpora';
import { pennAsUniversal } from '../../corpus/tagsets/penn';
import { hasPragueCategory } from '../../corpus/tagsets/prague';
import { spelledOutAsPrague } from '../../corpus/tagsets/prague-spelled-out';
import { isCzechTag, TAGSETS, tagsetOfTag, type TagsetName } from '../../corpus/tagsets/tagset';
import { isUpos } from '../../corpus/tagsets/universal';
import type { Problem } from '../problem';

/** A function, where finding the line is work. */
type Line = number | (() => number);

/** Makes a file's tags into analyses that `morphologyOf` reads, and names those that it cannot. */
export class TagReader {
  private readonly tagsets = new Map<string, TagsetName | undefined>();
  private readonly reported = new Set<string>();

  constructor(
    private readonly problems: Problem[],
    /** The only tagset to accept. Without it, each tag is told by its shape. */
    private readonly chosen: TagsetName | undefined,
  ) {}

  /** Several analyses where the tag joins alternatives. */
  read(analysis: Analysis, line: Line): Analysis[] {
    const tags = brnoAlternatives(spelledOutAsPrague(analysis.tag) ?? analysis.tag);
    if (tags.length === 1 && tags[0] === analysis.tag) return [this.readOne(analysis, line)];
    return tags.map((tag) => this.readOne({ ...analysis, tag }, line));
  }

  /** For CoNLL-U, which comes back as it was written unless a tagset is chosen. */
  readVerbatim(analysis: Analysis, line: number): Analysis {
    if (this.chosen) return this.readOne(analysis, line);
    const { upos, tag } = analysis;
    if (!isUpos(upos) && !isCzechTag(tag)) this.report(upos || tag, line);
    return analysis;
  }

  private readOne(analysis: Analysis, line: Line): Analysis {
    const { lemma, upos } = analysis;
    // Some corpora leave out a Prague tag's trailing dashes.
    const tag =
      this.chosen === 'prague' && analysis.tag ? analysis.tag.padEnd(15, '-') : analysis.tag;
    const tagset = this.tagsetOf(tag);
    if (tagset === 'prague' || tagset === 'brno') {
      return tag === analysis.tag ? analysis : { ...analysis, tag };
    }
    if (tagset === 'universal' && !upos) return { ...analysis, tag: '', upos: tag };
    if (this.chosen || !isUpos(upos)) {
      if (tagset === 'penn') return { ...analysis, ...pennAsUniversal(tag) };
      if (tagset === 'opencorpora') return { ...analysis, ...openCorporaAsUniversal(tag, lemma) };
    }
    const isUniversal = isUpos(upos) && (this.chosen ?? 'universal') === 'universal';
    if (!isUniversal) this.report(analysis.tag || upos, line);
    // A Czech tag would be obeyed although another tagset was chosen.
    return this.chosen && isCzechTag(analysis.tag) ? { ...analysis, tag: '' } : analysis;
  }

  private tagsetOf(tag: string): TagsetName | undefined {
    if (!this.tagsets.has(tag)) {
      const { chosen } = this;
      const name = chosen ? (TAGSETS[chosen].accepts(tag) ? chosen : undefined) : tagsetOfTag(tag);
      this.tagsets.set(tag, name === 'prague' && !hasPragueCategory(tag) ? undefined : name);
    }
    return this.tagsets.get(tag);
  }

  private report(tag: string, line: Line): void {
    if (!tag || this.reported.has(tag)) return;
    this.reported.add(tag);
    const where = this.chosen
      ? `not in the ${TAGSETS[this.chosen].title} tagset`
      : tagsetOfTag(tag) === 'penn'
        ? 'read only if the Penn tagset is chosen'
        : 'in no tagset that Ramec reads';
    this.problems.push({
      line: typeof line === 'number' ? line : line(),
      outcome: 'unknown tag',
      cause: `"${tag.slice(0, 60)}" is ${where}.`,
    });
  }
}
