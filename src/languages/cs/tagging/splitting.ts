import type { Splitting } from '../../tagging';

const words = (text: string) => text.trim().split(/\s+/);

const CONDITIONALS = words('by bych bys bychom byste bysme');

/** Words are cut as UD's guidelines for Czech say. The lists are model-written. */
export const SPLITTING: Splitting = {
  leadingAbbreviations: words(`
    akad angl arch bc bl býv cca dl doc dr ev fr franc ft gen hl ing judr kpt kř lat maď mezinár
    mgr mj mjr mr mrs ms mt mudr mvdr např nar npor nábř nám něm odd okr paeddr pharmdr phdr pl
    plk pol popř por pozn pplk prof pí př přel příp pův red resp rev rndr rozh rsdr sl soudr srov
    st stč sv svob thdr tj tzn tzv tř ul vl vs vyd vč zejm zkr zn zvl zák čes čj čs řec špan
  `),
  closingAbbreviations: words(`
    aj ap apod atd atp brit cit event hod kap kč l max mil min ml mld obr odst org písm roč rus sb
    spol stol str tab tel tis zem čl čp čís řeč
  `),
  openers: words(`
    a ale ani aby ačkoli ačkoliv avšak během bez byl byla byli bylo byly co další díky dnes do i jak
    jako je jeho její jejich jeden jedna jelikož jen jenže jestliže ještě já jsou již k kde kdo když ke
    kromě kvůli má mezi mnoho my na nad naopak například nakonec navíc není než nicméně nyní někteří
    některé o od on ona oni ovšem pak po pod podle poté potom pokud později pro proto protože před
    přesto přestože při přitom s se stejně ta tak také tam tato teď tehdy ten tento tím to toto tu ty
    tyto u už v ve většina však vzhledem z za zatímco zároveň zde ze
  `),
  partsDots: true,
  insideWords: '',
  insideNumbers: '., ',
  multiwords: [
    ...CONDITIONALS.map((by) => [`a${by}`, 'aby', by]),
    ...CONDITIONALS.map((by) => [`kdy${by}`, 'když', by]),
    ...words('na o za').map((preposition) => [`${preposition}č`, preposition, 'co']),
    ...words('na o za pro').map((preposition) => [`${preposition}ň`, preposition, 'něj']),
    ...words('se si ty že').map((host) => [`${host}s`, host, 'jsi']),
  ],
  clitics: [],
};
