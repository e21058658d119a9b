import { BookCheck, BookDashed } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent } from 'react';
import type { VerbCount } from '../../pipeline/verb-shares';
import { Choice } from '../components/Choice';
import { EmptyState } from '../components/EmptyState';
import { Pane } from '../components/Pane';
import { indexAfterKey, VirtualList } from '../components/VirtualList';
import { folded, formatCount } from '../format';
import { go, href, useQuery } from '../location';
import { focusOn } from '../focus';
import { useCommands } from '../stores/commands';
import { useDoneLemmas, useLemmasWithEntry } from '../stores/entries';
import { notify } from '../stores/notices';
import { useLanguage, usePreferences } from '../stores/preferences';
import { CopulaHint } from './CopulaHint';
import { useEvidenceAhead } from './evidence';
import { lemmaSought } from './lemma-sought';

interface Props {
  readonly counts: readonly VerbCount[] | undefined;
  readonly selected: string | undefined;
}

/** The open verb's own examples come first. */
const LULL_MS = 1500;

/** The verbs that are allotted to this user, and to whom the others are. */
function useAllotted() {
  const allotments = usePreferences((state) => state.allotments);
  const author = usePreferences((state) => state.author.trim());
  return useMemo(
    () => ({
      own: new Set(allotments.flatMap(({ id, people }) => (people.includes(author) ? id : []))),
      others: new Map(allotments.map(({ id, people }) => [id, people.join(', ')])),
    }),
    [allotments, author],
  );
}

export function VerbList({ counts, selected }: Props) {
  const [search, setSearch] = useState('');
  const [order, setOrder] = useState<'count' | 'alphabet' | 'mine'>('count');
  const { explore, ignore, expand } = useQuery();
  const withEntry = useLemmasWithEntry();
  const { compare } = useLanguage();
  const done = useDoneLemmas();
  const { own, others } = useAllotted();
  const input = useRef<HTMLInputElement>(null);

  const verbs = useMemo(() => {
    const all = new Map(counts?.map(({ verb, active }) => [verb, active]));
    for (const lemma of [...withEntry, ...own]) all.set(lemma, all.get(lemma) ?? 0);
    const rows = [...all].map(([verb, count]) => ({ verb, count, plain: folded(verb) }));
    if (order === 'mine') return rows.filter(({ verb }) => own.has(verb));
    return order === 'count' ? rows : rows.sort((a, b) => compare(a.verb, b.verb));
  }, [counts, withEntry, own, order, compare]);

  const found = useMemo(() => {
    const typed = lemmaSought(search);
    const plain = folded(typed);
    const rank = (row: (typeof verbs)[number]) =>
      [row.verb === typed, row.plain === plain, row.plain.startsWith(plain), true].indexOf(true);
    return verbs.filter((row) => row.plain.includes(plain)).sort((a, b) => rank(a) - rank(b));
  }, [verbs, search]);

  const index = found.findIndex(({ verb }) => verb === selected);
  const open = ({ verb }: { verb: string }, by: 'key' | 'click') =>
    go(href('/verbs', { verb, ...(explore && { explore, ignore, expand }) }), {
      replace: by === 'key' && selected !== undefined,
    });

  const next = useMemo(() => {
    // Her own verbs come first, and a colleague's are never offered.
    const hasOwn = [...own].some((verb) => verb !== selected && !done.has(verb));
    const isDue = ({ verb, active }: VerbCount) =>
      active > 0 &&
      (verb === selected || (!done.has(verb) && (own.has(verb) || (!hasOwn && !others.has(verb)))));
    const waiting = counts?.filter(isDue) ?? [];
    // A verb that is left unfinished is skipped, not offered again at once.
    const from = done.has(selected ?? '') ? -1 : waiting.findIndex(({ verb }) => verb === selected);
    return [...waiting.slice(from + 1), ...waiting].find(({ verb }) => verb !== selected);
  }, [counts, selected, done, own, others]);

  const loadAhead = useEvidenceAhead();
  const commonest = selected === undefined ? counts?.[0]?.verb : undefined;
  useEffect(() => {
    const likely = [commonest, next?.verb].filter((verb) => verb !== undefined);
    const timer = setTimeout(() => likely.forEach(loadAhead), selected === undefined ? 0 : LULL_MS);
    return () => clearTimeout(timer);
  }, [commonest, next, selected, loadAhead]);

  function openNextToDo() {
    setSearch('');
    if (next) open(next, 'click');
    else notify('info', 'Every other verb is done.');
  }

  useCommands([
    { label: 'Find a verb', keys: '/', run: () => focusOn(input.current) },
    { label: 'Open the most frequent unfinished verb', keys: 'w', run: openNextToDo },
  ]);

  function onSearchKey(event: KeyboardEvent) {
    const isArrow = event.key.startsWith('Arrow');
    const target = isArrow ? indexAfterKey(event.key, index, found.length) : undefined;
    const row = found[event.key === 'Enter' ? 0 : (target ?? -1)];
    if (!row) return;
    event.preventDefault();
    open(row, isArrow ? 'key' : 'click');
    if (!isArrow) input.current?.blur();
  }

  return (
    <Pane
      className="verb-list"
      title="Verbs"
      tools={
        <Choice
          aria-label="Order of the verbs"
          value={order}
          options={[
            ['count', 'by count'],
            ['alphabet', 'A to Z'],
            ...(own.size > 0 || order === 'mine' ? [['mine', 'only mine'] as const] : []),
          ]}
          onChange={setOrder}
        />
      }
    >
      <div className="toolbar">
        <input
          ref={input}
          className="grow"
          type="search"
          aria-label="Find a verb"
          placeholder={`Find among ${formatCount(verbs.length)}`}
          spellCheck={false}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
          onKeyDown={onSearchKey}
        />
      </div>
      <CopulaHint sought={lemmaSought(search)} />
      {found.length === 0 ? (
        <EmptyState title="No such verb" />
      ) : (
        <VirtualList label="Verbs" items={found} rowHeight={26} selected={index} onSelect={open}>
          {({ verb, count }) => (
            <>
              <span className="grow clipped">{verb}</span>
              {(own.has(verb) || others.has(verb)) && (
                <span className="muted clipped">{own.has(verb) ? 'you' : others.get(verb)}</span>
              )}
              {done.has(verb) ? (
                <BookCheck className="has-entry" role="img" aria-label="has an entry">
                  <title>Its entry is written</title>
                </BookCheck>
              ) : (
                withEntry.has(verb) && (
                  <BookDashed className="muted" role="img" aria-label="has an unfinished entry">
                    <title>Its entry is empty, or has a draft or a returned frame</title>
                  </BookDashed>
                )
              )}
              <span className="number muted">{formatCount(count)}</span>
            </>
          )}
        </VirtualList>
      )}
      <footer className="stack">
        <button
          title="The most frequent verb with no entry, or with a draft or a returned frame"
          onClick={openNextToDo}
        >
          Next to do <kbd>w</kbd>
        </button>
      </footer>
    </Pane>
  );
}
