/** `1 change`, `1,200 changes`. */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${grouped(count)} ${count === 1 ? singular : plural}`;
}

/** With commas between the thousands. `toLocaleString` would take longer to load than a small run. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** The first few items, and how many more there are. */
export function listed<Item>(
  items: readonly Item[],
  max: number,
  show: (item: Item) => string = String,
): string {
  // "and 1 more" takes as much room as the item would.
  if (items.length <= max + 1) return items.map(show).join(', ');
  return `${items.slice(0, max).map(show).join(', ')} and ${grouped(items.length - max)} more`;
}
