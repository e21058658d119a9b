import type { Aspect } from '../../valency';
import { PREFIXES } from '../verb-prefixes';
import { words } from './lists';

/** Perfective with no prefix, or despite their ending. */
const PERFECTIVE = new Set(
  words(`dát říci říct koupit hodit chytit pustit skočit vrátit nechat půjčit navštívit strčit
    střelit trefit slíbit stavit chopit vzít odpovědět povědět zeptat získat potkat setkat
    utkat vyvolat zavolat odvolat vstát přestat zůstat dostat nastat`),
);

/** Imperfective though they have a prefix, or start like one. */
const IMPERFECTIVE = new Set(
  words(`vědět vidět vést vézt věřit volat volit vadit vařit vážit viset vládnout vnímat vlastnit
    vracet váhat větrat věšet vítat vozit vodit vonět vrtět vyrábět vyprávět vypadat sedět stát
    spát slyšet sloužit snažit smát smět snít soudit souhlasit souviset soutěžit stavět stačit
    starat stoupat svítit svědčit sídlit sázet sahat sbírat skákat spěchat stydět stěžovat
    strašit střílet stříhat sušit sypat slavit slábnout stárnout scházet smrdět snídat znát znít
    zvát zdát zlobit zpívat zvonit zářit záležet záviset závidět zdravit zkoušet zkoumat znamenat
    ztrácet značit zuřit zápasit učit umět útočit usilovat uvažovat účastnit účtovat určovat
    potřebovat považovat pokračovat požadovat podporovat pozorovat pochybovat postupovat
    poslouchat pospíchat počítat pomáhat podnikat podléhat pocházet povídat pořádat podezírat
    podobat postrádat popírat pobírat prosit proudit provozovat protestovat produkovat přát
    předpokládat přemýšlet příslušet rozumět obsahovat obchodovat opakovat očekávat odpočívat
    obědvat orat doufat domnívat dovážet nabízet nacházet náležet následovat nenávidět nést nosit
    nutit existovat sledovat studovat spolupracovat spravovat směřovat varovat vyžadovat
    zahrnovat zabývat zajímat zacházet působit podílet ovládat představovat vyplývat spočívat`),
);

const BIASPECTUAL =
  /(izovat|isovat|ikovat|^(věnovat|jmenovat|obětovat|informovat|investovat|darovat|absolvovat|analyzovat|definovat|konstatovat|reagovat|orientovat|aplikovat|garantovat|financovat|instalovat|publikovat))$/;

/** The endings by which a prefixed verb is made imperfective again. */
const SECONDARY =
  /([áíý]vat|[ňšžčřďťjl]ovat|(kaz|h[ao]d|t[aá]h|sah|stup|kup|pis|haz|saz|řiz|raz|voz|m[eě]z|rod|hled|klad|suz|buz|vrh|vzd|k[yr]t|chyc|k[ou]n[čc]|st?av|nov|jev|prav|lup|mlouv|lib|sob|c|z)ovat|[áí][a-zčěřšž]{1,3}(at|[eě]t)|ou[a-zčřšž]{1,3}(at|[eě]t))$/;

const PREFIX = new RegExp(`^(${[...PREFIXES].join('|')})(?=.{3})`);

/** By the build of the verb: a prefix makes it perfective, unless a suffix undoes that. */
export function aspectOf(lemma: string): Aspect {
  if (!/^\p{Ll}+(t|ci)$/u.test(lemma)) return '';
  if (PERFECTIVE.has(lemma)) return 'pf';
  if (IMPERFECTIVE.has(lemma)) return 'impf';
  if (lemma.endsWith('nout')) return 'pf';
  const root = lemma.replace(PREFIX, '');
  if (root === lemma) return BIASPECTUAL.test(lemma) ? 'biasp' : 'impf';
  if (lemma.endsWith('ovat') && IMPERFECTIVE.has(root)) return 'pf';
  return SECONDARY.test(lemma) ? 'impf' : 'pf';
}
