/** As `lists.flat()`, which is slow: for the searches' inner loops. */
export function joined<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const all: Item[] = [];
  for (let i = 0; i < lists.length; i++) {
    const list = lists[i];
    for (let k = 0; k < list.length; k++) all.push(list[k]);
  }
  return all;
}
