// How many of VALLEX's partners Ramec proposes, and how many of its proposals are VALLEX's.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseDictionary } from '../src/formats/dictionary/formats';
import { possiblePartners } from '../src/languages/cs/partners';
import { familiesOf } from '../src/lexicon/entries/lexeme';

const path = join(process.argv[2], 'data/lexicons/vallex-units.tsv');
const families = familiesOf(parseDictionary(readFileSync(path, 'utf8')).entries);
const lemmas = [...families.keys()];

function report(title, propose) {
  const count = { due: 0, proposed: 0, right: 0 };
  for (const lemma of lemmas) {
    const due = new Set(families.get(lemma).map((entry) => entry.lemma));
    const proposed = propose(lemma).filter((each) => each !== lemma && families.has(each));
    count.due += due.size - 1;
    count.proposed += proposed.length;
    count.right += proposed.filter((each) => due.has(each)).length;
  }
  const percent = (of) => ((100 * count.right) / of).toFixed(1);
  console.log(`${title}: right ${percent(count.proposed)} %, found ${percent(count.due)} %`);
}

console.log(`${lemmas.length} lemmas`);
report('the same first five letters', (lemma) =>
  lemmas.filter((each) => each.slice(0, 5) === lemma.slice(0, 5)),
);
report('proposed', possiblePartners);
