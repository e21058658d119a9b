import { words } from './valency/lists';

// Which verbs may be aspect partners or spelling variants. Model-written from general knowledge.

/** Those that no ending leads from one to the other. */
const IRREGULAR = `vzít brát, říci říct říkat, najít nalézt nacházet nalézat, položit pokládat klást,
  dát dávat, mít mívat, být bývat, stát stávat, vidět uvidět, slyšet uslyšet, dělat udělat, psát napsat, číst přečíst, ptát zeptat,
  platit zaplatit, čekat počkat, dívat podívat, prosit poprosit, děkovat poděkovat, žádat požádat,
  volat zavolat, učit naučit, jíst sníst, pít vypít, vařit uvařit, stavět postavit, tvořit vytvořit,
  měnit změnit, končit skončit, líbit zalíbit, věřit uvěřit, cítit ucítit, hrát zahrát, mýt umýt,
  smát zasmát, dařit podařit, radit poradit, ničit zničit, činit učinit, trestat potrestat,
  ztratit ztrácet, koupit kupovat, chytit chytat, hodit házet, sednout sedat, lehnout lehat`;

/** The end of a perfective verb, and what its imperfective partner may have in its place. */
const ENDINGS = `at:ávat,ovat,ívat át:ávat,ívat it:ovat,ívat,et,ět,at ět:ívat,ovat et:ívat,ovat
  ít:ívat,írat,ínat,ínávat ýt:ývat out:ouvat nout:at,ávat,ovat,ínat,ívat,ňovat ovat:ovávat
  jít:cházet jet:jíždět nést:nášet vést:vádět vézt:vážet ložit:kládat moci:máhat moct:máhat
  jmout:jímat slat:sílat brat:bírat zvat:zývat vědět:vídat hodit:hazovat,házet tit:cet,covat,ťovat
  dit:zet,zovat,ďovat stit:štět,šťovat nit:ňovat sit:šovat,šet zit:žovat,žet slit:šlet
  pustit:pouštět stoupit:stupovat koupit:kupovat oudit:uzovat oučit:učovat átit:acet,acovat
  ázat:azovat psat:pisovat áhnout:ahovat ídit:izovat ížit:ižovat ýšit:yšovat ážit:ažovat
  ásit:ašovat ářit:ařovat ířit:iřovat íbit:ibovat ílit:ilovat ávit:avovat ořit:ářet obit:ábět
  mluvit:mlouvat hlédnout:hlížet růst:růstat číst:čítat čít:čínat běhnout:bíhat letět:létat
  létnout:létat ci:kat,ct ct:kat lézt:lézat vřít:vírat mřít:mírat přít:pírat menout:mínat
  pomenout:pomínat kusit:koušet bídnout:bízet rknout:rkat edět:ídat iskat:ískávat ejít:cházet`;

/** Pairs of spellings of one verb. */
const VARIANTS = 'ci:ct éci:íct éct:íct slit:slet dlit:dlet izovat:isovat ést:íst';

const pairsIn = (text: string) =>
  words(text).flatMap((rule) => {
    const [from = '', to = ''] = rule.split(':');
    return to.split(',').map((each) => [from, each] as const);
  });
const ALTERNATIONS = [...pairsIn(ENDINGS), ...pairsIn(VARIANTS)].flatMap(([a, b]) => [
  [a, b] as const,
  [b, a] as const,
]);
const GROUPS = IRREGULAR.split(',').map(words);

/** Most of these do not exist, so the caller keeps those that the corpus or the dictionary has. */
export function possiblePartners(lemma: string): string[] {
  const listed = GROUPS.filter((group) => group.includes(lemma)).flat();
  const built = ALTERNATIONS.flatMap(([from, to]) =>
    lemma.endsWith(from) && (lemma.length > from.length + 1 || from.length > 4)
      ? lemma.slice(0, -from.length) + to
      : [],
  );
  return [...new Set([...listed, ...built])].filter((each) => each !== lemma);
}
