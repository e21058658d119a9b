import { groupBy } from '../../common/collections';
import { DEFAULT_LANGUAGE } from '../../languages/registry';
import { RIGHT_TO_LEFT } from '../../languages/writing';
import {
  ATTRIBUTES,
  headwordOf,
  labelOf,
  type Entry,
  type ValencySlot,
} from '../../lexicon/entries/entry';
import { FUNCTORS } from '../../lexicon/entries/functors';
import { entriesWith, lexemesOf, type Lexeme, type Unit } from '../../lexicon/entries/lexeme';
import { orderIn } from '../../lexicon/entries/order';
import { escapeMarkup as text } from './xml';

const STYLE = `
:root { color-scheme: light dark; --soft: light-dark(#555, #b4b4b4); }
body { font: 1rem/1.5 Georgia, serif; max-width: 48rem; margin: 0 auto; padding: 0 1rem 3rem; overflow-wrap: anywhere; }
search { display: block; position: sticky; top: 0; padding: .6rem 0; background: Canvas; font-family: system-ui, sans-serif; }
input { font: inherit; padding: .3rem .5rem; margin: 0 .5rem; }
article { content-visibility: auto; contain-intrinsic-size: auto 8rem; }
h2 { font-size: 1.2rem; margin: 1.2rem 0 .2rem; break-after: avoid; }
ol, p { margin: 0; } p { white-space: pre-line; } li { margin: .3rem 0; break-inside: avoid; }
small, output, .note { color: var(--soft); font-weight: normal; }
abbr { text-decoration: none; } .slots { font-family: system-ui, sans-serif; font-size: .9em; }
.example { font-style: italic; } .status { border: 1px solid; border-radius: .3em; padding: 0 .3em; }
@media print {
  search { display: none; } body { max-width: none; font-size: 9.5pt; }
  main { columns: 2; } article { content-visibility: visible; }
}`;

/** No part of the dictionary goes into the script: it reads the page's own text. */
const SCRIPT = `
const fold = (text) => text.normalize('NFD').replace(/\\p{M}/gu, '').toLowerCase();
const entries = [...document.querySelectorAll('article')].map((node) => [node, fold(node.textContent)]);
document.querySelector('input').addEventListener('input', ({ target }) => {
  const words = fold(target.value).split(/\\s+/);
  for (const [node, text] of entries) node.hidden = !words.every((word) => text.includes(word));
  document.querySelector('output').value = entries.filter(([node]) => !node.hidden).length + ' of ' + entries.length;
});`;

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/** One page that needs no other file. */
export function writeHtml(entries: readonly Entry[], language = DEFAULT_LANGUAGE): string {
  const lexemes = lexemesOf(entries.toSorted(orderIn(language)));
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>Valency dictionary</title>
<style>${STYLE}</style>
</head>
<body>
<header><h1>Valency dictionary</h1></header>
<search><label>Search<input type="search"></label><output>${lexemes.length} of ${lexemes.length}</output></search>
<main lang="${language.code}" dir="${language.direction}">
${lexemes.map(writeLexeme).join('\n')}
</main>
<script>${SCRIPT}</script>
</body>
</html>
`;
}

function paragraph(kind: string, content: string): string {
  return content && `<p class="${kind}">${text(content)}</p>\n`;
}

function writeLexeme({ entries, units }: Lexeme): string {
  const headings = entries.map((entry) => writeHeading(entry, entries));
  const notes = [...new Set(entries.map((entry) => entry.notes))];
  const items = units.map((unit) => writeUnit(unit, entries));
  return `<article><h2>${headings.join(', ')}</h2>\n${notes.map((each) => paragraph('note', each)).join('')}<ol>${items.join('')}</ol></article>`;
}

function writeHeading(entry: Entry, lexeme: readonly Entry[]): string {
  const { homograph, partOfSpeech, aspect } = entry;
  const partners = entry.partners.filter((name) => lexeme.every((e) => headwordOf(e) !== name));
  const about = [
    partOfSpeech !== 'verb' && partOfSpeech,
    aspect,
    partners.length > 0 && `↔ ${partners.join(', ')}`,
  ];
  const number = homograph ? `<sub>${homograph}</sub>` : '';
  return `${text(headwordOf(entry))}${number} <small>${text(about.filter(Boolean).join(' · '))}</small>`;
}

function writeUnit(unit: Unit, lexeme: readonly Entry[]): string {
  const { copies, frame } = unit;
  const { slots, examples, notes, status, idiom } = frame;
  const limit = (some: readonly Entry[], of: readonly unknown[]) =>
    some.length < of.length ? `${some.map(labelOf).join(', ')}: ` : '';
  const owners = copies.map(({ entry }) => entry);
  const marks = [
    idiom && 'idiom',
    (status === 'draft' || status === 'returned') && status,
    owners.length < lexeme.length && `only ${text(owners.map(labelOf).join(', '))}`,
  ]
    .filter((mark) => mark !== false)
    .map((mark) => ` <small class="status" lang="en">${mark}</small>`);
  const glosses = [...groupBy(copies, (copy) => copy.frame.gloss)].map(
    ([gloss, same]) =>
      gloss &&
      limit(
        same.map(({ entry }) => entry),
        copies,
      ) + gloss,
  );
  const attributes = ATTRIBUTES.flatMap((name) => (frame[name] ? `${name}: ${frame[name]}` : []));
  return [
    `<li><p class="slots" dir="ltr">${slots.map(writeSlot).join(' ') || '∅'}${marks.join('')}</p>\n`,
    ...glosses.map((gloss) => paragraph('gloss', gloss)),
    ...examples.map((each) =>
      paragraph('example', limit(entriesWith(unit, each), copies) + each.text),
    ),
    paragraph('note', attributes.join(' · ')),
    paragraph('note', notes),
    '</li>',
  ].join('');
}

/** A form that is written from right to left must not take the punctuation around it along. */
const isolated = (form: string) =>
  RIGHT_TO_LEFT.test(form) ? `<bdi>${text(form)}</bdi>` : text(form);

function writeSlot({ functor, forms, type, alternative }: ValencySlot): string {
  const name = `<strong>${alternative ? 'ALT-' : ''}${text(functor)}</strong>`;
  return `<abbr title="${FUNCTORS.get(functor) ?? ''}">${name}</abbr>(${forms.map(isolated).join(',')};${type})`;
}
