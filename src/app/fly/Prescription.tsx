/** A map of rates, for a machine that plans its own lines. */
import { Download } from 'lucide-react';
import { useState } from 'react';
import { CELL_SIZES_M } from '../../model/limits';
import type { Message } from '../../model/message';
import { Button } from '../controls/Button';
import { Select } from '../controls/Choice';
import { Fault } from '../controls/Fault';
import { Labelled } from '../controls/Labelled';
import { Note } from '../controls/Note';
import { NumberField } from '../controls/NumberField';
import { reveal } from '../controls/reveal';
import { exportFiles } from '../state/exports';
import { download, fileStem } from '../state/files';
import { usePlan } from '../state/planning';
import { messageOf } from '../words';

const FORMATS = { shapefile: 'Shapefile', isoxml: 'ISOXML', agras: 'DJI Agras' };

export function Prescription() {
  const plan = usePlan();
  const [choice, setChoice] = useState<{ format: keyof typeof FORMATS; cellM?: number }>({
    format: 'shapefile',
  });
  const [said, setSaid] = useState<{ plan: unknown; choice: unknown; notes?: string[]; fault?: Message }>();
  const { format, cellM } = choice;
  const { notes, fault } = said?.plan === plan && said?.choice === choice ? said : {};
  async function save(): Promise<void> {
    try {
      const made = await exportFiles(plan!, [format], { cellM });
      download(`${fileStem()}-${format}.zip`, made.zip);
      setSaid({ plan, choice, notes: made.notes });
    } catch (error) {
      setSaid({ plan, choice, fault: messageOf(error) });
    }
  }
  return (
    <>
      <small>The same weeds and buffers, for a ground sprayer or a drone that plans its own lines.</small>
      <Labelled label="Format">
        {(id) => (
          <Select
            id={id}
            value={format}
            options={FORMATS}
            set={(next) => setChoice({ cellM, format: next })}
          />
        )}
      </Labelled>
      <Labelled label="Cell size">
        {(id) => (
          <NumberField
            id={id}
            unit="m"
            min={CELL_SIZES_M.least}
            max={CELL_SIZES_M.most}
            value={cellM ?? CELL_SIZES_M.usual}
            set={(next) => setChoice({ format, cellM: next })}
          />
        )}
      </Labelled>
      <Button icon={Download} isDisabled={!plan} onPress={() => void save()}>
        Download the prescription
      </Button>
      {(fault ?? notes) && (
        <div ref={reveal} role="group" aria-label="About the prescription">
          {fault && <Fault fault={fault} />}
          {notes && (
            <Note tone="caution">
              <div className="stack">
                {notes.map((note) => (
                  <p key={note}>{note}</p>
                ))}
              </div>
            </Note>
          )}
        </div>
      )}
    </>
  );
}
