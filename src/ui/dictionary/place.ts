import { focusOn } from '../focus';
import { hrefWith, type Query } from '../location';

/** Another filter starts a new list, with no row selected. */
export function hrefFiltered(filters: Query): string {
  return hrefWith({ ...filters, row: undefined });
}

export function focusOnRows(): void {
  focusOn(document.querySelector('.dictionary-screen [role=listbox]'));
}
