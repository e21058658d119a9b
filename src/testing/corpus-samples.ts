// One small sample of each format. The tags and trees are model-labelled.

/** Columns are written with spaces. */
export const tabbed = (text: string) =>
  text.replace(/^[^<\n].*/gm, (line) => line.replaceAll(' ', '\t'));

export const VERTICAL = tabbed(`<doc id="1">
<s id="first">
Děti dítě k1gNnPc1
se sebe k3xPyFc4
těší těšit k5eAaImIp3nP
na na k7c4
žně žeň k1gFnPc4
<g/>
. . kIx.
</s>
<s>
Žije žít k5eAaImIp3nS
jako jako k8xC,k8xS
král král k1gMnSc1
<g/>
, , kIx,
že že k9
</s>
</doc>
`);

export const CONLLX = tabbed(`1 Žena žena N N Gen=F|Num=S|Cas=1|Neg=A 2 Sb _ _
2 šije šít V B Num=S|Per=3|Ten=P|Neg=A|Voi=A 0 Pred _ _
3 pro pro-1 R R Cas=4 2 AuxP _ _
4 muže muž N N Gen=M|Num=S|Cas=4|Neg=A 3 Adv _ _
5 . . Z : _ 0 AuxK _ _

`);

export const MORPHODITA = tabbed(`Žena žena NNFS1-----A---- hnát VeYS------A----
šije šít VB-S---3P-AA--- šíje NNFS1-----A----
. . Z:-------------

Prší pršet VB-S---3P-AA---

`);

export const MORPHODITA_XML =
  '<sentence><token><analysis lemma="žena" tag="NNFS1-----A----"/>' +
  '<analysis lemma="hnát" tag="VeYS------A----"/>Žena</token> ' +
  '<token lemma="šít" tag="VB-S---3P-AA---">šije</token>' +
  '<token lemma="&amp;" tag="Z:-------------">&amp;</token></sentence>\n' +
  '<sentence><token lemma="pršet" tag="VB-S---3P-AA---">Prší</token></sentence>\n';

const token = (form: string, ...analyses: string[]) => {
  const variants = analyses.map((analysis) => {
    const [lemma, ...grammemes] = analysis.split(' ');
    return `<v><l t="${lemma}">${grammemes.map((each) => `<g v="${each}"/>`).join('')}</l></v>`;
  });
  return `<token text="${form}"><tfr t="${form}">${variants.join('')}</tfr></token>\n`;
};

export const OPENCORPORA = `<?xml version="1.0" encoding="utf-8"?>
<annotation><text id="1"><paragraphs><paragraph id="1">
<sentence id="7"><source>Мама топит печь.</source><tokens>
${token('Мама', 'мама NOUN anim femn sing nomn')}\
${token('топит', 'топлю VERB impf tran sing 3per pres indc')}\
${token('печь', 'печь NOUN inan femn sing accs', 'печь INFN impf tran')}\
${token('.', '. PNCT')}</tokens></sentence>
</paragraph></paragraphs></text></annotation>
`;

const WORDS = [
  ['Žena', 'žena', 'NNFS1-----A----'],
  ['šije', 'šít', 'VB-S---3P-AA---'],
  ['a', 'a-1', 'J^-------------'],
  ['myslí', 'myslit', 'VB-S---3P-AA---'],
  ['na', 'na-1', 'RR--4----------'],
  ['muže', 'muž', 'NNMS4-----A----'],
  ['.', '.', 'Z:-------------'],
];

const layer = (name: string, below: string, body: string) => `<?xml version="1.0" encoding="utf-8"?>
<${name}data xmlns="http://ufal.mff.cuni.cz/pdt/pml/">
<head><references>${below && `<reffile id="${below}" name="${below}data" href="x.${below}.gz"/>`}</references></head>
${body}
</${name}data>
`;
const children = (nodes: string[]) =>
  nodes.length > 0 ? `<children>\n${nodes.join('')}</children>` : '';
const MEMBER = '<is_member>1</is_member>';
const a = (n: number, afun: string, more = '', ...below: string[]) =>
  `<LM id="a${n}"><m.rf>m#m${n}</m.rf><afun>${afun}</afun><ord>${n}</ord>${more}${children(below)}</LM>\n`;
const t = (n: number, functor: string, more = '', ...below: string[]) =>
  `<LM id="t${n}"><a><lex.rf>a#a${n}</lex.rf></a><functor>${functor}</functor>${more}${children(below)}</LM>\n`;

const tokens = WORDS.map(
  ([form], i) =>
    `<w id="w${i + 1}"><token>${form}</token>${i === 5 ? '<no_space_after>1</no_space_after>' : ''}</w>`,
);
const morphology = WORDS.map(
  ([form, lemma, tag], i) =>
    `<m id="m${i + 1}"><w.rf>w#w${i + 1}</w.rf><form>${form}</form><lemma>${lemma}</lemma><tag>${tag}</tag></m>`,
);
const onlyChild = a(6, 'Obj').replaceAll('LM', 'children');
const analytical = [
  a(7, 'AuxK'),
  a(
    3,
    'Coord',
    '',
    a(1, 'Sb'),
    a(2, 'Pred', MEMBER),
    a(4, 'Pred', MEMBER, a(5, 'AuxP', onlyChild)),
  ),
];
const deep = t(
  3,
  'CONJ',
  '<nodetype>coap</nodetype>',
  t(1, 'ACT'),
  t(2, 'PRED', MEMBER),
  t(4, 'PRED', MEMBER, t(6, 'PAT')),
);

export const PML = {
  'x.w': layer('w', '', `<doc><para>\n${tokens.join('\n')}</para></doc>`),
  'x.m': layer('m', 'w', `<s id="m-s1">\n${morphology.join('\n')}</s>`),
  'x.a': layer(
    'a',
    'm',
    `<trees><LM id="a-s1"><s.rf>m#m-s1</s.rf>${children(analytical)}</LM></trees>`,
  ),
  'x.t': layer('t', 'a', `<trees id="t-s1"><atree.rf>a#a-s1</atree.rf>${children([deep])}</trees>`),
};
