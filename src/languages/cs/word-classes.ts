import { CZECH_WORD_LISTS } from './word-lists';

const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

/** Model-written classes of the words that fill a slot, by lemma. */
export const FILLERS = {
  time: words(`${CZECH_WORD_LISTS.timeNouns.join(' ')} čas začátek konec počátek závěr průběh
    termín lhůta datum věk život věčnost přestávka válka`),
  span: words(`sekunda vteřina minuta hodina půlhodina týden měsíc rok léta doba chvíle chvilka čas
    století desetiletí život věčnost`),
  person: words(`já ty on my vy kdo někdo nikdo každý kdokoli kdokoliv člověk lidé muž žena dítě
    pan paní otec matka máma táta syn dcera bratr sestra přítel kamarád kolega rodič rodina dívka
    chlapec kluk holka zákazník klient občan pracovník zaměstnanec student žák uživatel čtenář`),
  utterance: words('ten tento tenhle co což který něco nic cokoli všechen slovo věta pravda věc'),
  manner: words(`způsob styl tón hlas tempo rychlost forma podoba úsměv klid ticho spěch tajnost
    podrobnost detail pořádek láska radost nadšení chuť`),
  extent: words(`míra rozsah výše část polovina většina procento trocha kousek stupeň celek metr
    kilometr spousta`),
  guise: words('název jméno vedení tlak vliv záminka dohled kontrola heslo podmínka'),
  medium: words('internet telefon mobil e-mail email pošta síť web server rádio satelit'),
  money: words('koruna Kč dolar euro libra peníze cena milion miliarda tisíc $'),
  condition: words('případ podmínka předpoklad okolnost situace'),
  cause: words('důvod příčina strach obava vina náhoda omyl nedostatek zvědavost lítost'),
  purpose: words('účel cíl potřeba ochrana podpora zajištění'),
  regard: words('hledisko ohled pohled smysl směr souvislost vztah stránka'),
  attitude: words('podstata skutečnost zásada štěstí překvapení'),
  errand: words('návštěva procházka oběd večeře snídaně nákup výlet dovolená lov pivo káva'),
  path: words('ulice cesta silnice chodba les město okno dveře schod park pole vzduch most řeka'),
  place: words(`místo stůl zem země podlaha zeď stěna ulice cesta silnice dům domov pokoj byt škola
    město vesnice ostrov břeh pláž střecha postel židle hlava záda rameno strana okraj trh nádraží
    letiště náměstí zahrada dvůr pole hora sever jih východ západ povrch stránka server adresa
    okno dveře moře řeka les obrazovka disk`),
  /** Nouns that carry the meaning of a compound predicate: *mít zájem*, *dát přednost*. */
  predicative: words(`zájem možnost právo šance vliv pocit dojem strach obava radost chuť naděje
    povinnost příležitost potřeba tendence sklon úmysl záměr nárok odvaha zkušenost představa názor
    přednost pozornost důraz otázka rozhodnutí opatření souhlas rada příkaz pokyn slib důvěra
    podpora pomoc kontrola odpovědnost zodpovědnost pochybnost podezření snaha úsilí žádost návrh
    stížnost smlouva dohoda pokus chyba závěr výzkum analýza test průzkum útok`),
  whereAdverb: words(`zde tady tu kde všude nikde někde jinde doma venku uvnitř nahoře dole vpředu
    vzadu vlevo vpravo blízko daleko tam`),
  whitherAdverb: words(`sem kam někam nikam jinam domů ven dovnitř nahoru dolů dopředu dozadu zpět
    zpátky pryč vzhůru vpřed doleva doprava`),
  whenceAdverb: words('odtud odkud odsud odtamtud zdaleka shora zdola zvenku zevnitř'),
  timeAdverb: words(CZECH_WORD_LISTS.timeAdverbs.join(' ')),
  degreeAdverb: words(`velmi hodně moc málo trochu více víc méně příliš zcela úplně naprosto značně
    docela dost tolik částečně plně nejvíce`),
};

/** Model-written classes of verbs by meaning, as headwords. They say nothing of a verb's forms. */
export const VERBS = {
  saying: words(`říci říct říkat povědět povídat tvrdit prohlásit prohlašovat uvést uvádět dodat
    dodávat sdělit sdělovat oznámit oznamovat odpovědět odpovídat napsat psát poznamenat
    konstatovat vyprávět namítnout namítat podotknout zašeptat šeptat křičet vykřiknout hlásit
    pravit pronést zvolat mumlat zamumlat prozradit naznačit naznačovat dozvědět_se`),
  /** The person spoken to is the direct object. */
  addressing: words(`žádat požádat prosit poprosit informovat upozornit upozorňovat přesvědčit
    přesvědčovat varovat ujistit ujišťovat nutit donutit přinutit přimět vyzvat vyzývat učit naučit
    obvinit obviňovat seznámit seznamovat zbavit zbavovat pověřit ptát_se zeptat_se tázat_se
    otázat_se pobídnout povzbudit povzbuzovat přemluvit přemlouvat podezírat oslovit`),
  /** The one who feels or lacks something is in the dative. */
  experiencing: words(`líbit_se zalíbit_se zdát_se dařit_se podařit_se povést_se stýskat_se chtít_se
    připadat chutnat`),
  /** Likewise, but with no dative the subject is the actor. */
  lacking: words('chybět scházet vadit stačit zbývat zbýt záležet'),
  giving:
    words(`dát dávat darovat věnovat poslat posílat zaslat předat podat nabídnout nabízet půjčit
    prodat prodávat platit zaplatit vrátit přinést poskytnout poskytovat ukázat ukazovat vysvětlit
    slíbit děkovat poděkovat radit poradit doporučit dovolit umožnit umožňovat pomoci pomáhat`),
  judging: words(`považovat pokládat označit označovat nazvat nazývat jmenovat zvolit uznat uznávat
    hodnotit chápat vnímat shledat učinit činit`),
  joining: words(`spojit spojovat připojit připojovat připojit_se přidat_se srovnat srovnávat
    porovnat porovnávat přirovnat kombinovat smíchat sloučit`),
  feeling: words(`radovat_se těšit_se smát_se usmát_se usmívat_se zlobit_se hněvat_se divit_se
    žasnout plakat trápit_se bát_se stydět_se stěžovat přemýšlet uvažovat zamyslet_se`),
  filling: words('naplnit plnit vyplnit zaplnit vybavit opatřit zásobovat nahradit nahrazovat'),
  concerning: words('jít jednat_se běžet'),
  happening: words('docházet dojít'),
  becoming: words('stát_se stávat_se zůstat zůstávat zdát_se jevit_se cítit_se vypadat'),
  changing: words(`změnit měnit proměnit přeměnit převést převádět přeložit překládat rozdělit dělit
    zvýšit zvyšovat snížit snižovat vzrůst růst klesnout klesat stoupnout rozšířit omezit zkrátit
    prodloužit změnit_se měnit_se proměnit_se zvýšit_se snížit_se rozdělit_se přeměňovat převrátit
    konvertovat transformovat upravit rozšiřovat zmenšit zvětšit stoupat poklesnout`),
  making: words(`vyrobit vyrábět udělat dělat vytvořit vytvářet postavit stavět složit sestavit
    získat získávat dostat dostávat obdržet koupit kupovat přijmout přijímat`),
  dealing: words(`mluvit hovořit promluvit jednat diskutovat bavit_se povídat dohodnout_se
    domluvit_se komunikovat spolupracovat bojovat soupeřit hádat_se sdílet konzultovat`),
  moving: words(`jít chodit jet jezdit běžet běhat letět létat přijít přicházet přijet odejít
    odcházet odjet vyjít vejít vstoupit vrátit_se vracet_se dostat_se vydat_se vyrazit dorazit
    utéci utíkat spadnout padat skočit cestovat projít procházet přejít sednout posadit_se lehnout
    položit postavit hodit házet umístit vložit nést přinést odnést vézt poslat posílat pověsit`),
  /** Verbs that lend their grammar to a predicative noun. */
  light: words(`mít dát dávat dostat dostávat udělat dělat činit učinit provést provádět klást
    položit věnovat podat podávat přijmout uzavřít uzavírat vyvinout vyvíjet vzbudit budit ztratit
    ztrácet projevit vyjádřit poskytnout poskytovat nést získat`),
  causing: words('nechat nechávat vidět slyšet'),
  lasting: words('trvat vydržet'),
};
