import {
  ATTRIBUTES,
  attributesFrom,
  isCorpusError,
  keyOfEntry,
  newEntry,
  stableId,
  type Assignment,
  type Entry,
  type ReviewComment,
  type Source,
  type ValencyFrame,
} from '../lexicon/entries/entry';
import { pairFrames } from '../lexicon/comparing/pairing';
import { withRules } from '../lexicon/entries/rules';
import { keyOfSlots } from '../lexicon/editing/warnings';
import { BLANK, firstVersion, joinFields, type Field } from './field';
import { Forwarding } from './forwarding';
import { joinHistories, rowOf } from './history';
import {
  idInStep,
  INTO,
  isForwarding,
  ROW,
  step,
  type FieldReader,
  type FlatWriter,
  type History,
  type Shape,
} from './shape';

export const ENTRY_FIELDS = [
  'lemma',
  'reflexive',
  'homograph',
  'partOfSpeech',
  'aspect',
  'lexeme',
  'notes',
] as const;
const FRAME_FIELDS = ['slots', 'gloss', 'idiom', 'notes', 'author', ...ATTRIBUTES] as const;

export const pathOfFrame = (id: string): string => `frames/${step(id)}/`;

/** `frames/f-1/examples/x-2` is the item `x-2` of the field `examples` in the frame `f-1`. */
export function placeOf(path: string) {
  const [, frame, field = '', item] = /^(?:frames\/([^/]*)\/)?([^/]*)(?:\/(.*))?$/s.exec(path)!;
  return { frame: frame && idInStep(frame), field, item: item && idInStep(item) };
}

const LISTS = ['frames', 'examples', 'comments', 'partners', 'rules'];
const BOOKKEEPING = ['author', 'sources', 'sentences', 'ancestry'];
const COMBINING = ['status', 'idiom', 'comments', 'partners', 'rules'];

export function isOrder(path: string): boolean {
  const { field, item } = placeOf(path);
  return item === undefined && LISTS.includes(field);
}

export const ENTRY_SHAPE: Shape<Entry> = {
  flatten(entry, out) {
    for (const name of [...ENTRY_FIELDS, 'ancestry'] as const) out.put(name, entry[name]);
    out.putSet('partners', entry.partners);
    out.put(
      'frames',
      entry.frames.map(({ id }) => id),
    );
    for (const frame of entry.frames) flattenFrame(frame, out);
    for (const { id, to, text, source } of entry.assignments) {
      out.put(`assignments/${step(id)}`, to);
      out.put(`sentences/${step(id)}`, (text ?? source) && { text, source });
    }
  },

  build(id, fields) {
    const lemma = fields.get<string>('lemma', '');
    const isFrame = (frame: string) => fields.isShown(pathOfFrame(frame));
    const filled = [...ENTRY_FIELDS, 'ancestry']
      .map((name) => [name, fields.get<unknown>(name, null)])
      .filter(([, value]) => value !== null);
    const entry = newEntry(lemma, {
      ...(Object.fromEntries(filled) as Partial<Entry>),
      id,
      partners: fields.set('partners'),
      frames: fields
        .idsIn('frames')
        .filter(isFrame)
        .map((frame) => buildFrame(frame, fields)),
      assignments: fields
        .list<string>('assignments')
        .filter(([, to]) => isCorpusError(to) || isFrame(to))
        .map(([key, to]): Assignment => ({
          id: key,
          to,
          ...fields.get(`sentences/${step(key)}`, {}),
        })),
    });
    return lemma ? entry : undefined;
  },

  kindOf(path) {
    const { field } = placeOf(path);
    if (isOrder(path) || BOOKKEEPING.includes(field)) return 'bookkeeping';
    return COMBINING.includes(field) ? 'combining' : 'disputable';
  },

  partOf(path, value) {
    const { frame, field } = placeOf(path);
    const isToFrame = field === 'assignments' && typeof value === 'string' && !isCorpusError(value);
    return frame !== undefined ? pathOfFrame(frame) : isToFrame ? pathOfFrame(value) : ROW;
  },

  isOrder,
  identityOf: keyOfEntry,

  join(mine, theirs, areUnrelated) {
    const forwarding = forwardingOfFrames(joinHistories([mine, theirs]));
    const [ours, their] = [forwarded(mine, forwarding), forwarded(theirs, forwarding)];
    const unknownTo = (other: History, side: History) =>
      (rowOf(ENTRY_SHAPE, '', side)?.frames ?? []).filter(({ id }) => !other.has(pathOfFrame(id)));
    for (const [a, b] of pairFrames(unknownTo(their, ours), unknownTo(ours, their), areUnrelated)) {
      forwarding.add(a.id, b.id);
    }
    return forwarded(joinHistories([ours, their]), forwarding);
  },
};

/** An acceptance covers only what the reviewer saw. */
const acceptanceOf = ({ slots, gloss }: Pick<ValencyFrame, 'slots' | 'gloss'>) =>
  stableId('accepted', keyOfSlots(slots), gloss);

function flattenFrame(frame: ValencyFrame, out: FlatWriter): void {
  const path = pathOfFrame(frame.id);
  out.put(path, true);
  for (const name of FRAME_FIELDS) out.put(path + name, frame[name]);
  out.put(`${path}status`, frame.status === 'accepted' ? acceptanceOf(frame) : frame.status);
  out.putSet(`${path}rules`, frame.rules);
  out.putList(
    `${path}examples`,
    frame.examples.map(({ id, text }) => [id, text]),
  );
  for (const { id, source } of frame.examples) out.put(`${path}sources/${step(id)}`, source);
  out.putList(
    `${path}comments`,
    frame.comments.map((comment) => [comment.id, comment]),
  );
}

function buildFrame(id: string, fields: FieldReader): ValencyFrame {
  const path = pathOfFrame(id);
  const sense = { slots: fields.get(`${path}slots`, []), gloss: fields.get(`${path}gloss`, '') };
  const frame: ValencyFrame = {
    id,
    ...sense,
    ...attributesFrom((name) => fields.get(path + name, '')),
    idiom: fields.get(`${path}idiom`, false),
    notes: fields.get(`${path}notes`, ''),
    author: fields.get(`${path}author`, ''),
    status: statusAmong(fields.all(`${path}status`), sense),
    examples: fields.list<string>(`${path}examples`).map(([key, text]) => {
      const source = fields.get<Source | null>(`${path}sources/${step(key)}`, null);
      return { id: key, text, ...(source && { source }) };
    }),
    comments: fields
      .list<ReviewComment>(`${path}comments`)
      .map(([, comment]) => comment)
      .sort((a, b) => a.time - b.time),
  };
  return withRules(frame, fields.set(`${path}rules`));
}

/** A verdict outranks a frame that is only written, and an objection outranks an acceptance. */
function statusAmong(
  given: readonly string[],
  sense: Parameters<typeof acceptanceOf>[0],
): ValencyFrame['status'] {
  if (given.includes('returned')) return 'returned';
  if (given.includes(acceptanceOf(sense)) || given.includes(acceptanceOf({ ...sense, gloss: '' })))
    return 'accepted';
  return given.length > 0 && given.every((status) => status === 'draft') ? 'draft' : 'written';
}

export function forwardingOfFrames(history: History): Forwarding {
  const forwarding = new Forwarding();
  for (const [path, { live }] of history) {
    if (isForwarding(path))
      for (const { value } of live) forwarding.add(placeOf(path).frame!, String(value));
  }
  return forwarding;
}

/** With the fields of each frame under the id that it goes on under. */
function forwarded(history: History, forwarding: Forwarding): History {
  const moves = forwarding.all();
  if (moves.length === 0) return history;
  const renamed = (value: unknown): unknown =>
    Array.isArray(value)
      ? value.map(renamed)
      : typeof value === 'string'
        ? forwarding.targetOf(value)
        : value;
  const next = new Map<string, Field>(
    moves.map(([from, to]) => [pathOfFrame(from) + INTO, firstVersion(to)]),
  );
  for (const [path, { live, past }] of history) {
    if (isForwarding(path)) continue;
    const { frame, field } = placeOf(path);
    const namesFrames = path === 'frames' || field === 'assignments';
    const versions = namesFrames
      ? live.map((each) => ({ ...each, value: renamed(each.value) }))
      : live;
    const target =
      frame === undefined
        ? path
        : pathOfFrame(forwarding.targetOf(frame)) + path.slice(pathOfFrame(frame).length);
    next.set(target, joinFields(next.get(target) ?? BLANK, { live: versions, past }));
  }
  return next;
}
