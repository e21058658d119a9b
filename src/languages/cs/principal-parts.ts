import table from './irregular-verbs.txt?raw';
import { LIKE_KOPAT, LIKE_TRPET, PREFIXES, UNSOFTENED } from './verb-classes';

/** The forms from which all others follow. Each has its variants, the commonest first. */
export interface PrincipalParts {
  readonly infinitives: readonly string[];
  /** The third person singular; after a colon, the plural if it does not follow from that. */
  readonly presents: readonly string[];
  /** The masculine; after a colon, the feminine if it does not follow from that. */
  readonly pasts: readonly string[];
  readonly passives: readonly string[];
  /** Unset where they follow from the present. */
  readonly imperatives?: readonly string[];
}

const variants = (cell: string) => (cell === '-' ? [] : cell.split(','));

function readTable(): Map<string, PrincipalParts> {
  const rows = new Map<string, PrincipalParts>();
  for (const line of table.split('\n').filter((line) => /^[^#]/.test(line))) {
    const [shapes = '', presents = '', pasts = '', passives = '', imperatives] = line.split(/ +/);
    const mark = shapes.startsWith('=') ? '=' : '';
    for (const infinitives of shapes.slice(mark.length).split('/').map(variants)) {
      for (const infinitive of infinitives) {
        rows.set(mark + infinitive, {
          infinitives,
          presents: variants(presents),
          pasts: variants(pasts),
          passives: variants(passives),
          imperatives: imperatives ? variants(imperatives) : undefined,
        });
      }
    }
  }
  return rows;
}

export const IRREGULAR: ReadonlyMap<string, PrincipalParts> = readTable();

const PREFIXED = new RegExp(`^(?:${[...PREFIXES].join('|')}){0,3}$`);

/** The longest of the roots that leaves only prefixes before it. */
function rootOf(verb: string, roots: Pick<ReadonlySet<string>, 'has'>): string | undefined {
  for (let at = 0; at < verb.length; at++) {
    if (roots.has(verb.slice(at)) && PREFIXED.test(verb.slice(0, at))) return verb.slice(at);
  }
  return undefined;
}

/** Undefined for what is no Czech infinitive. */
export function principalParts(verb: string): PrincipalParts | undefined {
  const root = rootOf(verb, IRREGULAR);
  if (root === undefined) return IRREGULAR.get(`=${verb}`) ?? regularParts(verb);
  const parts = IRREGULAR.get(`=${verb}`);
  if (parts) return parts;
  const prefix = verb.slice(0, -root.length);
  const prefixed = (forms: readonly string[]) =>
    forms.map((form) => prefix + form.replace(':', `:${prefix}`));
  const { infinitives, presents, pasts, passives, imperatives } = IRREGULAR.get(root)!;
  return {
    infinitives: prefixed(infinitives),
    presents: prefixed(presents),
    pasts: prefixed(pasts),
    passives: prefixed(passives),
    imperatives: imperatives && prefixed(imperatives),
  };
}

function regularParts(verb: string): PrincipalParts | undefined {
  const [, stem, ending] = /^(\p{L}+?)(ovat|nout|out|[aáeěiíý]t)$/u.exec(verb) ?? [];
  if (!stem) return undefined;
  const parts = (presents: string[], pasts: string[], passives: string[]) => ({
    infinitives: [verb],
    presents: presents.map((each) => stem + each),
    pasts: pasts.map((each) => stem + each),
    passives: passives.map((each) => stem + each),
  });
  switch (ending) {
    case 'ovat':
      return parts(['uje'], ['oval'], ['ován']);
    case 'nout':
      // *Minul* and *hrnul*, but *tiskl*.
      return parts(['ne'], /[aáeěiíoóuůyýrl]$/.test(stem) ? ['nul'] : ['l', 'nul'], ['nut']);
    case 'out':
      return parts(['uje'], ['ul'], ['ut']);
    case 'ít':
      return parts(['ije'], ['il'], ['it']);
    case 'ýt':
      return parts(['yje'], ['yl'], ['yt']);
    case 'it':
      return { ...parts(['í'], ['il'], []), passives: passivesOfIt(verb, stem) };
    case 'et':
    case 'ět': {
      const e = ending[0]!;
      if (rootOf(verb, LIKE_TRPET)) return parts(['í'], [`${e}l`], [`${e}n`]);
      const likeSazet = parts([`í:${stem}${e}jí`], [`${e}l`], [`${e}n`]);
      return { ...likeSazet, imperatives: [`${stem}${e}j`] };
    }
    default:
      return rootOf(verb, LIKE_KOPAT)
        ? { ...parts(['e', 'á'], ['al'], ['án']), imperatives: [`${stem}ej`] }
        : parts(['á'], ['al'], ['án']);
  }
}

const SOFTENED = { st: 'ště', zd: 'ždě', sl: 'šle', t: 'ce', d: 'ze', s: 'še', z: 'že' };

function passivesOfIt(verb: string, stem: string): string[] {
  const plain = stem + (/[dtn]$/.test(stem) ? 'ěn' : 'en');
  const change = Object.entries(SOFTENED).find(([hard]) => stem.endsWith(hard));
  if (!change || /(št|žd)$/.test(stem) || rootOf(verb, UNSOFTENED)) return [plain];
  const softened = `${stem.slice(0, -change[0].length)}${change[1]}n`;
  // Usage is divided for z: *zkažen*, but *nahrazen* and *zamezen*.
  return change[0] === 'z' ? [softened, plain] : [softened];
}
