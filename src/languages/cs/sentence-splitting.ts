const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** They introduce something, so a capital after them is most likely a name. */
const LEADING_ABBREVIATIONS = words(`
  akad angl arch bc bl brit býv cca cit čes čís čj čl čp čs dl doc dr ev event fr franc gen hl ing
  judr kap kpt kř lat maď max mezinár mgr min mj mjr mudr mvdr nám nar např nábř něm npor obr odd odst
  okr org paeddr pharmdr phdr pí písm pl plk pol popř por pozn pplk prof př příp přel pův red resp rndr
  roč rozh rsdr rus řec řeč sl soudr srov st stč str sv svob špan tab tel thdr tj tzn tzv tř ul vč vl
  vs vyd zák zejm zem zkr zn zvl
`);

/** They close something, so a capital after them starts a sentence, and a number does not. */
const CLOSING_ABBREVIATIONS = words(`
  aj ap apod atd atp hod kč l mil mld ml sb spol stol tis
`);

/** Words that have a capital only at the start of a sentence. */
const OPENERS = words(`
  a ale ani aby avšak během bez byl byla byli bylo byly co další díky dnes do i jak jako je jeho její
  jejich jeden jedna jen jenže ještě já jsou již k kde kdo když ke kromě má mezi my na nad naopak nakonec
  navíc není než nyní o od on ona oni pak po pod podle poté potom pokud později pro proto protože před
  přesto při s se stejně ta tak také tam tato teď tehdy ten tento tím to toto tu ty tyto u už v ve však
  z za zatímco zde ze
`);

const END = /([.!?…]+)[”“"’‘'»«)\]]*$/;
const START = /^[„“"‚'»«([]*(?:(\p{Lu}[\p{L}.]*)|\d)/u;
const ORDINAL = /^(?:\d{1,2}|[IVXL]+)$/;

function endsSentence(token: string, next: string): boolean {
  const end = END.exec(token.slice(-12));
  const start = end && START.exec(next);
  if (!end || !start) return false;
  if (end[0] !== '.') return true;
  const capitalised = start[1]?.toLowerCase();
  const word = /[\p{L}\d]*$/u.exec(token.slice(-30, -1))![0];
  const lower = word.toLowerCase();
  if (CLOSING_ABBREVIATIONS.has(lower) && word !== 'L') return capitalised !== undefined;
  const isDoubtful = LEADING_ABBREVIATIONS.has(lower) || ORDINAL.test(word) || word.length === 1;
  return !isDoubtful || OPENERS.has(capitalised ?? '');
}

/** The sentences of one paragraph, with single spaces between their words. */
export function splitSentences(paragraph: string): string[] {
  const tokens = paragraph.split(/\s+/).filter(Boolean);
  const sentences: string[] = [];
  let start = 0;
  tokens.forEach((token, i) => {
    // A dash may open direct speech.
    const next = tokens[/^[-–—]$/.test(tokens[i + 1] ?? '') ? i + 2 : i + 1] ?? '';
    if (i === tokens.length - 1 || endsSentence(token, next)) {
      sentences.push(tokens.slice(start, i + 1).join(' '));
      start = i + 1;
    }
  });
  return sentences;
}
