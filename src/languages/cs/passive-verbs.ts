// UD Czech has a passive participle under its long form. Taggers do not name the verb, so its ending must.

/** The participle's ending and the infinitive's. The longest that fits counts; `^` is the word's start. */
const ENDINGS = `
  an:at ^dan:dát ^bran:brát ^psan:psát ^zvan:zvát ^znan:znát ^hnan:hnát ^pran:prát ^štvan:štvát
  hran:hrát přan:přát
  en:it ěn:ět něn:nit těn:tit děn:dit štěn:stit žděn:zdit
  cen:tit zen:dit šen:šit žen:žit
  áděn:ádět ářen:ářet ášen:ášet ájen:ájet ázen:ázet ácen:átit ílen:ílet íjen:íjet ouštěn:ouštět ržen:rhnout
  ráběn:rábět bízen:bízet vracen:vracet zkoušen:zkoušet držen:držet slyšen:slyšet viděn:vidět
  věděn:vědět myšlen:myslet mýšlen:mýšlet trpěn:trpět
  veden:vést nesen:nést vezen:vézt lezen:lézt kladen:klást kraden:krást pleten:plést meten:mést čten:číst
  jeden:jíst řečen:říci pečen:péci lečen:léci tlučen:tlouci tčen:tknout mčen:mknout tištěn:tisknout
  sažen:sáhnout tažen:táhnout stižen:stihnout střižen:střihnout dvižen:dvihnout možen:moci
  mezen:mezit brazen:brazit ražen:razit kažen:kazit hrožen:hrozit mražen:mrazit vožen:vozit
  hlášen:hlásit nošen:nosit prošen:prosit hašen:hasit věšen:věsit míšen:mísit kříšen:křísit děšen:děsit
  paden:padnout patřen:patřit sílen:sílit hájen:hájit bezpečen:bezpečit
  vřen:vřít přen:přít třen:třít ploštěn:ploštit
  nut:nout ut:out it:ít yt:ýt et:et jat:jmout ňat:jmout čat:čít ťat:tít pjat:pnout vzat:vzít klet:klít mlet:mlít set:sít
`
  .trim()
  .split(/\s+/)
  .map((pair) => pair.split(':') as [string, string])
  .sort(([a], [b]) => b.length - a.length);

/** *Bičovaný* gives *bičovat*. Any other lemma is the verb already. */
export function verbOfPassive(lemma: string): string {
  if (!lemma.endsWith('ý')) return lemma;
  const stem = `^${lemma.slice(0, -1)}`;
  const [ending, infinitive] = ENDINGS.find(([each]) => stem.endsWith(each)) ?? [];
  return ending ? (stem.slice(0, -ending.length) + infinitive!).replace('^', '') : lemma;
}
