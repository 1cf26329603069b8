import type { Leg, Preview } from '../../planner/plan';
import { setView, useView } from '../state/view';
import { metres, minutes, quantity, sortieColour } from '../words';

function Profile({ legs }: { legs: Leg[] }) {
  const points: number[][] = [];
  let flownM = 0;
  for (const { heightsM = [], lengthM, points: at } of legs) {
    const spans = at.map(([lon, lat], i) =>
      i === 0 ? 0 : Math.hypot((lon - at[i - 1][0]) * Math.cos((lat * Math.PI) / 180), lat - at[i - 1][1]),
    );
    const perSpanM = lengthM / spans.reduce((a, b) => a + b);
    for (const [i, heightM] of heightsM.entries()) points.push([(flownM += spans[i] * perSpanM), -heightM]);
  }
  const [topM, bottomM] = [Math.min, Math.max].map(
    (pick) => -points.reduce((most, [, y]) => pick(most, y), points[0][1]),
  );
  return (
    <figure>
      <figcaption>
        <small>
          Height above take-off along the flight: {metres(bottomM, 1)} to {metres(topM, 1)}
        </small>
      </figcaption>
      <svg
        width="100%"
        height={64}
        viewBox={`0 ${-topM - 0.5} ${flownM} ${topM - bottomM + 1}`}
        preserveAspectRatio="none"
        aria-hidden
      >
        <polyline
          points={points.join(' ')}
          fill="none"
          stroke="currentColor"
          vectorEffect="non-scaling-stroke"
        />
      </svg>
    </figure>
  );
}

export function Sorties({ route: { sorties, summary, legs } }: { route: Preview }) {
  const shown = useView((state) => state.sortie);
  return (
    <div className="pane">
      {legs[0]?.heightsM && <Profile legs={legs.filter(({ sortie }) => sortie === (shown ?? sortie))} />}
      <table aria-label="Sorties">
        <thead>
          <tr>
            {[
              'Sortie (click to show it alone)',
              'Drone',
              'Spray',
              'Flight time',
              'Length',
              'Mission items',
            ].map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sorties.map(({ number, drone = 1, litres, timeS, lengthM, missionItems }) => (
            <tr
              key={number}
              aria-current={number === shown}
              onClick={() => setView({ sortie: number === shown ? undefined : number })}
            >
              <td>
                <button>
                  <span style={{ color: sortieColour(number) }} aria-hidden>
                    ●
                  </span>{' '}
                  Sortie {number}
                </button>
              </td>
              <td>{drone}</td>
              <td>{quantity(litres, 'L', 2)}</td>
              <td>{minutes(timeS)}</td>
              <td>{metres(lengthM)}</td>
              <td>{missionItems}</td>
            </tr>
          ))}
          <tr>
            <th scope="row">Total to mix</th>
            <td />
            <td>
              <b>{quantity(summary.litres, 'L', 2)}</b>
            </td>
            <td>{minutes(summary.timeS)}</td>
            <td>{metres(summary.lengthM)}</td>
            <td />
          </tr>
        </tbody>
      </table>
    </div>
  );
}
