import { useMemo, useState } from 'react';
import { usePlanning } from '../state/planning';
import { setView, useView } from '../state/view';
import { areaText, METHOD_LOOK, metres } from '../words';

const PAGE_ROWS = 100;

export function PatchTable() {
  const pair = useView((state) => state.pair);
  const traced = useView((state) => state.tracedPatch);
  const routes = usePlanning((state) => state.routes);
  const [sort, setSort] = useState({ column: 4, sign: -1 });
  const [count, setCount] = useState(PAGE_ROWS);
  const rows = useMemo(() => {
    const [first, second] = pair.map((method) => {
      const byPatch: number[] = [];
      for (const { patch = 0, lengthM, kind } of routes[method]?.legs ?? [])
        if (kind !== 'transit') byPatch[patch] = (byPatch[patch] ?? 0) + lengthM;
      return byPatch;
    });
    return (routes[pair[1]] ? (routes[pair[0]]?.patches ?? []) : [])
      .map((patch) => ({
        patch,
        cells: [
          patch.order,
          patch.areaM2,
          first[patch.id] ?? 0,
          second[patch.id] ?? 0,
          (first[patch.id] ?? 0) - (second[patch.id] ?? 0),
        ],
      }))
      .sort((a, b) => sort.sign * (a.cells[sort.column] - b.cells[sort.column]));
  }, [pair, routes, sort]);
  return (
    <div className="pane">
      <table aria-label="Patches">
        <thead>
          <tr>
            {['Patch', 'Area', ...pair.map((method) => METHOD_LOOK[method].name), 'Saving'].map(
              (name, column) => (
                <th
                  key={column}
                  aria-sort={column !== sort.column ? undefined : sort.sign < 0 ? 'descending' : 'ascending'}
                >
                  <button onClick={() => setSort({ column, sign: column === sort.column ? -sort.sign : -1 })}>
                    {name}
                  </button>
                </th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, count).map(({ patch, cells }) => (
            <tr
              key={patch.id}
              aria-current={patch.id === traced}
              onClick={() =>
                setView(({ layout }) => ({
                  tracedPatch: patch.id,
                  focus: [...patch.polygon[0]],
                  layout: layout === 'single' ? 'sides' : layout,
                }))
              }
            >
              <td>
                <button title="Show its flight order, dark to bright">
                  Patch {patch.order} {patch.name}
                </button>
              </td>
              <td>{areaText(patch.areaM2)}</td>
              {cells.slice(2).map((lengthM, i) => (
                <td key={i}>{metres(lengthM, 1)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > count && <button onClick={() => setCount(count + PAGE_ROWS)}>Show more</button>}
    </div>
  );
}
