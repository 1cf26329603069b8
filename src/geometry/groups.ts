import { indexBoxes } from './box-index';
import type { Box } from './polygon';

/** Groups of indices, joined wherever two boxes meet and `joins` agrees. */
export function groupsOfBoxes(
  boxes: readonly Box[],
  joins: (a: number, b: number) => boolean = () => true,
): number[][] {
  const index = indexBoxes(boxes);
  const seen = new Uint8Array(boxes.length);
  const groups: number[][] = [];
  for (let first = 0; first < boxes.length; first++) {
    if (seen[first]) continue;
    seen[first] = 1;
    const group = [first];
    for (const member of group) {
      for (const other of index.search(boxes[member])) {
        if (seen[other] || !joins(member, other)) continue;
        seen[other] = 1;
        group.push(other);
      }
    }
    groups.push(group.sort((a, b) => a - b));
  }
  return groups;
}
