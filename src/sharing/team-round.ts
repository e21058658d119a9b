// One round of a copy with its team: note her edits, take in the others', and say what she is to publish.
import type { Entry } from '../lexicon/entries/entry';
import { joinLedgers, ledgerOf, rowsIn, withRows, type Ledger } from './ledger';
import type { Identified, Shape } from './shape';
import {
  byKind,
  isBlind,
  SHAPES,
  type Attempt,
  type Kind,
  type Ledgers,
  type Member,
  type TeamRows,
} from './team-work';

export type OwnKind = Exclude<Kind, 'attempts' | 'members'>;

/** The rows as they are in this copy now. */
export type OwnWork = { readonly [Name in OwnKind]: readonly TeamRows[Name][] };

/** What one copy has published. */
export interface Published {
  readonly name: string;
  /** Its code, or empty for a project with nothing in it yet. */
  readonly language: string;
  readonly ledgers: Ledgers;
}

export interface Round {
  readonly ledgers: Ledgers;
  readonly outgoing: Ledgers;
  /** The verbs whose entries are kept apart. When this changes, the others' files must be read again. */
  readonly blind: readonly string[];
}

export function teamRound(
  before: Ledgers,
  work: OwnWork,
  me: Member,
  incoming: readonly Published[],
): Round {
  function joined<K extends Kind>(
    kind: K,
    mine: Ledgers[K],
    take = (theirs: Ledgers[K]) => theirs,
  ) {
    return incoming.reduce<Ledger<TeamRows[K]>>(
      (ledger, { name, ledgers }) =>
        joinLedgers(SHAPES[kind], ledger, take(ledgers[kind]), { names: [me.name, name] }),
      mine,
    );
  }
  const noted = <K extends OwnKind>(kind: K) =>
    withRows<TeamRows[K]>(SHAPES[kind], before[kind], work[kind], me.name) as Ledgers[K];
  const usual = <K extends OwnKind>(kind: K) => joined(kind, noted(kind));

  const allotments = usual('allotments');
  const blindOnes = rowsIn(allotments).filter(isBlind);
  const blind = blindOnes.flatMap(({ id, people }) => (people.includes(me.name) ? id : []));
  const own = noted('entries');
  const lemmaOf = (id: string, row: Entry | undefined) =>
    (row ?? own.get(id)?.row ?? before.entries.get(id)?.row)?.lemma ?? '';
  const open = (ledger: Ledger<Entry>) =>
    blind.length === 0
      ? ledger
      : ledgerOf([...ledger.values()].filter(({ id, row }) => !blind.includes(lemmaOf(id, row))));

  const attemptOf = (lemma: string): Attempt => ({
    id: `${me.id} ${lemma}`,
    copy: me.id,
    lemma,
    person: me.name,
    entries: [...own.values()].filter(({ row }) => row?.lemma === lemma),
  });
  const heard = joined('attempts', before.attempts);
  const attempts = withOwnRows(
    SHAPES.attempts,
    heard,
    blind.map(attemptOf),
    ({ copy }) => copy === me.id,
  );
  // Once they are compared, the attempts are the team's, even while their authors are away.
  const released = rowsIn(attempts).filter(
    ({ lemma }) => allotments.has(lemma) && !blindOnes.some(({ id }) => id === lemma),
  );
  const entries = joined('entries', released.reduce(withAttempt, own), open);

  const ledgers: Ledgers = {
    allotments,
    attempts,
    members: withOwnRows(
      SHAPES.members,
      joined('members', before.members),
      [me],
      ({ id }) => id === me.id,
    ),
    entries,
    corrections: usual('corrections'),
    grammars: usual('grammars'),
    lists: usual('lists'),
    texts: usual('texts'),
  };
  return { ledgers, outgoing: { ...ledgers, entries: open(entries) }, blind };
}

export function withAttempt(ledger: Ledger<Entry>, { entries, person }: Attempt): Ledger<Entry> {
  return joinLedgers(SHAPES.entries, ledger, ledgerOf(entries), {
    names: ['', person],
    isComparison: true,
  });
}

function withOwnRows<Row extends Identified>(
  shape: Shape<Row>,
  ledger: Ledger<Row>,
  own: readonly Row[],
  isOwn: (row: Row) => boolean,
) {
  return withRows(shape, ledger, [...rowsIn(ledger).filter((row) => !isOwn(row)), ...own], '');
}

/** All that these copies have published, as someone outside the team sees it. */
export function joinedTeam(copies: readonly Published[]): Ledgers {
  const outsider = { id: '', name: '', files: [] };
  return teamRound(
    byKind(() => new Map()),
    byKind<OwnWork & Record<Kind, unknown>>(() => []),
    outsider,
    copies,
  ).ledgers;
}
