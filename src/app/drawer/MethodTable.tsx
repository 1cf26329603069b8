import { figure, minutes, percent } from '../../formats/units';
import type { Summary } from '../../model/plan';
import { METHODS } from '../../model/settings';
import { METHOD_LOOK } from '../../picture/looks';
import { finished, usePlanning } from '../state/planning';
import { areaText, metres, quantity } from '../words';

const COLUMNS: [string, (summary: Summary) => number, (value: number) => string][] = [
  ['Transit', (s) => s.transitM, metres],
  ['In patches', (s) => s.lengthM - s.transitM, metres],
  ['Total', (s) => s.lengthM, metres],
  ['Flight time', (s) => s.timeS, minutes],
  ['Spray', (s) => s.litres, (litres) => quantity(litres, 'L', 2)],
  ['Covered', (s) => s.coverage, (share) => percent(share, 2)],
  ['Off target', (s) => s.offTargetM2, areaText],
  ['Waypoints', (s) => s.waypoints, figure],
];

export function MethodTable() {
  const routes = usePlanning((state) => state.routes);
  const longestM = Math.max(...METHODS.map((method) => routes[method]?.summary.lengthM ?? 0));
  const classic = finished(routes.classic)?.summary;
  return (
    <div className="pane short" tabIndex={0}>
      <table aria-label="Methods">
        <thead>
          <tr>
            <th>Method (± Classic)</th>
            <th>Spray, links, transit</th>
            {COLUMNS.map(([name]) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {METHODS.map((method) => {
            const summary = finished(routes[method])?.summary;
            return (
              <tr key={method}>
                <th scope="row" style={{ color: METHOD_LOOK[method].colour }}>
                  {METHOD_LOOK[method].name}
                </th>
                <td>
                  <span className="bar" style={{ color: METHOD_LOOK[method].colour }}>
                    {summary &&
                      [
                        summary.sprayM,
                        summary.lengthM - summary.sprayM - summary.transitM,
                        summary.transitM,
                      ].map((partM, i) => (
                        <i key={i} title={metres(partM)} style={{ width: `${(100 * partM) / longestM}%` }} />
                      ))}
                  </span>
                </td>
                {COLUMNS.map(([name, of, text]) => {
                  const change =
                    summary && classic && of(classic) > 0 ? 100 * (of(summary) / of(classic) - 1) : 0;
                  return (
                    <td key={name}>
                      {summary ? text(of(summary)) : '–'}{' '}
                      {Math.abs(change) >= 0.5 && (
                        <small>
                          {change > 0 ? '+' : '−'}
                          {figure(Math.abs(change), Math.abs(change) < 9.95 ? 1 : 0)}%
                        </small>
                      )}
                    </td>
                  );
                })}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
