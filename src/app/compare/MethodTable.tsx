import { figure, minutes, percent } from '../../formats/units';
import type { Summary } from '../../model/plan';
import { METHODS } from '../../model/settings';
import { METHOD_LOOK } from '../../picture/looks';
import { finished, usePlanning } from '../state/planning';
import { areaText, metres, percentApart, quantity } from '../words';

const COLUMNS: [string, (summary: Summary) => number, (value: number) => string][] = [
  ['Length', (s) => s.lengthM, metres],
  ['Between patches', (s) => s.transitM, metres],
  ['In patches', (s) => s.lengthM - s.transitM, metres],
  ['Flight time', (s) => s.timeS, minutes],
  ['Spray', (s) => s.litres, (litres) => quantity(litres, 'L', 1)],
  ['Weeds sprayed', (s) => s.coverage, percent],
  ['Crop sprayed', (s) => s.offTargetM2, areaText],
  ['Waypoints', (s) => s.waypoints, figure],
];

export function MethodTable() {
  const routes = usePlanning((state) => state.routes);
  const classic = finished(routes.classic)?.summary;
  return (
    <div className="pane" tabIndex={0}>
      <p className="about">
        For the whole field. Percentages are against Classic, and weeds are those within reach.
      </p>
      <table aria-label="Methods">
        <thead>
          <tr>
            <th>Method</th>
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
                {COLUMNS.map(([name, of, text]) => {
                  const change =
                    summary && classic && of(classic) > 0 ? 100 * (of(summary) / of(classic) - 1) : 0;
                  return (
                    <td key={name}>
                      {summary ? text(of(summary)) : '–'}{' '}
                      {Math.abs(change) >= 0.5 && (
                        <small>
                          {change > 0 ? '+' : '−'}
                          {percentApart(of(summary!), of(classic!))}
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
