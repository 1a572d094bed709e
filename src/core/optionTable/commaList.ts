import type { Bytes } from '../../foundations/text';

/** The items of an option such as 'path'. `\,` is a comma, and spaces after a comma are skipped. */
export function splitCommas(value: Bytes): Bytes[] {
  if (value === '') return [];
  const items = value.split(/(?<!\\), */);
  if (items.at(-1) === '') items.pop();
  return value.includes('\\,') ? items.map((item) => item.replaceAll('\\,', ',')) : items;
}

export function hasItem(value: Bytes, item: Bytes): boolean {
  return value.includes(item) && value.split(',').includes(item);
}
