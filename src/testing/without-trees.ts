export function withoutTrees(conllu: string): string {
  return conllu
    .replace(/^\d+\.\d+\t.*\n/gm, '')
    .replace(/^(\d+\t(?:[^\t\n]*\t){5})(?:[^\t\n]*\t){3}/gm, '$1_\t_\t_\t');
}
