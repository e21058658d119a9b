import { describe, expect, it } from 'vitest';
import { compileGrammar } from '../../ax/compile/compile';
import { runGrammar } from '../../ax/run/run';
import { NO_HEAD, type Analysis, type Sentence } from '../../corpus/sentence';
import { ROOT } from '../../corpus/tree';
import { readFormList } from '../../formats/form-list';
import { reductionParser } from '../../parsers/ax/reduction-parser';
import { NO_USER_LIBRARY, openLibrary } from '../../pipeline/library';
import { loadGrammar } from '../../pipeline/load-grammar';
import { BUILT_IN_GRAMMARS } from '../grammars';
import formList from './grammars.test.tsv?raw';

// The sentences, their tags and their trees are model-written and model-labelled.
// A form has every analysis that the list gives it, so most sentences are ambiguous.
const forms = readFormList(formList);
const library = openLibrary(NO_USER_LIBRARY);

const analysis = (fields: Partial<Analysis>): Analysis => ({
  layer: '',
  lemma: '',
  tag: '',
  upos: '',
  feats: '',
  ...fields,
});

function listed(form: string): readonly Analysis[] {
  if (/^\p{P}$/u.test(form)) return [analysis({ lemma: form, tag: 'Z:-------------' })];
  const analyses = forms.get(form) ?? forms.get(form.toLowerCase());
  if (!analyses) throw new Error(`The form list lacks "${form}".`);
  return analyses;
}

function sentenceOf(
  text: string,
  analysesOf: (form: string, index: number) => readonly Analysis[] = listed,
): Sentence {
  const words = text.split(' ').map((form, index) => ({
    form,
    analyses: analysesOf(form, index),
    head: NO_HEAD,
    relation: '',
    deps: '',
    misc: '',
  }));
  return { id: text, line: 1, comments: [], words, extraLines: [] };
}

it.each([...BUILT_IN_GRAMMARS].filter(([name]) => /^cs\/[^.]+$/.test(name)))(
  '%s compiles with no diagnostics',
  (name, source) => {
    expect(compileGrammar(name, source, library).diagnostics).toEqual([]);
  },
);

describe('cs/very-simple', () => {
  const program = loadGrammar('cs/very-simple', library);
  const rejectedBy = (text: string) => runGrammar(program, sentenceOf(text)).rejectedBy;

  it.each([
    ['dash', 'Petr - můj bratr - odešel .'],
    ['colon or semicolon', 'Petr odešel ; Jana odešla .'],
    ['slash or other symbol', 'Přišel Petr / Pavel .'],
    ['digits', 'V roce 1990 odešel .'],
    ['unpaired bracket', 'Petr odešel ) .'],
    ['unpaired quotation mark', '„ Petr odešel .'],
    ['no verb', 'Nehoda v Brně .'],
    ['two verbs in one clause', 'Petr se ho snažil najít .'],
    ['more than two clauses', 'Přišel , četl a odešel .'],
    ['unexplained comma', 'Petře , pojď sem !'],
    ['complex coordination', 'Bydlí v Praze a na kopci .'],
    ['unusual clause structure', 'Protože prší .'],
    ['noun before a prepositional phrase', 'Četl knihu v Praze .'],
    ['adjective after a prepositional phrase', 'Byl v Praze unavený .'],
  ])('rejects for %s', (filter, text) => {
    expect(rejectedBy(text)).toBe(filter);
  });

  it.each([
    'Ten starý dům mého otce se zřítil .',
    'Včera jsem mu to řekl .',
    'Petr mu to musel říct .',
    'Petr , Pavel a Jana přišli .',
    'Přišel Petr a Jana odešla .',
    'Když prší , čte .',
    'Chtěl , aby by Jana odešla .',
    'Má zájem o hudbu .',
    'Petr je viděl .',
    'Petr mluvil se sestrou .',
  ])('keeps %s', (text) => {
    expect(rejectedBy(text)).toBeNull();
  });
});

/** Each tree is `head(relation=dependent …)`, in word order; `punct` is not written. */
const TREES: Record<string, [text: string, tree: string][]> = {
  'noun phrases': [
    [
      'Ten starý dům mého otce se zřítil .',
      'zřítil(nsubj=dům(det=Ten amod=starý nmod=otce(det=mého)) expl:pv=se .)',
    ],
    [
      'Pan Petr Novák čte velmi rychle .',
      'čte(nsubj=Pan(flat=Petr flat=Novák) advmod=rychle(advmod=velmi) .)',
    ],
    [
      'Přišel ředitel firmy Pavel Novák .',
      'Přišel(nsubj=ředitel(nmod=firmy flat=Pavel flat=Novák) .)',
    ],
    ['Přišlo asi pět lidí .', 'Přišlo(nsubj=lidí(advmod:emph=asi nummod:gov=pět) .)'],
    ['Přišel 5 . května 1990 .', 'Přišel(obl=května(nummod=5(.) nummod=1990) .)'],
    ['V roce 1990 odešel .', 'odešel(obl=roce(case=V nummod=1990) .)'],
    ['Muž žijící v Praze odešel .', 'odešel(nsubj=Muž(amod=žijící(obl=Praze(case=v))) .)'],
    ['Petr , můj bratr , přišel .', 'přišel(nsubj=Petr(appos=bratr(, det=můj ,)) .)'],
    ['Novák ( ODS ) odešel .', 'odešel(nsubj=Novák(appos=ODS(( ))) .)'],
    ['Přišel i Petr .', 'Přišel(nsubj=Petr(advmod:emph=i) .)'],
  ],
  'prepositional phrases': [
    ['Pracuje v rámci projektu .', 'Pracuje(obl=projektu(case=v(fixed=rámci)) .)'],
    ['Má zájem o hudbu .', 'Má(obj=zájem(nmod=hudbu(case=o)) .)'],
    ['Dům na kopci se zřítil .', 'zřítil(nsubj=Dům(nmod=kopci(case=na)) expl:pv=se .)'],
    ['Četl knihu o válce .', 'Četl(obj=knihu(nmod=válce(case=o)) .)'],
    ['Četl knihu v Praze .', 'Četl(obj=knihu obl=Praze(case=v) .)'],
    ['Nehoda v Brně .', 'Nehoda(nmod=Brně(case=v) .)'],
  ],
  'verb groups': [
    ['Včera jsem mu to řekl .', 'řekl(advmod=Včera aux=jsem obl:arg=mu obj=to .)'],
    ['Přišel bych .', 'Přišel(aux=bych .)'],
    ['Petr bude číst knihu .', 'číst(nsubj=Petr aux=bude obj=knihu .)'],
    ['Dopis byl napsán včera .', 'napsán(nsubj:pass=Dopis aux:pass=byl advmod=včera .)'],
    ['Dopis může být napsán .', 'může(nsubj=Dopis xcomp=napsán(aux:pass=být) .)'],
    ['O válce se mluví .', 'mluví(obl:arg=válce(case=O) expl:pass=se .)'],
  ],
  infinitives: [
    ['Petr mu to musel říct .', 'musel(nsubj=Petr xcomp=říct(obl:arg=mu obj=to) .)'],
    ['To bych mu musel říct .', 'musel(aux=bych xcomp=říct(obj=To obl:arg=mu) .)'],
    ['Petr se ho snažil najít .', 'snažil(nsubj=Petr expl:pv=se xcomp=najít(obj=ho) .)'],
    ['Má právo volit .', 'Má(nsubj=právo(acl=volit) .)'],
    ['Je nutné odejít .', 'nutné(cop=Je csubj=odejít .)'],
  ],
  'the copula': [
    ['Dům je velmi starý .', 'starý(nsubj=Dům cop=je advmod=velmi .)'],
    ['Otec byl učitelem .', 'učitelem(nsubj=Otec cop=byl .)'],
    ['Petr je učitel .', 'učitel(nsubj=Petr cop=je .)'],
    ['Kniha je na stole .', 'stole(nsubj=Kniha cop=je case=na .)'],
    ['Byl jsem unavený .', 'unavený(cop=Byl aux=jsem .)'],
    ['Byla zima .', 'Byla(nsubj=zima .)'],
    ['Kdo je to ?', 'Kdo(cop=je nsubj=to ?)'],
    ['Petr je starší než Pavel .', 'starší(nsubj=Petr cop=je advcl=Pavel(mark=než) .)'],
  ],
  coordination: [
    ['Petr , Pavel a Jana přišli .', 'přišli(nsubj=Petr(conj=Pavel(,) conj=Jana(cc=a)) .)'],
    ['Bydlí v Praze a v Brně .', 'Bydlí(obl=Praze(case=v conj=Brně(cc=a case=v)) .)'],
    ['Přišel Petr a Jana odešla .', 'Přišel(nsubj=Petr conj=odešla(cc=a nsubj=Jana) .)'],
    ['Přišel , četl a odešel .', 'Přišel(conj=četl(,) conj=odešel(cc=a) .)'],
    [
      'Chtěl číst knihu a psát dopisy .',
      'Chtěl(xcomp=číst(obj=knihu conj=psát(cc=a obj=dopisy)) .)',
    ],
    ['Petr však odešel .', 'odešel(nsubj=Petr cc=však .)'],
  ],
  'dependent clauses': [
    ['Musel říct , že prší .', 'Musel(xcomp=říct(ccomp=prší(, mark=že)) .)'],
    ['Je jasné , že prší .', 'jasné(cop=Je csubj=prší(, mark=že) .)'],
    ['Když prší , čte .', 'čte(advcl=prší(mark=Když ,) .)'],
    ['Přijde - li Petr , přijdu .', 'přijdu(advcl=Přijde(- mark=li nsubj=Petr ,) .)'],
    ['Chtěl , aby by Jana odešla .', 'Chtěl(ccomp=odešla(, mark=aby aux=by nsubj=Jana) .)'],
    ['Nevím , kde bydlí .', 'Nevím(ccomp=bydlí(, advmod=kde) .)'],
    ['Řekl , že když prší , čte .', 'Řekl(ccomp=čte(, mark=že advcl=prší(mark=když ,)) .)'],
    ['Petr , když přišel , spal .', 'spal(nsubj=Petr advcl=přišel(, mark=když ,) .)'],
    ['Muž , který spal , odešel .', 'odešel(nsubj=Muž(acl:relcl=spal(, nsubj=který ,)) .)'],
    [
      'Viděl dům , v kterém bydlí otec .',
      'Viděl(obj=dům(acl:relcl=bydlí(, obl=kterém(case=v) nsubj=otec)) .)',
    ],
    ['Mluvil o tom , že prší .', 'Mluvil(obl:arg=tom(case=o acl=prší(, mark=že)) .)'],
    ['Kdo čte , pracuje .', 'pracuje(csubj=čte(nsubj=Kdo ,) .)'],
    [
      'Petr řekl , že přijde , a odešel .',
      'řekl(nsubj=Petr ccomp=přijde(, mark=že) conj=odešel(, cc=a) .)',
    ],
    ['Petr ( byl unavený ) odešel .', 'odešel(nsubj=Petr parataxis=unavený(( cop=byl )) .)'],
  ],
  'direct speech': [
    ['„ Přijdu , “ řekl Petr .', 'řekl(ccomp=Přijdu(„ , “) nsubj=Petr .)'],
    ['Petr řekl : „ Přijdu . “', 'řekl(nsubj=Petr ccomp=Přijdu(: „ . “))'],
    ['„ Kdo přišel ? “ zeptal se .', 'zeptal(ccomp=přišel(„ nsubj=Kdo ? “) expl:pv=se .)'],
    ['Petře , pojď sem !', 'pojď(vocative=Petře(,) advmod=sem !)'],
    ['Ano , přijdu .', 'přijdu(discourse=Ano(,) .)'],
  ],
  homonyms: [
    ['Petr mluvil se sestrou .', 'mluvil(nsubj=Petr obl:arg=sestrou(case=se) .)'],
    ['Petr viděl ženu .', 'viděl(nsubj=Petr obj=ženu .)'],
    ['Petr je viděl .', 'viděl(nsubj=Petr obj=je .)'],
  ],
};

describe('cs/reduction', () => {
  const parser = reductionParser('ax', loadGrammar('cs/reduction', library));

  function treeOf(sentence: Sentence): string {
    const { parents, relations } = parser.parse(sentence).trees[0]!;
    const print = (head: number): string => {
      const children = [...parents.keys()]
        .filter((word) => parents[word] === head)
        .map((word) => (relations[word] === 'punct' ? '' : `${relations[word]}=`) + print(word));
      return sentence.words[head]!.form + (children.length > 0 ? `(${children.join(' ')})` : '');
    };
    return print(parents.indexOf(ROOT));
  }

  describe.each(Object.entries(TREES))('%s', (_, cases) => {
    it.each(cases)('%s', (text, tree) => {
      expect(treeOf(sentenceOf(text))).toBe(tree);
    });
  });

  it('reads PDT-C tags', () => {
    const lemmas = 'bát být se jeho pět pes'.split(' ');
    const tags = [
      'VpYS----R-AAI--',
      'VB-S---1P-AAI--',
      'P7--4----------',
      'P9XXXZS3-------',
      'Cl-P2----------',
      'NNMP2-----A----',
    ];
    const sentence = sentenceOf('Bál jsem se jeho pěti psů', (_, i) => [
      analysis({ lemma: lemmas[i]!, tag: tags[i]! }),
    ]);
    expect(treeOf(sentence)).toBe('Bál(aux=jsem expl:pv=se obl:arg=psů(det=jeho nummod=pěti))');
  });

  it('reads words with UD features only', () => {
    const words = [
      { lemma: 'starý', upos: 'ADJ', feats: 'Case=Nom|Degree=Pos|Gender=Fem|Number=Sing' },
      { lemma: 'kočka', upos: 'NOUN', feats: 'Case=Nom|Gender=Fem|Number=Sing' },
      { lemma: 'spát', upos: 'VERB', feats: 'Number=Sing|Person=3|Tense=Pres|Voice=Act' },
      { lemma: 'na', upos: 'ADP', feats: 'Case=Loc' },
      { lemma: 'pec', upos: 'NOUN', feats: 'Case=Loc|Gender=Fem|Number=Sing' },
    ];
    const sentence = sentenceOf('Stará kočka spí na peci', (_, i) => [analysis(words[i]!)]);
    expect(treeOf(sentence)).toBe('spí(nsubj=kočka(amod=Stará) obl=peci(case=na))');
  });
});
