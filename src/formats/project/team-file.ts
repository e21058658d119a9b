// What one copy of a project publishes in its team's folder: a header, and a line for each row.
import * as z from 'zod/mini';
import { getOrAdd } from '../../common/collections';
import { fingerprint } from '../../corpus/fingerprint';
import { canonical, inCodeOrder } from '../../sharing/field';
import { ledgerOf } from '../../sharing/ledger';
import type { SharedRow } from '../../sharing/shared-row';
import type { Published } from '../../sharing/team-round';
import { byKind, KINDS, type Kind, type Ledgers } from '../../sharing/team-work';
import { ENTRIES } from '../dictionary/json';
import { HISTORY } from './history';
import { InputError } from '../problem';
import { TEAM_FORMAT } from './team-folder';
import { CORRECTION } from '../trees/corrections';
import { readVersioned } from '../syntax/versioned';

const text = z.string();
const sharedRow = (row: z.ZodMiniType) =>
  z.object({ id: text, row: z.optional(row), history: HISTORY });
const entry = z.unknown().check(z.refine((each) => ENTRIES.safeParse([each]).success));

const ROWS: Readonly<Record<Kind, z.ZodMiniType>> = {
  allotments: sharedRow(z.object({ people: z.array(text) })),
  attempts: sharedRow(
    z.object({ copy: text, lemma: text, person: text, entries: z.array(sharedRow(entry)) }),
  ),
  members: sharedRow(
    z.object({
      name: text,
      files: z.array(z.object({ name: text, fingerprint: text, sentences: z.int() })),
    }),
  ),
  entries: sharedRow(entry),
  corrections: sharedRow(CORRECTION),
  grammars: sharedRow(z.object({ name: text, source: text })),
  lists: sharedRow(z.object({ words: z.array(text) })),
  texts: sharedRow(z.object({ text })),
};

/** `checksum` is that of the other lines. It tells a whole file from one that is still being copied, and a new one from the last. */
const HEADER = z.object({ name: text, language: text, checksum: text });

const written = new WeakMap<SharedRow<unknown>, string>();

export function writeTeamFile({ name, language, ledgers }: Published): string {
  const lines = KINDS.flatMap((kind) =>
    [...ledgers[kind].values()]
      .sort((a, b) => inCodeOrder(a.id, b.id))
      .map((shared) => getOrAdd(written, shared, () => canonical([kind, shared]))),
  );
  return `${[JSON.stringify({ ...TEAM_FORMAT, name, language, checksum: checksumOf(lines) }), ...lines].join('\n')}\n`;
}

const checksumOf = (lines: readonly string[]) => fingerprint(lines.join('\n'));

/** All of it, or an `InputError`. Git may have changed the ends of its lines. */
export function readTeamFile(file: string): Published {
  const [header = '', ...lines] = file
    .replace(/^\uFEFF/, '')
    .trimEnd()
    .split(/\r?\n/);
  const { name, language, checksum } = readVersioned(header, TEAM_FORMAT, 'team file', HEADER);
  if (checksum !== checksumOf(lines)) {
    throw new InputError('The file is not whole. It may still be on its way.', lines.length + 1);
  }
  const rows = lines.map((line, i) => {
    try {
      const [kind, shared] = JSON.parse(line) as [Kind, SharedRow<unknown>];
      ROWS[kind].parse(shared);
      return { kind, shared };
    } catch {
      throw new InputError('This row is damaged.', i + 2);
    }
  });
  const ledgers = byKind<Ledgers>((kind) =>
    ledgerOf(rows.flatMap((each) => (each.kind === kind ? each.shared : []))),
  );
  return { name, language, ledgers };
}
