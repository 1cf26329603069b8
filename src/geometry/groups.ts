import { indexBoxes } from './box-index';
import type { Box } from './polygon';

/** Groups of indices, joined wherever two boxes meet. */
export function groupsOfBoxes(boxes: readonly Box[]): number[][] {
  const index = indexBoxes(boxes);
  const seen = new Uint8Array(boxes.length);
  const groups: number[][] = [];
  for (let first = 0; first < boxes.length; first++) {
    if (seen[first]) continue;
    seen[first] = 1;
    const group = [first];
    for (const member of group) {
      for (const other of index.search(boxes[member])) {
        if (seen[other]) continue;
        seen[other] = 1;
        group.push(other);
      }
    }
    groups.push(group.sort((a, b) => a - b));
  }
  return groups;
}

/** Groups in the order of their first items. */
export function groupedBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): [Key, Item[]][] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.get(key)?.push(item) === undefined) groups.set(key, [item]);
  }
  return [...groups];
}
