/**
 * Model-written from general knowledge of Czech, and copied from no lexicon: for each form, the
 * common verbs that take it as an actant in some sense. Places and directions are not actants, so
 * *jít do* is not here, while *pustit se do* is. The accusative is listed only beside *se*, where
 * it is rare.
 */
const GOVERNORS: Readonly<Record<string, string>> = {
  '2': `bát_se obávat_se lekat_se leknout_se děsit_se hrozit_se zaleknout_se polekat_se štítit_se
    ptát_se zeptat_se tázat_se otázat_se dotázat_se dotazovat_se optat_se vyptávat_se dotknout_se
    dotýkat_se týkat_se účastnit_se zúčastnit_se zúčastňovat_se vzdát_se vzdávat_se zbavit zbavovat
    zbavit_se zbavovat_se zříci_se zříkat_se zprostit zprošťovat chopit_se chápat_se chytit_se
    chytat_se chytnout_se držet_se přidržet_se přidržovat_se ujmout_se ujímat_se zmocnit_se
    zmocňovat_se dočkat_se dožít_se dožívat_se domáhat_se domoci_se dožadovat_se dovolávat_se
    dovolat_se dopustit_se dopouštět_se dopátrat_se dobrat_se zastat_se zastávat_se všimnout_si
    všímat_si povšimnout_si vážit_si cenit_si hledět_si užít užívat užít_si užívat_si využít využívat
    použít používat zneužít zneužívat dosáhnout dosahovat docílit docilovat nabýt nabývat pozbýt
    pozbývat dbát litovat želet zanechat nechat doznat doznávat dostát přibýt přibývat ubýt ubývat
    dostat_se dostávat_se nedostávat_se napít_se najíst_se nadechnout_se nabažit_se vyvarovat_se
    varovat_se zdržet_se zdržovat_se stranit_se zhostit_se ušetřit šetřit uchránit vyžadovat žádat
    zasluhovat dopřát dopřát_si pustit_se odvážit_se odvažovat_se nadít_se`,
  '3': `dát dávat darovat věnovat věnovat_se poslat posílat zaslat zasílat odeslat odesílat předat
    předávat podat podávat dodat dodávat vydat vydávat odevzdat odevzdávat rozdat rozdávat přidat
    přidávat prodat prodávat nabídnout nabízet nabízet_se půjčit půjčovat zapůjčit pronajmout
    pronajímat platit zaplatit vyplatit vyplácet vyplatit_se uhradit hradit splatit splácet dlužit
    vrátit vracet přinést přinášet nést nosit donést přivézt dovézt doručit doručovat poskytnout
    poskytovat předložit předkládat udělit udělovat přidělit přidělovat přiznat přiznávat přiznat_se
    svěřit svěřovat svěřit_se svěřovat_se uložit ukládat zadat zadávat přenechat nechat nechávat
    ponechat ponechávat zanechat odkázat postoupit obětovat zasvětit dopřát přát popřát přisoudit
    přisuzovat připsat připisovat přičítat přikládat přiřadit přiřazovat účtovat vzít brát sebrat
    odebrat odebírat odejmout odnímat ukrást krást ubrat upřít upírat odepřít odpírat zabavit říci
    říct říkat povědět povídat vyprávět vykládat vyložit sdělit sdělovat oznámit oznamovat hlásit
    ohlásit nahlásit odpovědět odpovídat odvětit napsat psát odepsat volat zavolat telefonovat
    zatelefonovat šeptat zašeptat pošeptat tvrdit namítnout namítat prozradit prozrazovat naznačit
    naznačovat vysvětlit vysvětlovat objasnit popsat popisovat líčit vylíčit ukázat ukazovat
    předvést předvádět představit představovat představit_se dokázat dokazovat prokázat prokazovat
    doložit potvrdit potvrzovat připomenout připomínat slíbit slibovat přislíbit přísahat zaručit
    zaručovat garantovat radit poradit doporučit doporučovat navrhnout navrhovat nařídit nařizovat
    přikázat přikazovat poručit poroučet velet vládnout předepsat předepisovat diktovat zakázat
    zakazovat dovolit dovolovat povolit povolovat umožnit umožňovat znemožnit znemožňovat usnadnit
    usnadňovat zpřístupnit bránit zabránit zabraňovat zamezit zamezovat předejít předcházet děkovat
    poděkovat vděčit blahopřát gratulovat omluvit_se omlouvat_se odpustit odpouštět prominout vyčítat
    vyčíst vytknout vytýkat nadávat vynadat lhát zalhat lichotit hrozit pohrozit vyhrožovat závidět
    věřit uvěřit důvěřovat rozumět porozumět naslouchat přihlížet pomoci pomoct pomáhat napomoci
    napomáhat sloužit posloužit prospět prospívat škodit uškodit ublížit ubližovat vadit překážet
    vyhovět vyhovovat svědčit slušet chutnat stačit postačit postačovat chybět scházet zbýt zbývat
    patřit náležet příslušet připadat připadnout líbit_se zalíbit_se zdát_se jevit_se dařit_se
    podařit_se povést_se zdařit_se chtít_se stýskat_se hodit_se stát_se stávat_se přihodit_se dít_se
    dostat_se dostávat_se dojít docházet jít záležet ulevit ulevit_se podobat_se rovnat_se
    vyrovnat_se blížit_se přiblížit přiblížit_se přibližovat_se vzdálit_se vyhnout_se vyhýbat_se
    uniknout unikat ujít utéci vymknout_se vymykat_se bránit_se ubránit_se čelit odolat odolávat
    odporovat vzdorovat vzepřít_se konkurovat podlehnout podléhat propadnout propadat ustoupit
    ustupovat vzdát_se poddat_se oddat_se oddávat_se podřídit podřizovat podřídit_se podrobit
    podrobovat podrobit_se přizpůsobit přizpůsobovat přizpůsobit_se přizpůsobovat_se vystavit
    vystavovat vystavit_se smát_se zasmát_se vysmát_se vysmívat_se posmívat_se divit_se podivit_se
    těšit_se učit učit_se naučit_se vyučovat způsobit způsobovat působit činit klást položit
    projevit projevovat vyjádřit vyslovit stěžovat_si postěžovat_si žalovat kynout pokynout mávat
    zamávat tleskat fandit klanět_se uklonit_se dominovat adresovat vnutit vnucovat zatajit přednášet
    číst přečíst nahradit vynahradit oplatit pomstít_se mstít_se dostát zodpovídat_se`,
  '4': 'učit_se naučit_se dozvědět_se dovědět_se dozvídat_se dovídat_se dočíst_se modlit_se',
  '7': `stát_se stávat_se zůstat zůstávat zdát_se jevit_se ukázat_se cítit_se nazvat nazývat
    nazývat_se zvát jmenovat zvolit volit učinit činit ustanovit prohlásit shledat uznat označit
    označovat rozumět rozumět_se mínit myslet zabývat_se zaobírat_se zaměstnávat_se řídit_se
    vyznačovat_se projevovat_se živit_se bavit_se trápit_se chlubit_se pochlubit_se pyšnit_se
    honosit_se kochat_se netajit_se tajit_se inspirovat_se nakazit_se hemžit_se trpět onemocnět
    disponovat vládnout oplývat šetřit plýtvat mrhat pohrdat pohrdnout opovrhovat hrozit pohrozit
    vyhrožovat hýbat hnout pohnout pohybovat mávat mávnout zamávat kývat kývnout třást zatřást
    otřást otřásat potřást vrtět zavrtět kroutit zakroutit točit otočit otáčet krčit pokrčit trhnout
    házet hodit mrštit praštit bouchnout pověřit pověřovat naplnit naplňovat plnit zaplnit vyplnit
    vybavit vybavovat opatřit zásobovat nahradit nahrazovat doplnit doplňovat obdařit zahrnout
    zahrnovat pokrýt pokrývat obklopit obklopit_se naplnit_se projít procházet končit skončit
    začínat argumentovat odůvodnit zdůvodnit vonět páchnout`,
  'na+4': `čekat počkat vyčkávat myslet myslit pomyslet pomýšlet vzpomínat vzpomenout vzpomenout_si
    vzpomínat_si pamatovat pamatovat_si pamatovat_se zapomenout zapomínat dívat_se podívat_se koukat
    koukat_se kouknout kouknout_se hledět pohlédnout pohlížet nahlížet zírat civět zadívat_se
    zahledět_se ptát_se zeptat_se tázat_se dotázat_se optat_se vyptávat_se informovat_se odpovědět
    odpovídat reagovat zareagovat navázat navazovat vázat vázat_se napojit působit zapůsobit
    upozornit upozorňovat poukázat poukazovat ukazovat ukázat odkázat odkazovat odvolat_se
    odvolávat_se spoléhat spolehnout spoléhat_se spolehnout_se sázet vsadit věřit těšit_se
    zlobit_se hněvat_se rozzlobit_se naštvat_se mračit_se zamračit_se usmát_se usmívat_se smát_se
    křičet zakřičet řvát zařvat volat zavolat mluvit promluvit mávat zamávat kývnout mrknout nadávat
    žárlit stěžovat_si postěžovat_si naříkat žalovat útočit zaútočit střílet vystřelit mířit
    vrhnout_se vrhat_se narazit narážet přijít přicházet přistoupit přistupovat přejít přecházet
    obrátit_se obracet_se zaměřit zaměřovat zaměřit_se zaměřovat_se soustředit soustřeďovat
    soustředit_se soustřeďovat_se orientovat orientovat_se specializovat_se omezit omezovat
    omezit_se omezovat_se vztahovat vztahovat_se aplikovat připravit připravovat připravit_se
    připravovat_se chystat_se zvyknout zvyknout_si zvykat_si adaptovat_se dbát dohlížet dohlédnout
    naléhat tlačit apelovat stačit vystačit přispět přispívat vynaložit vynakládat vydat doplatit
    doplácet trpět umřít zemřít hrát zahrát hrát_si dát dát_se rezignovat kašlat vykašlat_se
    zmoci_se připadat připadnout dojít změnit měnit změnit_se měnit_se proměnit proměnit_se přeměnit
    přeměňovat převést převádět přepočítat přepočítávat přenést přenášet přepsat přestavět předělat
    upravit přejmenovat transformovat rozdělit rozdělovat dělit členit rozčlenit třídit rozložit
    rozkládat rozdělit_se dělit_se členit_se rozpadnout_se rozpadat_se rozbít krájet nakrájet
    roztrhat zvýšit zvyšovat zvýšit_se zvyšovat_se snížit snižovat snížit_se snižovat_se klesnout
    klesat poklesnout stoupnout stoupat vzrůst růst rozšířit rozšiřovat rozšířit_se zkrátit
    prodloužit redukovat povýšit odhadnout odhadovat ocenit stanovit vyjít vypadat znít klást mít
    brát lákat nalákat`,
  'na+6': `záležet záviset trvat lpět podílet_se participovat pracovat spolupracovat dohodnout_se
    domluvit_se shodnout_se shodovat_se usnést_se založit zakládat zakládat_se zakládat_si stavět
    stát spočívat budovat vydělat vydělávat získat získávat ztratit ztrácet nabýt nabývat přidat
    ubrat šetřit ušetřit chtít žádat požadovat vyžadovat vymáhat vynutit vynutit_si změnit měnit
    nechat poznat pochutnat_si pomstít_se dopustit_se`,
  'o+4': `jít jednat_se běžet starat_se postarat_se pečovat dbát zajímat_se žádat požádat zažádat
    prosit poprosit žebrat říci říct říci_si usilovat snažit_se pokusit_se pokoušet_se ucházet_se
    bojovat zápasit soupeřit soutěžit hrát přít_se hádat_se prát_se stát přijít přicházet připravit
    připravovat okrást obrat ošidit opřít opírat opřít_se opírat_se dělit_se podělit_se rozdělit_se
    bát_se obávat_se strachovat_se zasloužit_se přičinit_se zasadit_se zasazovat_se hlásit_se
    přihlásit_se obohatit obohacovat doplnit doplňovat rozšířit rozšiřovat zavadit zakopnout
    vsadit_se`,
  'o+6': `mluvit hovořit promluvit říci říct říkat povědět povídat povídat_si vyprávět vykládat
    vypovídat vypovědět psát napsat číst přečíst dočíst_se slyšet uslyšet doslechnout_se vědět
    dozvědět_se dovědět_se dozvídat_se dovídat_se tušit informovat informovat_se zpravit uvědomit
    vyrozumět poučit poučovat referovat přednášet pojednávat pojednat zmínit_se zmiňovat_se zmínit
    tvrdit prohlásit prohlašovat uvést uvádět sdělit prozradit vyjádřit_se vyjadřovat_se jednat
    vyjednávat diskutovat debatovat bavit_se radit_se poradit_se dohodnout_se domluvit_se
    dohadovat_se rozhodnout rozhodovat rozhodnout_se rozhodovat_se hlasovat uvažovat přemýšlet
    přemítat myslet myslet_si myslit soudit domnívat_se předpokládat spekulovat snít zdát_se
    pochybovat zapochybovat přesvědčit přesvědčovat přesvědčit_se přesvědčovat_se ujistit ujišťovat
    ujistit_se svědčit platit účtovat mlčet lhát zpívat učit učit_se zjistit`,
  'k+3': `dojít docházet vést přivést přivádět dovést směřovat spět dospět dospívat přispět přispívat
    napomáhat pomoci pomáhat dopomoci sloužit posloužit stačit patřit náležet řadit řadit_se zařadit
    počítat přistoupit přistupovat přikročit přejít přecházet přihlédnout přihlížet vztahovat
    vztahovat_se vázat_se pojit_se připojit připojovat připojit_se připojovat_se přidat přidávat
    přidat_se přičíst přiřadit přiřazovat přirovnat přirovnávat hlásit_se přihlásit_se přiznat_se
    přiznávat_se doznat_se znát_se vyjádřit_se vyjadřovat_se vyslovit_se chovat_se zachovat_se
    stavět_se postavit_se nutit donutit přinutit přimět vyzvat vyzývat vybídnout vybízet pobízet
    povzbudit nabádat podnítit podněcovat motivovat inspirovat přemluvit svádět zavázat zavazovat
    zavázat_se zavazovat_se oprávnit opravňovat zmocnit odsoudit určit předurčit vychovávat
    odhodlat_se rozhodnout_se chystat_se schylovat_se uchýlit_se uchylovat_se přiklonit_se
    přiklánět_se klonit_se tíhnout blížit_se přiblížit_se modlit_se mluvit promluvit říci říct dodat
    poznamenat gratulovat blahopřát hodit_se přijít dostat_se dopracovat_se čichnout přivonět`,
  's+7': `mluvit hovořit promluvit promluvit_si povídat_si bavit_se jednat vyjednávat projednat
    projednávat diskutovat komunikovat konzultovat radit_se poradit_se dohodnout dohodnout_se
    dohadovat_se domluvit domluvit_se domlouvat_se sjednat sjednávat uzavřít uzavírat navázat
    shodnout_se shodovat_se souhlasit nesouhlasit polemizovat hádat_se pohádat_se přít_se prát_se
    bojovat zápasit válčit soupeřit soutěžit utkat_se střetnout_se střetávat_se srazit_se hrát
    hrát_si prohrát setkat_se setkávat_se potkat_se potkávat_se sejít_se scházet_se stýkat_se
    vidět_se znát_se seznámit seznamovat seznámit_se seznamovat_se obeznámit loučit_se rozloučit_se
    rozejít_se rozcházet_se rozvést_se oženit_se přátelit_se milovat_se vyspat_se spát chodit
    vycházet vyjít spolupracovat obchodovat sdílet dělit_se podělit_se rozdělit_se vyměnit vyměnit_si
    spojit spojovat spojit_se spojovat_se pojit_se propojit sloučit slučovat slučovat_se kombinovat
    smíchat míchat mísit_se splývat splynout sladit koordinovat srovnat srovnávat porovnat porovnávat
    konfrontovat zaměnit zaměňovat plést_si ztotožnit ztotožňovat ztotožnit_se ztotožňovat_se
    souviset korespondovat kontrastovat sousedit hraničit krýt_se počítat kalkulovat zacházet
    nakládat naložit manipulovat pracovat hospodařit experimentovat dělat udělat provést dít_se
    stát_se začít začínat přestat skončit končit přijít přicházet pomoci pomáhat váhat otálet
    smířit_se smiřovat_se vyrovnat_se vyrovnávat_se vypořádat_se potýkat_se poradit_si spokojit_se
    vystačit svěřit_se svěřovat_se sympatizovat soucítit hnout hýbat`,
  'z+2': `skládat_se sestávat složit skládat sestavit sestavovat vyrobit vyrábět udělat dělat učinit
    činit vytvořit vytvářet tvořit postavit stavět připravit uvařit vzniknout vznikat stát_se
    stávat_se vyvinout_se vyrůst vyklubat_se vycházet vyjít vyplývat vyplynout plynout pramenit
    odvodit odvozovat vyvodit vyvozovat usoudit usuzovat soudit poznat vyčíst zjistit dozvědět_se
    čerpat těžit profitovat získat získávat mít žít zbýt zbývat zůstat vybrat vybírat vybrat_si
    volit obvinit obviňovat vinit podezírat podezřívat obžalovat usvědčit radovat_se těšit_se
    vzpamatovat_se zotavit_se probrat_se vyléčit vyznat_se zpovídat_se poučit_se zkoušet slevit
    změnit měnit změnit_se měnit_se proměnit přeměnit převést převádět přeložit překládat přejít
    přecházet zvýšit zvyšovat zvýšit_se snížit snižovat snížit_se klesnout klesat poklesnout
    stoupnout vzrůst růst rozšířit zkrátit prodloužit`,
  'od+2': `dostat dostávat obdržet získat získávat přijmout přijímat převzít přebírat přejímat vzít
    brát koupit kupovat nakoupit nakupovat odkoupit půjčit_si vybrat vybírat mít chtít žádat
    požadovat vyžadovat vyžádat_si čekat očekávat slyšet dozvědět_se dovědět_se vědět učit_se
    naučit_se lišit_se odlišit odlišovat odlišovat_se rozlišit rozlišovat rozeznat poznat oddělit
    oddělovat oddělit_se dělit izolovat odtrhnout odchýlit_se odchylovat_se odvrátit odvrátit_se
    distancovat_se upustit upouštět ustoupit ustupovat odstoupit odstupovat odhlédnout abstrahovat
    osvobodit osvobozovat osvobodit_se očistit odradit odrazovat zdržovat odvodit odvozovat
    odvíjet_se záviset odečíst odečítat pomoci`,
  'do+2': `pustit_se pouštět_se dát_se dávat_se zamilovat_se zapojit_se zapojovat_se zapojit
    zapojovat zasáhnout zasahovat plést_se míchat_se vměšovat_se mluvit investovat nutit přeložit
    překládat převést převádět rozdělit rozdělovat dělit členit třídit proměnit přerůst vyústit
    ústit strčit kopnout kopat vrazit narazit bušit praštit chtít_se`,
  'v+4': `věřit uvěřit doufat důvěřovat změnit měnit změnit_se měnit_se proměnit proměňovat
    proměnit_se proměňovat_se přeměnit přeměňovat přeměnit_se obrátit obrátit_se přejít přecházet
    přerůst přerůstat vyústit ústit vyvinout_se spojit spojit_se splynout`,
  'v+6': `pokračovat spočívat tkvět záležet bránit zabránit zabraňovat překážet pomáhat pomoci
    podporovat utvrdit utvrzovat vyznat_se orientovat_se libovat_si vidět spatřovat ustat ustávat
    přestat vytrvat setrvat polevit zklamat_se mýlit_se shodovat_se shodnout_se listovat`,
  'za+4': `považovat pokládat mít označit označovat prohlásit prohlašovat uznat uznávat vyhlásit
    vydávat vydávat_se považovat_se platit zaplatit zvolit vybrat přijmout vzít brát určit odpovídat
    zodpovídat ručit zaručit_se moci moct děkovat poděkovat vděčit omluvit_se omlouvat_se stydět_se
    vyměnit vyměňovat měnit zaměnit zaměňovat směnit vdát_se provdat_se bojovat přimluvit_se
    přimlouvat_se postavit_se modlit_se stát utratit dát dostat`,
  'po+6': `toužit zatoužit prahnout dychtit pátrat ptát_se shánět_se volat sáhnout sahat
    chtít žádat požadovat vyžadovat stýskat_se tesknit ohlížet_se ohlédnout_se rozhlížet_se
    poohlédnout_se pokukovat jít zdědit dědit převzít pojmenovat zbýt zůstat následovat házet hodit
    střílet`,
  'pro+4': `rozhodnout_se rozhodovat_se hlasovat vyslovit_se horovat nadchnout nadchnout_se získat
    hodit_se platit znamenat svědčit mluvit hovořit určit`,
  'proti+3': `bojovat protestovat bránit bránit_se chránit hájit ohradit_se odvolat_se namítat
    namítnout mít hlasovat postavit_se stavět_se vystoupit vystupovat zasáhnout zakročit
    demonstrovat bouřit_se vzbouřit_se hrát svědčit mluvit pojistit očkovat provinit_se`,
  'před+7': `chránit ochránit ochraňovat uchránit chránit_se bránit bránit_se zachránit varovat
    skrýt skrývat ukrýt schovat skrývat_se schovat_se schovávat_se tajit zatajit utajit utéci utíkat
    prchat uniknout couvnout ustoupit stydět_se upřednostnit upřednostňovat preferovat`,
  'nad+7': `přemýšlet uvažovat přemítat zamyslet_se zamýšlet_se hloubat váhat žasnout podivit_se
    pozastavit_se pozastavovat_se rozčilovat_se plakat naříkat truchlit jásat radovat_se
    slitovat_se smilovat_se zvítězit vítězit vyhrát vyhrávat převažovat převážit převládat
    převládnout vládnout dominovat bdít`,
  'mezi+4': 'rozdělit rozdělovat dělit rozdat patřit řadit řadit_se počítat',
  'mezi+7': 'rozlišovat rozlišit volit vybírat vybrat_si rozhodovat_se rozhodnout_se váhat',
  'za+7': 'stát stát_si',
  'přes+4': 'přenést_se',
};

/** Common verbs with no accusative object. One beside them is a time, a measure or a slip. */
const INTRANSITIVE = `být bývat jít chodit jet jezdit běžet letět létat přijít přicházet přijet
  odejít odcházet odjet vyjít vycházet vejít vstoupit vstupovat dojít docházet padat padnout spadnout
  sedět ležet viset spát bydlet zůstat zůstávat zbýt zbývat trvat existovat vzniknout vznikat
  zaniknout nastat nastávat zemřít umřít umírat růst vzrůst klesnout klesat stoupnout stoupat
  pracovat fungovat sloužit patřit náležet záležet záviset souviset spočívat vyplývat vyplynout
  probíhat proběhnout pokračovat postupovat vypadat chybět vadit stačit mlčet plakat pomoci pomáhat
  přispět přispívat podléhat reagovat souhlasit přemýšlet toužit`;

const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

const GOVERNMENT: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries(GOVERNORS).map(([form, list]) => [form, words(list)]),
);

const LISTED = words(Object.values(GOVERNORS).join(' '));
const INTRANSITIVES = words(INTRANSITIVE);

/** The form is spelled as in VALLEX. *Se* makes another verb, while *si* keeps the plain one's forms. */
export function governs(verb: string, reflexive: string, form: string): boolean {
  const verbs = GOVERNMENT.get(form);
  if (!verbs) return false;
  return verbs.has(`${verb}_${reflexive}`) || (reflexive !== 'se' && verbs.has(verb));
}

/** Whether the verb is listed with any form, so that its absence under another means something. */
export function isListed(verb: string, reflexive: string): boolean {
  return LISTED.has(reflexive ? `${verb}_${reflexive}` : verb);
}

/** Whether the verb is known to take no accusative object. */
export function isIntransitive(verb: string, reflexive: string): boolean {
  if (reflexive === 'se') return !governs(verb, reflexive, '4');
  return reflexive === '' && INTRANSITIVES.has(verb);
}
