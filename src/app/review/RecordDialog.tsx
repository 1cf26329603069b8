/** The job's record, to fill in and to save. */
import { Download, Printer } from 'lucide-react';
import { useState } from 'react';
import { productName } from '../../formats/mix-table';
import type { Message } from '../../model/message';
import { RECORD_CAUTION, RECORD_KEYS, RECORD_TEXTS, SOURCE_WORDS, type RecordText } from '../../model/record';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import { Facts } from '../controls/Facts';
import { Fault } from '../controls/Fault';
import { Labelled } from '../controls/Labelled';
import { Note } from '../controls/Note';
import { TextField } from '../controls/TextField';
import { editJob, useDocument } from '../state/document';
import { exportFiles } from '../state/exports';
import { download, fileStem } from '../state/files';
import { usePlan } from '../state/planning';
import { useAgrasFigures, useTarget } from '../state/target';
import { areaText, messageOf, quantity } from '../words';
import { isFromEarlierLogs, recordFigures, useReview } from './reviewing';

const HINTS: Partial<Record<RecordText, string>> = {
  date: 'Year-month-day',
  customer: 'Name and address',
  place: 'The coordinates are added',
  crop: 'With its EPPO code, if needed',
  stage: 'BBCH',
  weather: 'Wind and temperature',
};

const write = (key: RecordText, text: string): void =>
  editJob({ record: { ...useDocument.getState().job.record, [key]: text || undefined } });

/** An Agras flies its own lines, so neither our route nor marks along it give its figures. */
function Figures({ isAgras }: { isAgras: boolean }) {
  const { name, products = [], record } = useDocument((state) => state.job);
  const route = usePlan()?.summary;
  const agras = useAgrasFigures(isAgras).result;
  const planned = isAgras ? agras : route;
  const found = useReview()?.sprayed;
  const sprayed = isAgras ? undefined : record?.sprayed;
  const litres = sprayed?.litres ?? planned?.litres;
  return (
    <div className="stack">
      <Facts
        facts={[
          ['Field', name],
          [
            'Products',
            products.map((one, i) => `${productName(one, i)}, ${one.rate} ${one.unit}`).join('; ') ||
              'None given under Drone',
          ],
          ['Time', sprayed?.start && `${sprayed.start.slice(11, 16)} to ${sprayed.end?.slice(11, 16)}`],
          ['Area treated', sprayed ? areaText(sprayed.areaM2) : agras && areaText(agras.areaM2)],
          ['Spray used', litres !== undefined && quantity(litres, 'L', 2)],
          ['Figures from', SOURCE_WORDS[sprayed?.source ?? 'plan']],
        ]}
      />
      {found && isFromEarlierLogs(sprayed) && (
        <Note actions={<Button onPress={() => recordFigures(found)}>Use this review's figures</Button>}>
          These figures are from logs that were added earlier. This review has {areaText(found.areaM2)} and{' '}
          {quantity(found.litres, 'L', 2)}.
        </Note>
      )}
    </div>
  );
}

export function RecordDialog({ close }: { close: () => void }) {
  const record = useDocument(({ job }) => job.record) ?? {};
  const plan = usePlan();
  const isAgras = useTarget() === 'agras';
  const [fault, setFault] = useState<Message>();
  const hints = { ...HINTS, ...(record.sprayed?.start && { date: record.sprayed.start.slice(0, 10) }) };
  async function save(format: 'record' | 'sheet'): Promise<void> {
    try {
      const [{ name, bytes }] = (await exportFiles(plan!, [isAgras ? `agras-${format}` : format])).files;
      download(`${fileStem()}-${name}`, new Uint8Array(bytes));
      setFault(undefined);
    } catch (error) {
      setFault(messageOf(error));
    }
  }
  return (
    <Dialog title="Spray record" close={close}>
      <Figures isAgras={isAgras} />
      <div className="record-form">
        {RECORD_KEYS.map((key) => (
          <Labelled key={key} label={RECORD_TEXTS[key]} isWide>
            {(id) => (
              <TextField
                id={id}
                placeholder={hints[key]}
                value={record[key] ?? ''}
                take={(text) => write(key, text)}
              />
            )}
          </Labelled>
        ))}
      </div>
      <small>It is kept with the job. {RECORD_CAUTION}</small>
      {fault && <Fault fault={fault} />}
      <div className="halves">
        <Button icon={Printer} isDisabled={!plan} onPress={() => void save('sheet')}>
          Job sheet
        </Button>
        <Button kind="primary" icon={Download} isDisabled={!plan} onPress={() => void save('record')}>
          Download CSV
        </Button>
      </div>
    </Dialog>
  );
}
