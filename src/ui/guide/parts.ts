/** As GitHub names a heading, so that the manual's links work in both places. */
export function partNamed(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, '')
    .replaceAll(' ', '-');
}

/** The headings of the guide, with the screens that each is about. */
export const PARTS_OF_GUIDE: readonly (readonly [heading: string, ...paths: string[]])[] = [
  ['Bring a corpus', '/corpus', '/gather'],
  ['Write an entry', '/verbs'],
  ['Explore the frames', '/statistics'],
  ['Review entries', '/dictionary'],
  ['Review trees', '/trees'],
  ['Change the grammars', '/grammars'],
  ['Work as a team', '/team'],
  ['Publish'],
  ['Keep your work safe'],
  ['Reference'],
];

export function partAbout(path: string): string | undefined {
  const [heading] = PARTS_OF_GUIDE.find((part) => part.includes(path)) ?? [];
  return heading && partNamed(heading);
}
