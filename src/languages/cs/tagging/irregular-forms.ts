// Model-written: forms of verbs that the dictionary of forms lacks.

import type { Inflected } from '../../tagging';

const PERSONS = ['S---1', 'S---2', 'S---3', 'P---1', 'P---2', 'P---3'];
const PRESENT = PERSONS.map((person) => `VB-${person}P-AA---`);
const FUTURE = PERSONS.map((person) => `VB-${person}F-AA---`);
const IMPERATIVE = ['S---2', 'P---1', 'P---2'].map((person) => `Vi-${person}--A----`);
const TRANSGRESSIVE = ['YS', 'HS', 'XP'].map((agreement) => `Ve${agreement}------A----`);
const PAST = ['YS', 'QW', 'NS', 'MP', 'TP'].map((agreement) => `Vp${agreement}---XR-AA---`);
const CLIPPED_PAST = 'VpYS---XR-AA--6';

const row = (lemma: string, forms: string, tags: readonly string[]) =>
  forms.split(' ').map((form, i) => ({ form, lemma, tag: tags[i]! }));

export const IRREGULAR_FORMS: readonly Inflected[] = [
  ...row('být', 'budu budeš bude budeme budete budou', FUTURE),
  ...row('být', 'není', ['VB-S---3P-NA---']),
  ...row('být', 'bych bys by bychom byste', [
    'Vc-S---1-------',
    'Vc-S---2-------',
    'Vc-------------',
    'Vc-P---1-------',
    'Vc-P---2-------',
  ]),
  ...row('být', 'jest seš jseš bejt', [
    'VB-S---3P-AA---',
    'VB-S---2P-AA--6',
    'VB-S---2P-AA--6',
    'Vf--------A---6',
  ]),
  ...row('být', 'bysme budiž', ['Vc-P---1------6', 'Vi-S---3--A----']),
  ...row('být', 'jsa jsouc jsouce', TRANSGRESSIVE),
  ...row('říci', 'řka řkouc řkouce', TRANSGRESSIVE),
  ...row('říci', 'řek', [CLIPPED_PAST]),
  ...row('moci', 'moh', [CLIPPED_PAST]),
  ...row('jet', 'pojeď pojeďme pojeďte', IMPERATIVE),
  ...row('běžet', 'poběž poběžme poběžte', IMPERATIVE),
  ...row('letět', 'poleť poleťme poleťte', IMPERATIVE),
  ...row('lézt', 'polez polezme polezte', IMPERATIVE),
  ...row('vzít', 'vem vemme vemte', IMPERATIVE),
  ...row('sejmout', 'sňal sňala sňalo sňali sňaly', PAST),
  ...row('odejmout', 'odňal odňala odňalo odňali odňaly', PAST),
  ...row('vléci', 'vlékl vlékla vléklo vlékli vlékly', PAST),
  ...row('schnout', 'schl schla schlo schli schly', PAST),
  ...row('obléci', 'obléknu oblékneš oblékne oblékneme obléknete obléknou', PRESENT),
  ...row('kovat', 'kuji kuješ kuje kujeme kujete kují', PRESENT),
  ...row('vát', 'věji věješ věje vějeme vějete vějí', PRESENT),
  ...row('znít', 'znějí', PRESENT.slice(5)),
  ...row('lze', 'lze', PRESENT.slice(2)),
  ...row('stát', 'stanu staneš stane staneme stanete stanou', PRESENT),
  ...row('vidět', 'viz vizme vizte', IMPERATIVE),
];
