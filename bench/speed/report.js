export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const MOST_GROWTH = 11;

/** The figure, its title, the most that it may be of the baseline, and its memory with a limit. */
const WORKS = [
  ['baseline', '`baseline.py`'],
  ['frames', '`ramec frames`', 0.56, 'framesMemory', 500],
  ['ax', '`ramec ax` with `appendix-a.ax`', 2.3, 'axMemory', 500],
  ['parse', '`ramec parse`', 8.7, 'parseMemory', 500],
  ['draft', '`ramec draft`', 2.5, 'draftMemory'],
  ['drop', 'the page, from the drop to the whole verb list', 2, 'pageMemory', 1500],
  ['newsFirst', 'the page, tagged news: until the first verbs', 1],
  ['newsAll', 'the page, tagged news: until all is parsed'],
  ['reopen', 'the page, reopening the project', 0.25],
  ['clean', 'the page, after a cleaning switch'],
];

const ANSWERS = [
  ['openVerb', 'opening the commonest verb', 100, 'ms'],
  ['examples', 'until its first examples are there too', undefined, 'ms'],
  ['newsVerb', 'opening a verb of the news with its suggestions, the slowest of five', 150, 'ms'],
  ['newsMedian', 'the median of the five', undefined, 'ms'],
  ['unfold', 'unfolding a frame', 100, 'ms'],
  ['edit', 'making an entry from a frame', 100, 'ms'],
  ['save', 'until it is on the disk too', undefined, 'ms'],
  ['saveAnother', 'adding a slot, until that is on the disk', 100, 'ms'],
  ['firstHits', 'the first hits of a query in CQL', 1000, 'ms'],
  ['allHits', 'until all are counted', undefined, 'ms'],
  ['firstTrees', 'the first hits of a tree pattern', 1000, 'ms'],
  ['allTrees', 'until all are counted', undefined, 'ms'],
  ['longestTask', 'the longest task of the main thread (0 is under 50)', 100, 'ms'],
  ['firstScripts', "the first screen's scripts, compressed", 250, 'kB'],
];

const judged = (value, most, text) => (value > most ? `**${text}, missed**` : text);

function printRows(header, rows) {
  const lines = [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);
  if (rows.length > 0) console.log(`${lines.join('\n')}\n`);
}

export function printTable(million, large) {
  const works = WORKS.filter(([name]) => name in million).map(
    ([name, title, most, memory, limit]) => {
      const ratio = million[name] / million.baseline;
      const megabytes = (figures) =>
        figures[memory] ? judged(figures[memory], limit, figures[memory].toFixed(0)) : '';
      const row = [title, million[name].toFixed(2), judged(ratio, most, ratio.toFixed(2))];
      row.push(most ?? '', megabytes(million));
      if (!large) return row;
      if (!(name in large)) return [...row, '', ''];
      const growth = large[name] / million[name];
      return [...row, judged(growth, most && MOST_GROWTH, growth.toFixed(1)), megabytes(large)];
    },
  );
  const ofLarge = (...titles) => (large ? titles : []);
  printRows(
    ['a million words', 's', '× baseline', 'target', 'MB', ...ofLarge('ten million: × time', 'MB')],
    works,
  );

  printRows(
    ['in the page', 'a million words', 'target', ...ofLarge('ten million')],
    ANSWERS.filter(([name]) => name in million).map(([name, title, most, unit]) => [
      title,
      judged(million[name], most, `${million[name].toFixed(0)} ${unit}`),
      most ?? '',
      ...ofLarge(large?.[name] === undefined ? '' : `${large[name].toFixed(0)} ${unit}`),
    ]),
  );
}
