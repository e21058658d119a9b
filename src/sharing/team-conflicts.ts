import type { Correction } from '../review/correction';
import { disputesIn, settled, type Dispute } from './conflicts';
import { describeConflict, type Described } from './describe-conflict';
import { ledgerOf, type Ledger } from './ledger';
import { conflictsIn, withSettled, type Choice } from './merge-dictionary';
import { isPart, type Shape } from './shape';
import { packed, unpacked, type SharedRow } from './shared-row';
import { SHAPES, type Ledgers, type TeamRows } from './team-work';

type Other = 'corrections' | 'grammars' | 'texts';
const OTHERS: readonly Other[] = ['corrections', 'grammars', 'texts'];

const shapeOf = (kind: Other) => SHAPES[kind] as Shape<TeamRows[Other]>;

function disputesOf(kind: Other, shared: SharedRow<TeamRows[Other]>) {
  if (!shared.row || Object.keys(shared.history).length === 0) return [];
  const disputes = disputesIn(shapeOf(kind), unpacked(shapeOf(kind), shared));
  return disputes.map((dispute) => ({ ...dispute, id: `${kind} ${shared.id}/${dispute.path}` }));
}

/** Those that wait for a person. */
export function openConflicts(ledgers: Ledgers): Described[] {
  const ofEntries = [...ledgers.entries.values()].flatMap((shared) => conflictsIn(shared));
  const others = OTHERS.flatMap((kind) =>
    [...ledgers[kind].values()].flatMap((shared) =>
      disputesOf(kind, shared).map((each) => described(each, shared.row!)),
    ),
  );
  return [...ofEntries.map(describeConflict), ...others];
}

function described({ id, path, sides }: Dispute & { id: string }, row: TeamRows[Other]): Described {
  const place =
    'sentence' in row
      ? `the tree of ${row.sentence}`
      : 'name' in row
        ? `the grammar ${row.name}`
        : `the ${row.id}`;
  const textOf = (value: unknown, other: unknown) => {
    if (isPart(path)) return value ? '(changed)' : '(deleted)';
    if (!value) return '(empty)';
    return typeof value === 'string'
      ? value
      : describeTree(value as Correction, other as Correction | null);
  };
  return {
    id,
    place,
    detail: 'sentence' in row ? row.text : undefined,
    sides: sides.map(({ value, by }, i) => ({ text: textOf(value, sides[1 - i]!.value), by })),
    canKeepBoth: false,
  };
}

/** By the words in which it differs from the other. */
function describeTree({ verdict, words }: Correction, other: Correction | null): string {
  const arcOf = ({ id, head, relation, analysis }: Correction['words'][number]) =>
    `word ${id} as ${relation} of ${head}${analysis ? `, ${analysis.lemma} ${analysis.tag}` : ''}`;
  const theirs = new Set(other?.words.map(arcOf));
  return [
    verdict,
    ...(theirs.size > 0 ? words.map(arcOf).filter((arc) => !theirs.has(arc)) : []),
  ].join('; ');
}

/** `mine` is a conflict's first side, and `theirs` its second. */
export function withChoices(
  ledgers: Ledgers,
  choices: ReadonlyMap<string, Choice>,
  by: string,
): Ledgers {
  if (choices.size === 0) return ledgers;
  const entries = [...ledgers.entries.values()].map((shared) => {
    const decisions = conflictsIn(shared).flatMap((each) =>
      choices.has(each.id) ? [[each, choices.get(each.id)!] as const] : [],
    );
    return decisions.length > 0 ? withSettled(shared, decisions, by) : shared;
  });
  const decided = (kind: Other): Ledger<TeamRows[Other]> =>
    ledgerOf(
      [...ledgers[kind].values()].map((shared) =>
        disputesOf(kind, shared).reduce<SharedRow<TeamRows[Other]>>((before, dispute) => {
          const choice = choices.get(dispute.id);
          if (choice !== 'mine' && choice !== 'theirs') return before;
          const { value } = dispute.sides[choice === 'mine' ? 0 : 1];
          return packed(
            shapeOf(kind),
            shared.id,
            settled(shapeOf(kind), unpacked(shapeOf(kind), before), dispute, value, by),
          );
        }, shared),
      ),
    );
  return {
    ...ledgers,
    entries: ledgerOf(entries),
    ...Object.fromEntries(OTHERS.map((kind) => [kind, decided(kind)])),
  };
}
