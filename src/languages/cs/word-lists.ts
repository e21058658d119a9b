import type { WordLists } from '../language';
import { listedWords } from '../listed-words';
import { words } from './valency/lists';
import LISTS from './word-lists.ax?raw';

/** A list that the grammars have too. Cleaning goes by the lemma alone, so it differs in some words. */
function ofGrammars(name: string, changes: { without: string; with: string }): string[] {
  const listed = listedWords(LISTS, name).flat();
  return [
    ...listed.filter((word) => !words(changes.without).includes(word)),
    ...words(changes.with),
  ];
}

export const CZECH_WORD_LISTS: WordLists = {
  /** Sentence particles that taggers take for adverbs. Words tagged as particles need no entry. */
  particles: words(`
    asi bezpochyby bohudík bohužel jistě koneckonců možná naopak naštěstí nakonec například
    nejspíš nepochybně nicméně ostatně ovšem patrně pravděpodobně prostě proto prý přece přesto
    přitom samozřejmě sice skutečně snad tedy teda tudíž totiž třeba určitě vlastně však vůbec
    zkrátka zřejmě opravdu`),
  focusingWords: ofGrammars('focusing', {
    without: 'například přímo ne',
    with: `ještě již leda málem navíc rovněž skoro také taky takřka téměř též už výhradně`,
  }),
  timeAdverbs: words(`
    brzo brzy časně často denně dlouho dlouhodobě dnes dneska dodnes donedávna doposud dosud
    dočasně dávno dříve dřív hned ihned jednou ještě již jindy kdy kdykoli kdykoliv kdysi konečně
    letos loni vloni měsíčně mezitím mnohdy nadále najednou náhle naposledy navždy nedávno
    nejdříve nejprve neustále někdy nikdy nyní občas obvykle odedávna odpoledne dopoledne okamžitě
    opět pak pokaždé pořád poprvé posléze postupně poté potom pozdě později pozítří pravidelně
    předem předevčírem předtím příště původně ráno ročně současně stále tehdy teď tenkrát tentokrát
    týdně už večer včas včera vtom vzápětí vždy vždycky zároveň zase zas zatím zítra znova znovu
    zpočátku zřídka`),
  causalConjunctions: words(`
    protože poněvadž jelikož ježto když kdyby pokud jestliže li pakliže ledaže aniž`),
  timeNouns: ofGrammars('time', {
    without: 'čas začátek počátek konec závěr průběh',
    with: `půlhodina čtvrthodina čtvrtletí pololetí desetiletí tisíciletí dekáda podvečer svítání
      úsvit soumrak Vánoce vánoce Velikonoce velikonoce prázdniny sezona sezóna semestr
      éra epocha dětství mládí stáří dnešek včerejšek zítřek`,
  }),
};
