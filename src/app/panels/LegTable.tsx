import { useEffect, useMemo, useRef, useState } from 'react';
import type { Preview } from '../../planner/plan';
import { setView, useView } from '../state/view';
import { LEG_NAMES, metres } from '../words';

const ROW_PX = 30;
/** Only this many rows exist at a time; a route may have tens of thousands of legs. */
const WINDOW_ROWS = 24;

export function LegTable({ route: { legs, patches } }: { route: Preview }) {
  const { hoveredLeg, pickedLeg } = useView();
  const box = useRef<HTMLDivElement>(null);
  const [scrolledRows, setScrolledRows] = useState(0);
  const first = Math.max(0, Math.min(scrolledRows, legs.length - WINDOW_ROWS));
  const totalsM = useMemo(
    () =>
      legs.reduce<number[]>(
        (totals, leg, i) => (totals.push((totals[i - 1] ?? 0) + leg.lengthM), totals),
        [],
      ),
    [legs],
  );
  useEffect(() => {
    const leg = hoveredLeg ?? pickedLeg;
    if (leg !== undefined && !box.current?.matches(':hover'))
      box.current?.scrollTo({ top: (leg - 2) * ROW_PX });
  }, [hoveredLeg, pickedLeg]);
  return (
    <div
      className="pane"
      ref={box}
      onScroll={(event) => setScrolledRows(Math.floor(event.currentTarget.scrollTop / ROW_PX) - 4)}
      onMouseLeave={() => setView({ hoveredLeg: undefined })}
    >
      <table aria-label="Legs" className="legs">
        <thead>
          <tr>
            {['Leg', 'Kind', 'Patch', 'Spray', 'Length', 'Running total'].map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden style={{ height: first * ROW_PX }} />
          {legs.slice(first, first + WINDOW_ROWS).map((leg, offset) => {
            const [i, patch] = [first + offset, patches[(leg.patch ?? 0) - 1]];
            const pick = (): void => setView({ pickedLeg: i, focus: leg.points });
            return (
              <tr
                key={i}
                tabIndex={0}
                style={{ height: ROW_PX }}
                aria-current={i === pickedLeg}
                className={i === hoveredLeg ? 'hovered' : undefined}
                onMouseEnter={() => setView({ hoveredLeg: i })}
                onClick={pick}
                onKeyDown={(event) => event.key === 'Enter' && pick()}
              >
                <td>{i + 1}</td>
                <td>{LEG_NAMES[leg.kind]}</td>
                <td>
                  {patch?.order} {patch?.name}
                </td>
                <td>{leg.spray ? 'On' : 'Off'}</td>
                <td>{metres(leg.lengthM, 2)}</td>
                <td>{metres(totalsM[i], 1)}</td>
              </tr>
            );
          })}
          <tr aria-hidden style={{ height: Math.max(0, legs.length - first - WINDOW_ROWS) * ROW_PX }} />
        </tbody>
      </table>
    </div>
  );
}
