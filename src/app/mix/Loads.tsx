/** Water and products for each load. */
import { mixNotes, mixTable } from '../../formats/mix-table';
import type { Message } from '../../model/message';
import { tankMix, type Mix } from '../../model/mix';
import { Fault } from '../controls/Fault';
import { useDocument } from '../state/document';
import { usePlan } from '../state/planning';
import { usePreferences } from '../state/preferences';
import { useAgrasFigures, useTarget } from '../state/target';
import { messageOf } from '../words';
import './mix.css';

type Sorties = Parameters<typeof tankMix>[0]['sorties'];

function useMix(sorties?: Sorties): { mix?: Mix; fault?: Message } {
  const { job, settings } = useDocument();
  try {
    return { mix: sorties && tankMix({ job, settings, sorties }) };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

export function MixFault() {
  const { fault } = useMix([]);
  return fault && <Fault fault={fault} />;
}

function LoadTable({ sorties }: { sorties?: Sorties }) {
  const { mix } = useMix(sorties);
  const units = usePreferences((state) => state.units);
  if (!mix)
    return (
      <div className="pane about">
        <MixFault />
        The loads appear once the route is planned and the products fit the spray.
      </div>
    );
  const [headings, ...rows] = mixTable(mix, units);
  return (
    <div className="pane" tabIndex={0}>
      <table className="mix-table">
        <thead>
          <tr>
            {headings.map((heading, i) => (
              <th key={i} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row} className={row === mix.loads.length ? 'total' : undefined}>
              {cells.map((cell, i) => (
                <td key={i}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="about">
        {mixNotes(mix, units).join(' ')}{' '}
        {mix.products.length === 0 && 'Add products under Drone to see their amounts.'}
      </p>
    </div>
  );
}

/** An Agras flies its own lines, so its loads are not those of our route. */
function AgrasLoads() {
  const loadsL = useAgrasFigures().result?.loadsL;
  return <LoadTable sorties={loadsL?.map((litres, i) => ({ number: i + 1, litres }))} />;
}

/** Only ever of the finished plan, since liquid is measured out by it. */
export function Loads() {
  const sorties = usePlan()?.sorties;
  return useTarget() === 'agras' ? <AgrasLoads /> : <LoadTable sorties={sorties} />;
}
