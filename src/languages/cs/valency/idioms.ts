import type { Verb } from '../../valency';
import { words } from './lists';

/** Model-written. Each row has verbs, then fixed parts: a form and a lemma, or a word in any form. */
const ROWS: readonly (readonly [string, string])[] = [
  [
    'mít mívat',
    `rád nerad navrch 4:pravda 4:zelená k+3:dispozice na+6:mysl na+6:starost na+4:starost
    na+6:svědomí za+4:následek za+4:cíl v+6:úmysl v+6:plán na+6:paměť za+4:zlý v+6:obliba`,
  ],
  [
    'dát dávat',
    `najevo dohromady sbohem 4:pozor 4:pokoj 4:zelená 4:smysl 4:koš k+3:dispozice na+4:vědomí
    do+2:pořádek za+4:vina za+4:pravda`,
  ],
  [
    'brát vzít',
    'vážně zavděk v+4:úvaha do+2:úvaha v+4:potaz na+4:vědomí na+4:zřetel za+4:svůj útok',
  ],
  [
    'přijít přicházet připadat připadnout',
    'vhod zkrátka nazmar v+4:úvaha do+2:úvaha na+4:řada na+4:mysl k+3:slovo',
  ],
  ['držet udržet udržovat', 'pohromadě 4:krok 4:palec 4:slovo 4:hladovka na+6:uzda'],
  ['nechat nechávat', 'stranou napospas na+6:pokoj v+6:klid v+6:štych'],
  ['vyjít vycházet', 'najevo vstříc nastejno naprázdno'],
  ['vstoupit vstupovat vejít', 'v+4:platnost v+4:účinnost v+4:známost'],
  ['uvést uvádět', 'do+2:provoz do+2:chod do+2:život v+4:život do+2:pohyb v+4:omyl do+2:praxe'],
  ['klást', 'za+4:vina na+4:srdce 4:odpor'],
  ['stát', 'za+4:řeč v+6:čelo'],
  ['jít', '7:příklad na+4:odbyt na+4:dračka na+4:ruka na+4:nerv'],
  ['hrát sehrát sehrávat', '4:role 4:úloha 4:prim'],
  ['nechat dát', 'inf:slyšet inf:vědět inf:znát'],
  ['ležet', 'ladem na+6:srdce'],
  ['lámat', '4:hlava'],
  ['přivést přivádět', 'na+4:svět do+2:rozpak k+3:život'],
  ['postavit stavět', 'na+4:noha na+4:odiv'],
  ['dostat dostávat', '4:zelená pod+4:kontrola'],
  ['zůstat zůstávat', 'pozadu naživu v+6:platnost'],
];

const PARTS = new Map<string, Set<string>>();
for (const [verbs, parts] of ROWS) {
  for (const verb of words(verbs))
    PARTS.set(verb, new Set([...(PARTS.get(verb) ?? []), ...words(parts)]));
}

export function isIdiom({ lemma }: Verb, form: string, word: string): boolean {
  const parts = PARTS.get(lemma);
  return parts !== undefined && (parts.has(word) || parts.has(`${form}:${word}`));
}
