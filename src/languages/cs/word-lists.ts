import type { WordLists } from '../language';
import { words } from './valency/lists';

export const CZECH_WORD_LISTS: WordLists = {
  /** Sentence particles that taggers take for adverbs. Words tagged as particles need no entry. */
  particles: words(`
    asi bezpochyby bohudík bohužel jistě koneckonců možná naopak naštěstí nakonec například
    nejspíš nepochybně nicméně ostatně ovšem patrně pravděpodobně prostě proto prý přece přesto
    přitom samozřejmě sice skutečně snad tedy teda tudíž totiž třeba určitě vlastně však vůbec
    zkrátka zřejmě opravdu`),
  focusingWords: words(`
    alespoň aspoň ani až dokonce hlavně i jedině jen jenom ještě již leda málem navíc nejen
    nikoli nikoliv pouze právě především rovněž skoro také taky takřka téměř teprve též už výhradně
    zejména zrovna zvláště`),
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
  timeNouns: words(`
    sekunda vteřina minuta hodina půlhodina čtvrthodina den týden víkend měsíc čtvrtletí pololetí
    rok léta desetiletí století tisíciletí dekáda ráno dopoledne poledne odpoledne podvečer večer
    noc půlnoc svítání úsvit soumrak pondělí úterý středa čtvrtek pátek sobota neděle leden únor
    březen duben květen červen červenec srpen září říjen listopad prosinec jaro léto podzim zima
    Vánoce vánoce Velikonoce velikonoce prázdniny sezona sezóna semestr období doba chvíle chvilka
    okamžik moment éra epocha dětství mládí stáří minulost budoucnost současnost dnešek včerejšek
    zítřek`),
};
