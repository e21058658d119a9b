// Model-written: pronouns, numerals and uninflected words. The dictionary of forms has none of
// them, and the treebanks only some of their forms. This runs when the model is built.

import type { Inflected } from '../../tagging';

const words = (text: string) => text.trim().split(/\s+/);
const tagOf = (start: string) => start.padEnd(15, '-');

/** Each ending, and positions 3 to 5 of its tags. */
type Declension = Readonly<Record<string, string>>;

const HARD: Declension = {
  ý: 'YS1 IS4',
  ého: 'ZS2 MS4',
  ému: 'ZS3',
  ém: 'ZS6',
  ým: 'ZS7 XP3',
  á: 'FS1 NP1 NP4',
  é: 'FS2 FS3 FS6 NS1 NS4 IP1 FP1 YP4 FP4',
  ou: 'FS4 FS7',
  í: 'MP1',
  ých: 'XP2 XP6',
  ými: 'XP7',
};
const WHO: Declension = { kdo: 'M-1', koho: 'M-2 M-4', komu: 'M-3', kom: 'M-6', kým: 'M-7' };
const WHAT: Declension = { co: '--1 --4', čeho: '--2', čemu: '--3', čem: '--6', čím: '--7' };
const CARDINAL: Declension = { '': '-S1 -S4', i: '-P2 -P3 -P6 -P7' };

/** In a pattern, a hyphen stands for the ending: `jak-koli`. */
function declined(patterns: string, subclass: string, declension: Declension): Inflected[] {
  return words(patterns).flatMap((pattern) => {
    const spelled = (ending: string) =>
      pattern.replace('-', ending).replace('kí', 'cí').replace('rí', 'ří');
    const lemma = spelled(Object.keys(declension)[0]!);
    return Object.entries(declension).flatMap(([ending, cells]) =>
      words(cells).map((cell) => ({ form: spelled(ending), lemma, tag: tagOf(subclass + cell) })),
    );
  });
}

const uninflected = (tag: string, forms: string) =>
  words(forms).map((form) => ({ form, lemma: form, tag: tagOf(tag) }));

const INDEFINITE = 'ně- -si -koli -koliv lec- leda- málo- kde-';

const TEENS = 'jedenáct dvanáct třináct čtrnáct patnáct šestnáct sedmnáct osmnáct devatenáct';
const TENS = 'dvacet třicet čtyřicet padesát šedesát sedmdesát osmdesát devadesát';
/** *Pětadvacet*. */
const COMPOUNDS = words('jedna dvaa třia čtyřia pěta šesta sedma osma devěta')
  .flatMap((unit) => words(TENS).map((ten) => unit + ten))
  .join(' ');
const CARDINALS = words(`pět šest sedm osm ${TEENS} ${TENS} ${COMPOUNDS}`);

export const CLOSED_CLASSES: readonly Inflected[] = [
  ...declined('kter- jak-', 'P4', HARD),
  ...declined('takov- takov-to takov-hle', 'PD', HARD),
  ...declined('vešker-', 'PL', HARD),
  ...declined('žádn- nijak-', 'PW', HARD),
  ...['kter-', 'jak-'].flatMap((stem) => declined(INDEFINITE.replaceAll('-', stem), 'PZ', HARD)),
  ...declined(INDEFINITE, 'PZ', WHO),
  ...declined(INDEFINITE, 'PZ', WHAT),
  ...declined('ni-', 'PW', WHO),
  ...declined(CARDINALS.map((number) => `${number}-`).join(' '), 'Cn', CARDINAL),
  ...uninflected(
    'Cv',
    [...words('dva tři čtyři devět deset sto tisíc'), ...CARDINALS]
      .map((number) => `${number}krát`)
      .join(' '),
  ),
  ...uninflected(
    'RR--2',
    `
    během dle kolem krom kromě místo namísto nedaleko ohledně okolo poblíž podél podle pomocí
    prostřednictvím uprostřed uvnitř včetně vedle vinou vlivem vně vyjma zevnitř zpod zpoza
  `,
  ),
  ...uninflected('RR--3', 'díky kvůli naproti navzdory oproti proti vstříc vůči'),
  ...uninflected('RR--4', 'mimo skrz skrze'),
  ...uninflected(
    'J,',
    'ač ačkoli ačkoliv jakmile jakoby jakožto jelikož kdežto pakliže poněvadž třebaže',
  ),
  ...uninflected(
    'Db',
    `
    bezesporu bezmála bezpochyby dávno dodnes dohromady dokola dolů doma domů doposud doprava dopředu
    doslova dosud dovnitř dozadu jaksi jinam jindy kamkoli kdekoli kdekoliv kdesi kdykoli kdykoliv
    kdysi kupodivu kupředu letos loni mezitím mimochodem mimoto nadále nadto nahlas nahoru nahoře
    najednou najevo nakrátko naplno napodruhé naposled naposledy napříště napůl narychlo nato natolik
    natrvalo navenek navždy nazpět nejprve nejspíš nikam nikterak obzvlášť obzvláště odjinud odkud
    odtamtud odtud opodál podruhé pohromadě poprvé posléze potřetí pozítří prozatím předem předevčírem
    předloni předtím taktéž tamtéž tudy vesměs vlevo vloni vpravo vpřed vpředu vskutku všehovšudy
    vzadu vzápětí vzhůru zadarmo zadruhé zanedlouho zaprvé zatřetí zavčas zčásti zdaleka zdarma
    zezadu zhruba zpaměti zpočátku zpravidla zprvu zvenčí zvlášť
  `,
  ),
];
