// Which files of a team's folder are Ramec's. The page needs this much without the readers.

export const TEAM_FORMAT = { format: 'ramec-team', version: 1 };

/** A sync client's "conflicted copy" keeps the ending, or adds to it. A browser's unfinished file does not count. */
export const isTeamFile = (name: string): boolean =>
  /\.ramec-team(?!.*\.crswap$)/.test(name) && !name.startsWith('.');

export const nameOfTeamFile = (person: string, copy: string): string =>
  `${
    person
      .normalize('NFD')
      .replace(/[^A-Za-z\d]/g, '')
      .slice(0, 30) || 'copy'
  }-${copy}.ramec-team`;
