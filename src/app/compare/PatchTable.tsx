import { useMemo, useState } from 'react';
import { METHOD_LOOK } from '../../picture/looks';
import { finished, usePlanning } from '../state/planning';
import { tracePatch, useView } from '../state/view';
import { areaText, metres } from '../words';

const PAGE_ROWS = 100;

export function PatchTable() {
  const pair = useView((state) => state.pair);
  const traced = useView((state) => state.tracedPatch);
  const routes = usePlanning((state) => state.routes);
  const [sort, setSort] = useState({ column: 4, sign: -1 });
  const [count, setCount] = useState(PAGE_ROWS);
  const rows = useMemo(() => {
    const [first, second] = pair.map((method) => finished(routes[method])?.patches);
    return (first && second ? first : [])
      .map((patch, i) => ({
        patch,
        cells: [patch.id, patch.areaM2, patch.flownM, second![i].flownM, patch.flownM - second![i].flownM],
      }))
      .sort((a, b) => sort.sign * (a.cells[sort.column] - b.cells[sort.column]));
  }, [pair, routes, sort]);
  return (
    <div className="pane">
      <p className="about">Metres flown in each patch. Choose one to see it on the maps.</p>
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
            <tr key={patch.id} aria-current={patch.id === traced} onClick={() => tracePatch(patch)}>
              <td>
                <button>{patch.name}</button>
              </td>
              <td>{areaText(patch.areaM2)}</td>
              <td>{metres(cells[2], 1)}</td>
              <td>{metres(cells[3], 1)}</td>
              <td>{metres(cells[4], 1)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > count && <button onClick={() => setCount(count + PAGE_ROWS)}>Show more</button>}
    </div>
  );
}
