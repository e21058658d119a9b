import { FILLERS } from '../word-classes';
import { kindsByLemma, words } from './lists';

// Model-written from general knowledge of Czech. They build on the classes of word-classes.ts,
// which cannot grow, since trained parsers depend on them.

/** Nouns that carry the meaning of a light verb, grouped by that meaning. */
const PREDICATES = {
  feeling: `dojem pocit strach obava radost starost vztek zlost hrůza soucit lítost úcta respekt
    důvěra nedůvěra sympatie nadšení odpor údiv rozruch panika naděje znepokojení spokojenost
    uznání podezření pochybnost`,
  attention: 'zájem pozornost péče důraz ohled zřetel přednost priorita',
  opinion: 'názor postoj stanovisko představa přehled tušení ponětí nápad zkušenost',
  opportunity: `možnost šance příležitost právo pravomoc oprávnění povinnost schopnost potřeba chuť
    odvaha tendence sklon úmysl záměr plán ambice důvod přístup`,
  influence: 'vliv dopad účinek efekt tlak nátlak nárok důsledek následek',
  worth: 'hodnota cena význam smysl platnost podíl zisk ztráta výhoda úspěch',
  trouble: 'problém potíž těžkost spor konflikt škoda porážka újma',
  control: 'kontrola dohled dozor moc odpovědnost zodpovědnost vina riziko funkce role úloha',
  agreement: 'dohoda smlouva kontrakt obchod sňatek mír příměří kontakt spolupráce styk vztah',
  request: `žádost návrh nabídka stížnost žaloba odvolání protest námitka obvinění otázka dotaz
    požadavek přihláška výpověď demise rezignace`,
  word: `souhlas svolení povolení příkaz rozkaz pokyn slib rada odpověď informace zpráva vysvětlení
    důkaz svědectví prohlášení rozhovor projev signál podnět varování zákaz nařízení doporučení`,
  help: 'pomoc podpora služba ochrana záruka půjčka úvěr sleva pokuta trest sankce',
  decision: 'rozhodnutí opatření závěr rozsudek usnesení krok ústupek výjimka volba',
  work: `pokus chyba výzkum analýza test zkouška průzkum útok snaha úsilí činnost práce změna úprava
    oprava operace vyšetřování šetření jednání diskuse debata boj válka kampaň pokrok výkon
    investice platba nákup prodej transakce reforma revize inspekce měření výpočet výběr zásah`,
};

const NOUNS = {
  'a time': [
    FILLERS.time,
    `kvartál čtvrtrok hodinka fáze etapa směna seance zasedání schůze schůzka jednání volba
    výročí narozeniny svátek dovolená půlrok předvečer začátek úvod zahájení skončení`,
  ],
  'a stretch of time': [FILLERS.span, 'den noc čtvrtletí pololetí půlrok dekáda období'],
  'a person': [
    FILLERS.person,
    `ředitel prezident předseda ministr premiér poslanec senátor starosta úředník soudce právník
    advokát lékař doktor pacient policista voják dělník šéf vedoucí manažer majitel vlastník
    akcionář investor věřitel dlužník obchodník prodejce výrobce kupec kupující spotřebitel
    analytik ekonom odborník expert vědec novinář autor divák host návštěvník cestující řidič
    hráč trenér soupeř partner manžel manželka babička dědeček teta strýc soused král bůh osoba
    člen zástupce mluvčí kandidát volič obyvatel veřejnost oběť svědek`,
  ],
  'an institution': [
    `firma společnost podnik banka pojišťovna vláda úřad ministerstvo soud parlament sněmovna
    senát kongres výbor komise rada agentura organizace strana odbory policie armáda stát
    skupina koncern korporace sdružení asociace fond nadace instituce vedení správa tým klub`,
  ],
  'a place': [
    FILLERS.place,
    `sklep půda kuchyně ložnice koupelna chodba dvorek garáž kancelář budova továrna závod
    sklad obchod prodejna hotel hospoda restaurace kavárna nemocnice kostel divadlo kino
    knihovna muzeum univerzita vězení centrum čtvrť předměstí obec kraj okres oblast region
    území svět zahraničí cizina venkov údolí kopec louka park jezero rybník potok přístav
    stanice zastávka most hranice roh kout střed vrchol dno nebe voda vzduch prostor místnost
    sál hala třída burza pobočka hřiště stadion chata chalupa zámek hrad`,
  ],
  'a container': [
    `kapsa taška kufr batoh krabice skříň police zásuvka šuplík hrnec sklenice láhev talíř koš
    pytel obálka lednice trouba nádoba ruka dlaň náruč ústa pusa účet seznam`,
  ],
  'a thing': [
    `kniha noviny časopis dopis papír dárek balík květina kytice jídlo chléb jablko oblek šaty bota
    hračka míč obraz nábytek zboží výrobek produkt zařízení materiál zbraň lék auto vůz letadlo loď
    počítač stroj přístroj dům byt budova továrna pozemek akcie dluhopis`,
  ],
  'a vehicle': ['auto vůz vlak autobus tramvaj letadlo loď kolo metro taxi výtah kamion'],
  'a tool': [
    'nůž tužka pero kladivo stroj přístroj počítač klíč nástroj metoda karta šek hotovost',
  ],
  'a text': [
    `zpráva prohlášení rozhovor dopis článek kniha dokument studie zákon smlouva projev noviny
    časopis žaloba návrh text kapitola odstavec tabulka příloha interview posudek`,
  ],
  'a sum of money': [FILLERS.money, 'cent jen marka frank rubl haléř pence částka suma bilion'],
  'a measure': [
    FILLERS.extent,
    '% bod třetina čtvrtina desetina násobek tuna kilogram litr míle stopa úroveň hranice maximum minimum',
  ],
  'a word for what is said': [FILLERS.utterance],
  'a word for manner': [FILLERS.manner],
  'a guise': [FILLERS.guise],
  'a channel': [FILLERS.medium],
  'a circumstance': [FILLERS.condition],
  'a word for cause': [FILLERS.cause, 'důsledek následek reakce základ'],
  'a word for purpose': [FILLERS.purpose, 'snaha úsilí naděje záměr'],
  'a point of view': [FILLERS.regard, 'srovnání porovnání rámec'],
  'a comment': [FILLERS.attitude, 'pravda'],
  'an errand': [FILLERS.errand],
  'a way': [FILLERS.path],
  'a word that describes the subject': ['rád nerad sám samotný oba všechen jediný první'],
  'a noun that can carry a predicate': [FILLERS.predicative, ...Object.values(PREDICATES)],
};

const ADVERBS = {
  'an adverb of place': [FILLERS.whereAdverb, 'vedle okolo kolem poblíž níže výše místy kdekoli'],
  'an adverb of direction': [
    FILLERS.whitherAdverb,
    'kamkoli kupředu stranou nazpět vzad napřed dál výš níž blíž',
  ],
  'an adverb of origin': [FILLERS.whenceAdverb, 'odněkud odjinud zezadu zepředu zleva zprava'],
  'an adverb of route': ['kudy tudy tamtudy jinudy'],
  'an adverb of time': [FILLERS.timeAdverb, 'nakonec vzápětí následně momentálně aktuálně nově'],
  'an adverb of frequency': [
    `často denně týdně měsíčně ročně čtvrtletně každoročně občas někdy obvykle většinou zpravidla
    pravidelně opakovaně pokaždé vždy vždycky zřídka zřídkakdy mnohdy jednou dvakrát třikrát
    několikrát mnohokrát běžně`,
  ],
  'an adverb of duration': [
    'dlouho krátce dlouhodobě krátkodobě stále pořád neustále nadále dále trvale nepřetržitě věčně',
  ],
  'an adverb for “until now”': ['dosud doposud dodnes zatím prozatím donedávna dokdy dotud'],
  'an adverb for “for how long”': ['dočasně navždy natrvalo nadlouho nakrátko přechodně napořád'],
  'an adverb for “meanwhile”': ['mezitím současně zároveň přitom souběžně'],
  'an adverb of degree': [
    FILLERS.degreeAdverb,
    `mnoho velice výrazně podstatně mírně nepatrně lehce silně prudce dramaticky významně zčásti
    natolik nakolik kolik zhruba přibližně celkem dostatečně nadmíru hluboce vysoce maximálně`,
  ],
  'an adverb of cause': ['proč proto tudíž náhodou omylem'],
  'an adverb of modality': [
    'možná asi snad patrně pravděpodobně zřejmě určitě jistě nepochybně údajně zjevně očividně rozhodně',
  ],
  'an adverb of means': ['tím telefonicky písemně ústně ručně elektronicky letecky pěšky hotově'],
  'an adverb of company': ['spolu společně dohromady'],
  'an adverb of manner': ['tak takto jak nijak nějak jinak dobře špatně stejně podobně rychle'],
};

const BY_ENDING: readonly (readonly [RegExp, string])[] = [
  [/(án|[eě]n|[uiy]t)í$|[^r]ace$|[kp]ce$/, 'an action'],
  [/..ost$/, 'a quality'],
  [/^\p{Ll}.+(tel|ník|[áa]ř|ista|ér|[^t]or|átor|ant|kyně)$/u, 'named like a person'],
  [/^(1[89]|20)\d\d$|^\d\d?:\d\d$/, 'a year or an hour'],
];

const KINDS = kindsByLemma({ ...NOUNS, ...ADVERBS });
const GROUPS = new Map(
  Object.entries(PREDICATES).flatMap(([group, list]) => words(list).map((noun) => [noun, group])),
);

export function kindsOfWord(lemma: string): readonly string[] {
  const byEnding = BY_ENDING.filter(([ending]) => ending.test(lemma)).map(([, kind]) => kind);
  return [...(KINDS.get(lemma) ?? []), ...byEnding];
}

export function groupOfPredicate(noun: string): string {
  return GROUPS.get(noun) ?? '';
}

/** Stored rules name these groups, so a name never changes. The first that fits is taken. */
const BROAD_GROUPS = Object.entries({
  people: ['a person', 'an institution'],
  things: ['a thing', 'a vehicle', 'a tool'],
  places: ['a place', 'a container', 'an adverb of place', 'an adverb of direction'],
  amounts: ['a sum of money', 'a measure'],
  texts: ['a text'],
  'abstract nouns': ['a noun that can carry a predicate', 'an action', 'a quality'],
  times: ['a time', 'a stretch of time', 'a year or an hour'],
});

export function groupOfWord(lemma: string): string {
  // It stands for things as often as for people.
  if (lemma === 'on') return '';
  const kinds = kindsOfWord(lemma);
  const [group] = BROAD_GROUPS.find(([, own]) => own.some((kind) => kinds.includes(kind))) ?? [];
  return group ?? (kinds.includes('named like a person') ? 'people' : '');
}
