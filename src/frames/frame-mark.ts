import { fieldValue } from '../corpus/sentence';

/** An id as the value of `Frame=`. What would end the value or the column is escaped as in a URL. */
export function frameIdInMisc(id: string): string {
  return id.replace(/[|\t\n\r]|%(?=7C|09|0A|0D|25)/g, encodeURIComponent);
}

export function frameIdFromMisc(misc: string): string | undefined {
  return fieldValue(misc, 'Frame')?.replace(/%(7C|09|0A|0D|25)/g, (escape) =>
    decodeURIComponent(escape),
  );
}
