import {
  ATTRIBUTES,
  headwordOf,
  isCorpusError,
  stableId,
  type Entry,
  type ValencyFrame,
} from './entry';
import { pairFrames, withFrameIds } from './pairing';
import { diff } from './patch';
import { withRules } from './rules';
import { keyOfSlots } from './warnings';

const ENTRY_FIELDS = [
  'lemma',
  'reflexive',
  'homograph',
  'partOfSpeech',
  'aspect',
  'lexeme',
  'notes',
] as const;
type FrameField = 'slots' | 'gloss' | 'idiom' | 'notes' | 'status' | (typeof ATTRIBUTES)[number];

/** One thing that the two sides have differently, with no way to tell which is the later. */
export interface Conflict {
  /** The key of the choice that settles it. */
  readonly id: string;
  readonly entry: string;
  readonly headword: string;
  /** The id of the frame that it is in, if any. */
  readonly frame: string | undefined;
  /** With `entry`, `frame`, `example` or `assignment`, a side that deleted it is undefined. */
  readonly field:
    (typeof ENTRY_FIELDS)[number] | FrameField | ('entry' | 'frame' | 'example' | 'assignment');
  /** The id of the example or of the assigned occurrence. */
  readonly item: string | undefined;
  readonly base: unknown;
  readonly mine: unknown;
  readonly theirs: unknown;
}

/** `both` keeps two frames where one is disputed; elsewhere it keeps mine and notes theirs. */
export type Choice = 'mine' | 'theirs' | 'both';
type Settle = (conflict: Conflict) => Choice;

type Place = Pick<Conflict, 'field'> & Partial<Pick<Conflict, 'frame' | 'item'>>;
type Versions<T> = readonly [base: T | undefined, mine: T, theirs: T];
type Identified = { readonly id: string };

const same = (a: unknown, b: unknown) => diff(a, b).length === 0;
const isBlank = (value: unknown) => !value || (Array.isArray(value) && value.length === 0);

/** With no base, a verdict outranks a frame that is only written, and that outranks a draft. */
const PROGRESS = { draft: 0, written: 1, returned: 2, accepted: 2 };

/** Merges two versions of an entry, under my ids. Each conflict is put to `settle`. */
export function mergeEntry(
  old: Entry | undefined,
  mine: Entry,
  other: Entry,
  settle: Settle,
): Entry {
  const base = old && withFrameIds(old, pairFrames(mine.frames, old.frames));
  const theirs = alignFrames(old, base, mine, other);
  const remarks: string[] = [];

  const ask = ({ field, frame, item }: Place, [was, ours, their]: Versions<unknown>) => {
    const id = [mine.id, frame ?? '', field, item ?? ''].join('/');
    const about = { id, entry: mine.id, headword: headwordOf(mine), frame, field, item };
    return settle({ ...about, base: was, mine: ours, theirs: their });
  };

  /** `hasBase` is false for what the base lacks; then an empty side gives way to a filled one. */
  function value<T>(place: Place, versions: Versions<T>, hasBase: boolean, onBoth: () => void): T {
    const [was, ours, their] = versions;
    if (same(ours, their) || (hasBase ? same(was, their) : isBlank(their))) return ours;
    if (hasBase ? same(was, ours) : isBlank(ours)) return their;
    const choice = ask(place, versions);
    if (choice === 'both' && ours !== undefined && their !== undefined) onBoth();
    return choice === 'theirs' || (choice === 'both' && ours === undefined) ? their : ours;
  }

  function list<T extends Identified>(
    lists: Versions<readonly T[]>,
    merge: (v: Versions<T | undefined>, id: string) => (T | undefined)[],
  ): T[] {
    const [was, ours, their] = lists.map((items) => new Map(items?.map((item) => [item.id, item])));
    return orderOf([...was!.keys()], [...ours!.keys()], [...their!.keys()])
      .flatMap((id) => merge([was!.get(id), ours!.get(id), their!.get(id)], id))
      .filter((item) => item !== undefined);
  }

  function mergeFrame([was, ours, their]: Versions<ValencyFrame>): ValencyFrame[] {
    const frame = ours.id;
    const disputed: string[] = [];
    const field = <K extends FrameField>(name: K) =>
      value({ frame, field: name }, [was?.[name], ours[name], their[name]], !!was, () =>
        disputed.push(name),
      );
    const isReordering = !was && keyOfSlots(ours.slots) === keyOfSlots(their.slots);
    const content = { slots: isReordering ? ours.slots : field('slots'), gloss: field('gloss') };
    const further = PROGRESS[their.status] - PROGRESS[ours.status];
    const status = !was && further !== 0 ? (further > 0 ? their : ours).status : field('status');
    // An acceptance covers only what the reviewer saw.
    const isSeen = [ours, their].some(
      (side) =>
        side.status === status &&
        keyOfSlots(side.slots) === keyOfSlots(content.slots) &&
        (side.gloss === content.gloss || !side.gloss),
    );
    const known = new Map(ours.examples.map((example) => [example.text, example]));
    const ids = new Set(ours.examples.map(({ id }) => id));
    // A format without sources gives the same sentence another id.
    const theirExamples = their.examples.map((e) =>
      e.source || ids.has(e.id) ? e : (known.get(e.text) ?? e),
    );
    const merged: ValencyFrame = {
      ...withRules(ours, mergeSets([was?.rules, ours.rules ?? [], their.rules ?? []])),
      ...Object.fromEntries(ATTRIBUTES.map((name) => [name, field(name)])),
      ...content,
      idiom: field('idiom'),
      notes: field('notes'),
      status: status === 'accepted' && !isSeen ? 'written' : status,
      author: (was && was.author === ours.author) || !ours.author ? their.author : ours.author,
      examples: list([was?.examples, ours.examples, theirExamples], (versions, item) => [
        value({ frame, field: 'example', item }, versions, !!versions[0], () =>
          disputed.push(item),
        ),
      ]),
      comments: list([was?.comments, ours.comments, their.comments], ([before, a, b]) => [
        before && !(a && b) ? undefined : same(before, a) ? b : (a ?? b),
      ]).sort((a, b) => a.time - b.time),
    };
    if (disputed.length === 0) return [merged];
    const own = { ...merged, status: ours.status, author: ours.author };
    return [own, { ...their, id: stableId('f', frame, JSON.stringify(their)) }];
  }

  const frames = list([base?.frames, mine.frames, theirs.frames], ([was, ours, their], frame) =>
    ours && their
      ? mergeFrame([was, ours, their])
      : [value({ frame, field: 'frame' }, [was, ours, their], !!was, () => undefined)],
  );
  const assignments = list(
    [base?.assignments, mine.assignments, theirs.assignments],
    (versions, item) => [
      value({ field: 'assignment', item }, versions, !!versions[0], () =>
        remarks.push(`The other version assigns ${item} to ${versions[2]!.to}.`),
      ),
    ],
  ).filter(({ to }) => isCorpusError(to) || frames.some(({ id }) => id === to));
  const fields = ENTRY_FIELDS.map((field) => [
    field,
    value({ field }, [base?.[field], mine[field], theirs[field]], !!base, () =>
      remarks.push(
        field === 'notes'
          ? theirs.notes
          : `The other version has ${field} “${theirs[field] ?? ''}”.`,
      ),
    ),
  ]);
  const merged = {
    ...mine,
    ...(Object.fromEntries(fields) as Partial<Entry>),
    partners: mergeSets([base?.partners, mine.partners, theirs.partners]),
    frames,
    assignments,
  };
  return { ...merged, notes: [merged.notes, ...remarks].filter(Boolean).join('\n') };
}

/** All that either has, less what one has removed. */
function mergeSets([base, mine, theirs]: Versions<readonly string[]>): string[] {
  return [...new Set([...mine, ...theirs])].filter(
    (each) => !base?.includes(each) || (mine.includes(each) && theirs.includes(each)),
  );
}

/** Their frames under my ids: through the base where it knows them, and otherwise by likeness. */
function alignFrames(
  old: Entry | undefined,
  base: Entry | undefined,
  mine: Entry,
  theirs: Entry,
): Entry {
  const myIds = new Set(mine.frames.map(({ id }) => id));
  const shared = new Set(theirs.frames.map(({ id }) => id).filter((id) => myIds.has(id)));
  const isOpen = ({ id }: ValencyFrame) => !shared.has(id);
  const pairs = new Map<ValencyFrame, ValencyFrame>();
  for (const [was, their] of pairFrames(old?.frames ?? [], theirs.frames)) {
    const renamed = base!.frames[old!.frames.indexOf(was)]!;
    if (isOpen(renamed) && isOpen(their)) pairs.set(renamed, their);
  }
  const taken = new Set([...pairs].flat().map(({ id }) => id));
  const rest = ({ frames }: Entry) =>
    frames.filter((frame) => isOpen(frame) && !taken.has(frame.id));
  return withFrameIds(theirs, new Map([...pairs, ...pairFrames(rest(mine), rest(theirs))]));
}

/** My order, unless only they have reordered or I have changed nothing. The rest comes last. */
function orderOf(base: string[], mine: string[], theirs: string[]): string[] {
  const old = new Set(base);
  const isReordered = (side: string[]) => {
    const kept = new Set(side);
    return !same(
      base.filter((id) => kept.has(id)),
      side.filter((id) => old.has(id)),
    );
  };
  const followsThem = same(base, mine) || (isReordered(theirs) && !isReordered(mine));
  return [...new Set(followsThem ? [...theirs, ...mine] : [...mine, ...theirs])];
}
