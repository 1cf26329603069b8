import { minutes, percent } from '../../formats/units';
import { groupedBy } from '../../geometry/groups';
import { sum } from '../../geometry/math';
import { boxOfPairs } from '../../geometry/polygon';
import { sortieColour } from '../../model/colours';
import type { FlightFigures } from '../../model/plan';
import { lineAt, type Lines } from '../../picture/lines';
import type { PackedRoute } from '../../picture/packed-route';
import { Dot } from '../controls/Facts';
import { usePlan } from '../state/planning';
import { setView, useView } from '../state/view';
import { metres, quantity } from '../words';

function Profile({ profiles, sorties }: { profiles: Lines; sorties: number[] }) {
  const lines = sorties.map((number) => lineAt(profiles, number - 1));
  const { minX, minY, maxX, maxY } = boxOfPairs(lines.flat());
  return (
    <figure className="profile">
      <figcaption>
        <small>
          Height above take-off along the flight: {metres(minY, 1)} to {metres(maxY, 1)}
        </small>
      </figcaption>
      <svg
        viewBox={`${minX} ${-maxY - 0.5} ${maxX - minX} ${maxY - minY + 1}`}
        preserveAspectRatio="none"
        aria-hidden
      >
        {lines.map((line, i) => (
          <polyline
            key={i}
            points={line.join(' ')}
            transform="scale(1 -1)"
            stroke={sortieColour(sorties[i])}
          />
        ))}
      </svg>
    </figure>
  );
}

function Totals({ route }: { route: PackedRoute }) {
  const summary = usePlan()?.summary;
  const drones = groupedBy(route.sorties, ({ drone }) => drone);
  if (!summary) return null;
  const { litres, blanketLitres, takeOffAndLandingS, refills } = summary;
  const busiestS = Math.max(
    ...drones.map(([, own]) => sum(own, ({ timeS, windTimeS }) => windTimeS ?? timeS)),
  );
  return (
    <p className="about">
      <b>Spray {quantity(litres, 'L', 2)}</b>, {percent(1 - litres / blanketLitres, 0)} less than the{' '}
      {quantity(blanketLitres, 'L', 0)} of blanket spraying. Flight times leave out{' '}
      {minutes(takeOffAndLandingS)} to take off and land
      {refills > 0 && `, and ${refills} stop${refills > 1 ? 's' : ''} to refill`}.{' '}
      {drones.length > 1 && (
        <>
          The busiest drone flies {minutes(busiestS)}. <b>The drones' paths are not deconflicted.</b>
        </>
      )}
    </p>
  );
}

const figureCells = ({ litres, timeS, windTimeS, lengthM }: FlightFigures) =>
  [quantity(litres, 'L', 2), minutes(windTimeS ?? timeS), metres(lengthM)].map((text, i) => (
    <td key={i}>{text}</td>
  ));

export function Sorties({ route }: { route: PackedRoute }) {
  const { sorties, summary, profiles } = route;
  const shown = useView((state) => state.sortie);
  const time = summary.windTimeS ? 'Flight time in the wind' : 'Flight time';
  return (
    <div className="pane">
      <Totals route={route} />
      {profiles && (
        <Profile profiles={profiles} sorties={shown ? [shown] : sorties.map(({ number }) => number)} />
      )}
      <table aria-label="Sorties">
        <thead>
          <tr>
            {['Choose one to show it alone', 'Drone', 'Spray', time, 'Length', 'Mission items'].map(
              (name) => (
                <th key={name}>{name}</th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {sorties.map(({ number, drone = 1, missionItems, ...figures }) => (
            <tr
              key={number}
              aria-current={number === shown}
              onClick={() => setView({ sortie: number === shown ? undefined : number })}
            >
              <td>
                <button>
                  <Dot colour={sortieColour(number)} />
                  Sortie {number}
                </button>
              </td>
              <td>{drone}</td>
              {figureCells(figures)}
              <td>{missionItems}</td>
            </tr>
          ))}
          <tr>
            <th scope="row" colSpan={2}>
              Total
            </th>
            {figureCells(summary)}
            <td />
          </tr>
        </tbody>
      </table>
    </div>
  );
}
