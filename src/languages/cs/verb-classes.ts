// Closed classes of verbs that the infinitive does not give away. A root stands for itself with any
// prefixes.

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

export const PREFIXES = words(`
  do na ná nad nade ne o ob obe od ode ote po pod pode pood popo pro pře před přede při pří roz roze
  s se sou spolu u v ve vy vz vze z za zá ze zne znovu zů
`);

/** Like *trpět*: *trpí, trp*. Other verbs in -et go like *sázet*: *sázejí, sázej*. */
export const LIKE_TRPET = words(`
  běžet bečet bolet brečet bručet bzučet civět crčet cvrčet čumět drnčet držet dřepět dunět fičet
  frčet funět hledět hlučet hořet hovět hrčet hučet chraptět chrastět chrčet chroptět ječet klečet
  kňučet křičet kvičet kypět letět ležet mlčet mrzet mručet pištět pršet pučet ržet řinčet sedět skučet
  slyšet smrdět soptět stydět supět svědět svištět svrbět syčet sršet šumět šustět trčet trpět třeštět
  tvrdět úpět vězet viset vonět vrčet vrtět vřeštět
`);

/** They have both *kopá* and *kope*. */
export const LIKE_KOPAT = words(`
  dlabat drápat dřímat dupat hrabat houpat hýbat chápat chrápat chrupat kapat klamat klepat
  kolébat kopat koupat lámat loupat rýpat sápat sypat šlapat škrábat škubat štípat
  šoupat tápat tepat třepat ťapat zobat dloubat drbat
`);

/** Their last consonant stays in the passive: *cítěn*, not like *placen*. */
export const UNSOFTENED = words(`
  cítit řítit dědit středit vadit ladit bloudit slídit
  hostit mostit hustit prostit vozit mezit kosit mísit spasit
  cizit čtvrtit smrtit šrotit koptit
`);

/** Verbs of motion, whose future is the present with a prefix. */
export const FUTURES: ReadonlyMap<string, string> = new Map(
  [
    ...words(`
      jet nést vést vézt lézt běžet letět růst kvést téci téct hnát plout plavat táhnout vléci vléct
      cestovat putovat valit plazit šinout mazat
    `),
  ]
    .map((verb): [string, string] => [verb, 'po'])
    .concat([['jít', 'pů']]),
);

/** Forms that no paradigm gives, for the verb without a prefix. They take *ne-* as usual. */
export const EXTRA_FORMS: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ['být', words('jsem jsi jsme jste jsou jsa jsouc jsouce bejt')],
  ['jít', words('pojď pojďme pojďte')],
  ['jet', words('pojeď pojeďme pojeďte')],
  ['běžet', words('poběž poběžme poběžte')],
  ['letět', words('poleť poleťme poleťte')],
  ['lézt', words('polez polezte')],
  ['moci', words('moh')],
  ['moct', words('moh')],
  ['říci', words('řek řka řkouc řkouce')],
  ['říct', words('řek řka řkouc řkouce')],
]);

/** Forms of *být* that make no pair with *ne-*. */
export const UNPAIRED_OF_BYT = words(
  'je jest není seš jseš nejseš bych bys by bychom bysme byste budiž',
);
