/** The whole pages that a virtual list's rows lie on, so that it fetches a page at a time. */
export function pagesInView(rows: readonly { readonly index: number }[], pageLength: number) {
  const from = Math.floor((rows[0]?.index ?? 0) / pageLength) * pageLength;
  const to = Math.ceil(((rows.at(-1)?.index ?? 0) + 1) / pageLength) * pageLength;
  return { from, to };
}
