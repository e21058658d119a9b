import { describeClash } from '../../ax/trace/step';
import { project } from '../../unification/paths';
import type { Candidate, Dependents } from './conditions';
import { admits, type Member, type Row } from './row';

/** A word, or what a row made of its `parts`. */
export interface Phrase extends Dependents {
  readonly symbol: string;
  /** The head word, and those of its analyses that the rows have left. */
  readonly word: number;
  readonly candidates: readonly Candidate[];
  readonly row?: Row;
  readonly parts: readonly Phrase[];
}

const NONE: readonly Candidate[] = [];

/** The analyses in which the phrase can be this member, beside a head with those analyses. */
export function fitting(member: Member, phrase: Phrase, head = NONE): readonly Candidate[] {
  if (!admits(member, phrase.symbol)) return NONE;
  const { ofPhrase, ofWord, agreement } = member;
  if (!ofPhrase.every(({ holds }) => holds(phrase))) return NONE;
  if (ofWord.length === 0 && !agreement) return phrase.candidates;
  return phrase.candidates.filter(
    (candidate) =>
      ofWord.every(({ holds }) => holds(candidate)) &&
      (!agreement || head.some((other) => agreement.holds(candidate, other))),
  );
}

/** The phrase that the row makes of these, one for each member, if they fit. */
export function combine(row: Row, phrases: readonly Phrase[]): Phrase | undefined {
  const { members } = row;
  if (!members.every((member, i) => admits(member, phrases[i]!.symbol))) return undefined;
  const head = phrases[row.head]!;
  let candidates = fitting(members[row.head]!, head);
  if (candidates.length === 0) return undefined;
  let { has, with: lemmas } = head;
  const parts = [...phrases];
  for (const [i, member] of members.entries()) {
    if (i === row.head) continue;
    const own = fitting(member, phrases[i]!, candidates);
    if (own.length === 0) return undefined;
    const { agreement, relation } = member;
    if (agreement) candidates = candidates.filter((a) => own.some((b) => agreement.holds(a, b)));
    parts[i] = { ...phrases[i]!, candidates: own };
    if (!has.includes(relation)) has = [...has, relation];
    if (!lemmas.includes(own[0]!.lemma)) lemmas = [...lemmas, own[0]!.lemma];
  }
  const symbol = row.result ?? head.symbol;
  return { symbol, word: head.word, candidates, has, with: lemmas, row, parts };
}

/** Why `combine` refuses phrases that have the right symbols; undefined if it does not. */
export function whyNot(row: Row, phrases: readonly Phrase[]): string | undefined {
  const nameOf = ({ candidates }: Phrase) => `“${candidates[0]!.form}”`;
  const head = phrases[row.head]!;
  for (const [i, member] of row.members.entries()) {
    const phrase = phrases[i]!;
    const unmet =
      member.ofPhrase.find(({ holds }) => !holds(phrase)) ??
      member.ofWord.find(({ holds }) => !phrase.candidates.some(holds));
    if (unmet) return `${nameOf(phrase)} does not meet ${unmet.text}`;
    const { agreement } = member;
    if (agreement && fitting(member, phrase, head.candidates).length === 0) {
      const side = (of: Phrase) =>
        [nameOf(of), project(of.candidates[0]!.features, agreement.paths)] as const;
      return describeClash(side(phrase), side(head));
    }
  }
  return combine(row, phrases) ? undefined : 'no one analysis meets all the conditions';
}

/** The phrases and all their parts, each before its own parts. */
export function descend(phrases: readonly Phrase[]): Phrase[] {
  const all = [...phrases];
  for (const phrase of all) all.push(...phrase.parts);
  return all;
}
