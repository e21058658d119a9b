import { locate, type InputError } from '../../formats/problem';
import { readTeamFile, writeTeamFile } from '../../formats/project/team-file';
import { agreementOf, type Agreement } from '../../lexicon/comparing/agreement';
import type { Entry } from '../../lexicon/entries/entry';
import { groupBy } from '../../common/collections';
import type { Described } from '../../sharing/describe-conflict';
import { rowsIn } from '../../sharing/ledger';
import type { Choice } from '../../sharing/merge-dictionary';
import { openConflicts, withChoices } from '../../sharing/team-conflicts';
import { teamRound, type Published } from '../../sharing/team-round';
import { isBlind, type Ledgers, type Member } from '../../sharing/team-work';
import { holdingLedgers } from '../../storage/ledgers';
import { loadTeamState, saveTeamState } from '../../storage/team';
import { markOfWork } from '../../storage/work-mark';

/** A verb that two have been given, as far as their work has come in. */
export interface Comparison {
  readonly lemma: string;
  readonly attempts: readonly { readonly person: string; readonly entries: readonly Entry[] }[];
  readonly agreement: Agreement | undefined;
}

export interface TeamNews {
  /** This copy's file, and its first line. */
  readonly file: Blob;
  readonly header: string;
  /** The `markOfWork` of what is in it. */
  readonly mark: string;
  /** By the name of a file that was not taken in: why. */
  readonly refused: ReadonlyMap<string, string>;
  readonly members: readonly Member[];
  readonly conflicts: readonly Described[];
  readonly comparisons: readonly Comparison[];
  readonly blind: readonly string[];
}

/** Takes in these files, settles the conflicts that have a choice, and makes this copy's file. */
export async function meetTeam(
  files: readonly File[],
  choices: ReadonlyMap<string, Choice>,
): Promise<TeamNews> {
  const incoming: Published[] = [];
  const refused = new Map<string, string>();
  for (const file of files) {
    try {
      incoming.push(readTeamFile(await file.text()));
    } catch (error) {
      const { line, message } = error as InputError;
      refused.set(file.name, `${locate(file.name, line)}: ${message}`);
    }
  }
  return holdingLedgers(async () => {
    const mark = await markOfWork();
    const state = await loadTeamState();
    const { me } = state;
    // A choice is of a conflict as it was shown, so it is made before anything new comes in.
    const noted = teamRound(state.ledgers, state.work, me, []).ledgers;
    const decided = withChoices(noted, choices, me.name);
    const { ledgers, outgoing, blind } = teamRound(decided, workIn(decided), me, incoming);
    const others = [...new Set(incoming.map(({ name }) => name))].join(', ');
    await saveTeamState(state, ledgers, others || me.name);
    const text = writeTeamFile({ name: me.name, language: state.language, ledgers: outgoing });
    return {
      file: new Blob([text]),
      header: text.slice(0, text.indexOf('\n')),
      mark,
      refused,
      members: rowsIn(ledgers.members),
      conflicts: openConflicts(ledgers),
      comparisons: comparisonsIn(ledgers),
      blind,
    };
  });
}

const workIn = ({ allotments, entries, corrections, grammars, lists, texts }: Ledgers) => ({
  allotments: rowsIn(allotments),
  entries: rowsIn(entries),
  corrections: rowsIn(corrections),
  grammars: rowsIn(grammars),
  lists: rowsIn(lists),
  texts: rowsIn(texts),
});

function comparisonsIn({ allotments, attempts: all }: Ledgers): Comparison[] {
  const byLemma = groupBy(rowsIn(all), ({ lemma }) => lemma);
  return rowsIn(allotments)
    .filter(isBlind)
    .map(({ id: lemma, people }) => {
      const attempts = people.map((person) => {
        const own = (byLemma.get(lemma) ?? []).filter((each) => each.person === person);
        return {
          person,
          entries: own.flatMap(({ entries }) => entries.flatMap(({ row }) => row ?? [])),
        };
      });
      const [first, second] = attempts.map(({ entries }) => entries) as [Entry[], Entry[]];
      const isReady = attempts.every(({ entries }) =>
        entries.some(({ frames }) => frames.length > 0),
      );
      return { lemma, attempts, agreement: isReady ? agreementOf(first, second) : undefined };
    });
}
