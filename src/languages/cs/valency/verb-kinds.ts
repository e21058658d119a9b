import type { Verb } from '../../valency';
import { PREFIXES } from '../verb-prefixes';
import { VERBS } from '../word-classes';
import { kindsByLemma } from './lists';

// Model-written from general knowledge of Czech, and copied from no lexicon. A verb is listed for
// its commonest senses.

const TELLING = `říci říct říkat povědět povídat sdělit sdělovat oznámit oznamovat odpovědět
  odpovídat vyprávět hlásit nahlásit ohlásit ohlašovat prozradit prozrazovat pošeptat odvětit
  vzkázat vzkazovat`;

const KINDS = {
  'a verb of saying': [
    VERBS.saying,
    TELLING,
    `poznamenávat podotýkat pronášet zmínit zmiňovat deklarovat dozvídat_se dovědět_se
    vykřikovat zakřičet zařvat zabručet vyhrknout špitnout`,
  ],
  'a verb of telling someone': [TELLING],
  'a verb of thinking': [
    `myslet myslit myslet_si myslit_si domnívat_se soudit usoudit usuzovat vědět tušit věřit
    doufat předpokládat očekávat odhadovat odhadnout zjistit zjišťovat pochopit uvědomit_si
    uvědomovat_si pamatovat_si představit_si představovat_si`,
  ],
  'a verb that addresses its object': [
    VERBS.addressing,
    `dotázat_se dotazovat_se vyptávat_se nabádat vybídnout vybízet pobízet přimět motivovat
    inspirovat pověřovat zmocnit oprávnit opravňovat vinit nařknout podezřívat obžalovat
    žalovat zažalovat poučit poučovat ubezpečit ubezpečovat uvědomit zpravit odradit odrazovat
    zprostit odsoudit`,
  ],
  'a verb whose dative feels': [
    VERBS.experiencing,
    'hodit_se vyplatit_se vést_se zachtít_se hnusit_se dostat_se dostávat_se nedostávat_se',
  ],
  'a verb of lacking': [VERBS.lacking, 'postačit postačovat vyhovovat svědčit prospívat'],
  'a verb of giving': [
    `dát dávat darovat věnovat poslat posílat zaslat zasílat předat předávat podat podávat
    nabídnout nabízet půjčit půjčovat zapůjčit pronajmout pronajímat prodat prodávat rozprodat
    odprodat vrátit vracet poskytnout poskytovat odevzdat odevzdávat rozdat rozdávat udělit
    udělovat přidělit přidělovat svěřit svěřovat přenechat předložit předkládat doručit
    doručovat dlužit vyplatit vyplácet účtovat přisoudit přisuzovat připsat připisovat
    přičítat adresovat odebrat odebírat odejmout odepřít upřít`,
  ],
  'a verb of paying': ['platit zaplatit uhradit hradit splatit splácet doplatit proplatit'],
  'a verb of showing, advising or allowing': [
    `ukázat ukazovat předvést předvádět vysvětlit vysvětlovat objasnit slíbit slibovat přislíbit
    radit poradit doporučit doporučovat navrhnout navrhovat dovolit dovolovat povolit povolovat
    umožnit umožňovat znemožnit znemožňovat zakázat zakazovat nařídit nařizovat přikázat
    přikazovat poručit připomenout připomínat vyčítat vytknout vytýkat odpustit odpouštět přát
    popřát děkovat poděkovat pomoci pomoct pomáhat bránit zabránit zabraňovat`,
  ],
  'a verb of taking for': [
    VERBS.judging,
    `volit ohodnotit definovat charakterizovat klasifikovat interpretovat kvalifikovat pojmenovat
    ustanovit vyhlásit jevit_se`,
  ],
  'a verb of joining': [
    VERBS.joining,
    `slučovat sloučit_se spojit_se spojovat_se propojit propojovat přirovnávat míchat sladit
    konfrontovat ztotožnit ztotožňovat`,
  ],
  'a verb of feeling': [VERBS.feeling],
  'a verb of providing with': [VERBS.filling, 'naplňovat zaplňovat vybavovat doplnit doplňovat'],
  'an impersonal verb of concerning': [VERBS.concerning],
  'an impersonal verb of happening': [VERBS.happening],
  'a verb of being or becoming': [VERBS.becoming, 'ukázat_se ukazovat_se připadat_si'],
  'a verb of changing': [
    VERBS.changing,
    `proměňovat přeměnit_se rozdělovat omezovat zkracovat prodlužovat zmenšovat zvětšovat navýšit
    navyšovat zredukovat redukovat zdvojnásobit ztrojnásobit zlepšit zlepšovat zhoršit zhoršovat
    zrychlit zpomalit zdražit zlevnit upravovat přestavět transformovat_se vyměnit vyměňovat`,
  ],
  'a verb of rising or falling': [
    `růst vzrůst vzrůstat narůst narůstat vyrůst stoupnout stoupat klesnout klesat poklesnout
    zvýšit_se zvyšovat_se snížit_se snižovat_se zvětšit_se zvětšovat_se zmenšit_se zmenšovat_se
    zlepšit_se zhoršit_se rozšířit_se zúžit_se zdvojnásobit_se propadnout_se zvednout_se
    prodloužit_se zkrátit_se zrychlit_se zpomalit_se posílit oslabit podražit`,
  ],
  'a verb of making': [
    `vyrobit vyrábět udělat dělat vytvořit vytvářet tvořit postavit stavět složit sestavit
    sestavovat vybudovat budovat zhotovit uvařit vařit upéci upéct péci ušít šít produkovat`,
  ],
  'a verb of getting': [
    `získat získávat dostat dostávat obdržet koupit kupovat nakoupit nakupovat odkoupit zakoupit
    přijmout přijímat převzít přebírat půjčit_si půjčovat_si vypůjčit_si zdědit vybrat vybírat
    požadovat vyžadovat vymáhat čerpat těžit`,
  ],
  'a verb of dealing with': [
    VERBS.dealing,
    `vyjednávat vyjednat dohodnout sjednat projednat projednávat prodiskutovat domluvit
    dohadovat_se domlouvat_se shodnout_se shodovat_se radit_se poradit_se soutěžit zápasit
    přít_se pohádat_se podělit_se dělit_se obchodovat`,
  ],
  'a verb of motion': [
    VERBS.moving,
    `kráčet spěchat pospíchat plout plavat lézt plazit_se skákat téci téct proudit putovat
    pohybovat_se řítit_se hnát_se utéct přecházet přejet projet vystoupit vystupovat`,
  ],
  'a verb of arriving': [
    `přijít přicházet přijet přijíždět přiletět přilétat přiběhnout připlout dorazit dojet
    doběhnout doletět vstoupit vstupovat vejít vcházet vjet vběhnout vniknout proniknout pronikat
    vtrhnout vlézt vrátit_se vracet_se navrátit_se dostat_se dostávat_se dostavit_se vydat_se
    vydávat_se vypravit_se zamířit mířit směřovat zajít zajet nastoupit nastupovat přistoupit
    přesunout_se přesouvat_se přestěhovat_se nastěhovat_se stěhovat_se přemístit_se posadit_se
    sednout_si lehnout_si usednout ulehnout vejít_se zařadit_se uchýlit_se nahlédnout`,
  ],
  'a verb of going': ['jít chodit jet jezdit letět létat běžet cestovat spěchat putovat'],
  'a verb of leaving': [
    `odejít odcházet odjet odjíždět odletět odlétat odběhnout odplout odcestovat utéci utéct
    uprchnout prchat uniknout unikat vystoupit vylézt vypadnout odstěhovat_se vystěhovat_se
    stáhnout_se stahovat_se vzdálit_se vyjet pocházet zmizet`,
  ],
  'a verb of passing through': ['projít procházet projet projíždět proletět přejít přecházet'],
  'a verb of putting': [
    `dát dávat položit pokládat klást umístit umisťovat umísťovat vložit vkládat uložit ukládat pověsit
    věšet posadit hodit házet vhodit strčit strkat nalít lít nasypat naložit nakládat zařadit
    zařazovat zahrnout začlenit zapsat zapisovat přidat přidávat přinést přinášet donést odnést
    přivézt dovézt odvézt přivést přivádět dopravit dopravovat přenést přenášet přesunout
    přesouvat přemístit vyslat vysílat zavést pozvat zvát vpustit nasadit investovat`,
  ],
  'a verb of taking out': [
    `vyjmout vyndat vytáhnout vytahovat odstranit odstraňovat vyloučit vylučovat vyřadit vyhodit
    vyhnat vytlačit vyškrtnout stáhnout stahovat odvolat propustit sundat vypustit`,
  ],
  'a verb of staying': [
    `ležet sedět viset bydlet žít sídlit pobývat přebývat nacházet_se nalézat_se vyskytovat_se
    vyskytnout_se ocitnout_se octnout_se ocitat_se zdržovat_se rozkládat_se usadit_se ubytovat_se
    objevit_se objevovat_se přistát zůstat zůstávat setrvat figurovat`,
  ],
  'a verb of behaving': [
    `chovat_se zachovat_se počínat_si vést_si tvářit_se vypadat cítit_se mít_se zacházet nakládat
    postupovat dopadnout působit znít`,
  ],
  'a verb of amounting to': ['stát činit vážit měřit obnášet'],
  'a verb of lasting': [VERBS.lasting, 'potrvat strávit trávit'],
  'a light verb': [
    VERBS.light,
    `vést vykonat vykonávat konat uskutečnit uskutečňovat podniknout podnikat vznést vznášet
    vydat vydávat udělit udělovat uložit ukládat vyvolat vyvolávat vzbuzovat projevovat
    vyjadřovat vyslovit navázat navazovat převzít přebírat přijímat zaujmout zaujímat získávat
    utrpět způsobit vynaložit vynakládat vynést složit skládat pociťovat chovat nabýt pozbýt`,
  ],
  'a verb of letting or perceiving': [VERBS.causing, 'ponechat ponechávat uvidět udržet udržovat'],
  'a modal verb': ['moci moct muset musit smět chtít hodlat umět dokázat dovést lze'],
  'a verb of beginning or ending': ['začít začínat přestat přestávat počít'],
};

export type VerbKind = keyof typeof KINDS;

const BY_HEADWORD = kindsByLemma(KINDS);

/** *Se* makes another verb (*učit se* is not *učit*), while *si* seldom does. */
export function kindsOfVerb({ lemma, clitic }: Verb): readonly VerbKind[] {
  const own = BY_HEADWORD.get(clitic ? `${lemma}_${clitic}` : lemma);
  return own ?? (clitic === 'si' ? BY_HEADWORD.get(lemma) : undefined) ?? [];
}

const AUXILIARY: readonly VerbKind[] = ['a light verb', 'a verb of motion'];

/** *Mít přijít*, *dát se snést* and *jít nakupovat* are senses of their own, unlike *chtít přijít*. */
export function standsForNoun({ lemma }: Verb, form: string): boolean {
  return (
    form !== 'inf' || !kindsOfVerb({ lemma, clitic: '' }).some((kind) => AUXILIARY.includes(kind))
  );
}

const LONGEST_FIRST = [...PREFIXES].sort((a, b) => b.length - a.length);
const SHORTEST_ROOT = 3;

/** *Doplavat* is on no list, but it is *do-* and a verb of motion. */
export function buildOfVerb({ lemma, clitic }: Verb): string[] {
  const prefixes = LONGEST_FIRST.filter(
    (prefix) => lemma.startsWith(prefix) && lemma.length >= prefix.length + SHORTEST_ROOT,
  );
  const ofRoots = prefixes.flatMap((prefix) =>
    kindsOfVerb({ lemma: lemma.slice(prefix.length), clitic }),
  );
  return [`prefix ${prefixes[0] ?? 'none'}`, ...new Set(ofRoots.map((kind) => `from ${kind}`))];
}
