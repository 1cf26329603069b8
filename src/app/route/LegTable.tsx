import { useEffect, useMemo, useRef, useState } from 'react';
import { legAt, type PackedRoute } from '../../picture/packed-route';
import { setView, useView } from '../state/view';
import { metres } from '../words';

const KINDS = { transit: 'Transit', headland: 'Lap', lane: 'Lane', pass: 'Pass', link: 'Link' };
const ROW_PX = 30;
/** Only this many rows exist at a time; a route may have tens of thousands of legs. */
const WINDOW_ROWS = 24;

export function LegTable({ route: { legs, patches } }: { route: PackedRoute }) {
  const hoveredLeg = useView((state) => state.hoveredLeg);
  const pickedLeg = useView((state) => state.pickedLeg);
  const count = legs.lengthM.length;
  const box = useRef<HTMLDivElement>(null);
  const [scrolledRows, setScrolledRows] = useState(0);
  const first = Math.max(0, Math.min(scrolledRows, count - WINDOW_ROWS));
  const totalsM = useMemo(() => {
    const totals = legs.lengthM.slice();
    for (let i = 1; i < totals.length; i++) totals[i] += totals[i - 1];
    return totals;
  }, [legs]);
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
          {Array.from({ length: Math.min(count, WINDOW_ROWS) }, (_, offset) => {
            const leg = legAt(legs, first + offset);
            const i = first + offset;
            const patch = patches[(leg.patch ?? 0) - 1];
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
                <td>{KINDS[leg.kind]}</td>
                <td>{patch?.name}</td>
                <td>{leg.spray ? 'On' : 'Off'}</td>
                <td>{metres(leg.lengthM, 2)}</td>
                <td>{metres(totalsM[i], 1)}</td>
              </tr>
            );
          })}
          <tr aria-hidden style={{ height: Math.max(0, count - first - WINDOW_ROWS) * ROW_PX }} />
        </tbody>
      </table>
    </div>
  );
}
