import { joined } from '../lexicon/entries/lexeme';
import { entry, frame } from './lexicon';

const example = (text) => ({ id: text, text });
const give = (fields) => frame('give', 'ACT(1) ADDR(3) PAT(4)', { recipr: 'ACT-ADDR', ...fields });
const put = frame('put', 'ACT(1) PAT(4) DIR3', { gloss: 'umístit', class: 'location' });

/** One unit with a gloss for each lemma, one that is shared whole, and one for each lemma alone. */
export const GIVING = joined([
  entry(
    'dát',
    [
      give({ gloss: 'darovat', examples: [example('Dal mu klíč.'), example('dát si dárky')] }),
      frame('let', 'ACT(1) PAT(inf)', { control: 'ACT', diat: 'deagent, passive' }),
      put,
    ],
    { aspect: 'pf', notes: 'common' },
  ),
  entry(
    'dávat',
    [
      give({ gloss: 'rozdávat', examples: [example('dát si dárky')] }),
      put,
      frame('show', 'ACT(1) CPHR("{film}.4")', { lvc: 'film', reflex: 'cor3', status: 'draft' }),
    ],
    { aspect: 'impf' },
  ),
]);
