/** The first few items of a list for a message, and how many more there are. */
export function firstFew<Item>(items: Item[], most: number, labelOf: (item: Item) => string): string {
  const labels = items.slice(0, most).map(labelOf);
  if (items.length > most) labels.push(`and ${items.length - most} more`);
  return labels.join(', ');
}
