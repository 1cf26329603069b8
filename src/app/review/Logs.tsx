import { Upload, X } from 'lucide-react';
import { minutes } from '../../formats/units';
import { sum } from '../../geometry/math';
import type { Flown } from '../../model/review';
import type { LogEntry } from '../../worker/reviewer';
import { IconButton } from '../controls/Button';
import { Select } from '../controls/Choice';
import { Fault } from '../controls/Fault';
import { FileButton } from '../controls/FileButton';
import { Labelled } from '../controls/Labelled';
import { Section } from '../shell/StepPanel';
import { counted } from '../words';
import { addLogs, choosePump, removeLog, useLogs } from './flown';
import { useReview, useReviewing } from './reviewing';

type Pump = NonNullable<Flown['pump']>;

const outputs = (kind: Pump['kind'], first: number, last: number): Pump[] =>
  Array.from({ length: last - first + 1 }, (_, i) => ({ kind, number: first + i }));
const PUMPS = [...outputs('servo', 1, 32), ...outputs('relay', 0, 15), ...outputs('actuator', 1, 6)];
const pumpName = ({ kind, number }: Pump): string => `${kind[0].toUpperCase()}${kind.slice(1)} ${number}`;

function PumpChoice() {
  const { pump } = useLogs();
  const found = useReview()?.flights.find((flight) => flight.pump)?.pump;
  const options = {
    found: found && !pump ? `Auto: ${found.kind} ${found.number}` : 'Auto',
    ...Object.fromEntries(PUMPS.map((one) => [pumpName(one), pumpName(one)])),
  };
  const choose = (name: string): void => choosePump(PUMPS.find((one) => pumpName(one) === name));
  return (
    <Labelled label="Pump's output">
      {(id) => (
        <Select<string> id={id} value={pump ? pumpName(pump) : 'found'} options={options} set={choose} />
      )}
    </Labelled>
  );
}

function LogRow({ id, file: { name } }: LogEntry) {
  const share = useReviewing(({ reading }) => (reading?.id === id ? reading.share : undefined));
  const refusal = useReviewing(({ refusals }) => refusals[id]);
  const review = useReview();
  const isBusy = useReviewing((state) => state.isBusy);
  const flights = review?.flights.filter(({ log }) => log === name) ?? [];
  return (
    <li>
      <div className="row">
        <span className="grow" title={name}>
          {name}
        </span>
        {share !== undefined && <progress aria-label={`Reading ${name}`} value={share} />}
        {flights.length > 0 && !refusal && (
          <small>
            {flights.length > 1 && `${counted(flights.length, 'flight')}, `}
            {minutes(sum(flights, ({ timeS }) => timeS))}
          </small>
        )}
        {review && flights.length === 0 && !refusal && !isBusy && <small>Counted already</small>}
        <IconButton label={`Remove ${name}`} icon={X} onPress={() => removeLog(id)} />
      </div>
      {refusal && <Fault fault={refusal} />}
    </li>
  );
}

export function Logs({ isDisabled }: { isDisabled: boolean }) {
  const { logs } = useLogs();
  return (
    <Section title="Flight logs" figure=".BIN, .tlog or .ulg">
      {logs.length > 0 && (
        <ul className="log-list" aria-label="Flight logs">
          {logs.map((log) => (
            <LogRow key={log.id} {...log} />
          ))}
        </ul>
      )}
      <FileButton icon={Upload} isDisabled={isDisabled} take={addLogs}>
        Add logs
      </FileButton>
      {logs.length > 0 ? <PumpChoice /> : <small>Or drop them on the page. They stay on this device.</small>}
    </Section>
  );
}
