/** The card of the selected no-spray zone. */
import { Trash2, X } from 'lucide-react';
import type { Zone } from '../../model/job';
import { LIMITS } from '../../model/limits';
import { Button, IconButton } from '../controls/Button';
import { NumberField } from '../controls/NumberField';
import { TextField } from '../controls/TextField';
import { useDocument } from '../state/document';
import { setView, useView } from '../state/view';
import { changeZone, deleteZone, zoneName } from './zones';
import './zones.css';

const DISTANCES = [
  { key: 'bufferM', label: 'Buffer', help: 'How far spray stays from it on every side.' },
  {
    key: 'downwindM',
    label: 'Downwind',
    help: 'How far spray stays from it where the wind blows towards it.',
  },
] as const;

export function ZoneCard() {
  const index = useView((state) => state.zone);
  const zone = useDocument(({ job }) => (index === undefined ? undefined : job.noSpray?.[index]));
  if (index === undefined || !zone) return null;
  const change = (part: Partial<Zone>): void => changeZone(index, part);
  return (
    <div
      key={index}
      className="card row wrap selection zone-card"
      role="group"
      aria-label="Selected no-spray zone"
    >
      <TextField
        aria-label="Name"
        placeholder={zoneName(index)}
        value={zone.name ?? ''}
        take={(name) => change({ name: name || undefined })}
      />
      {DISTANCES.map(({ key, label, help }) => (
        <div key={key} className="row wrap distance" title={help}>
          <label htmlFor={`zone-${key}`}>{label}</label>
          <NumberField
            id={`zone-${key}`}
            unit="m"
            max={LIMITS.bufferM}
            value={zone[key]}
            set={(value) => change({ [key]: value })}
          />
        </div>
      ))}
      <Button icon={Trash2} onPress={() => deleteZone(index)}>
        Delete
      </Button>
      <IconButton label="Deselect" icon={X} onPress={() => setView({ zone: undefined })} />
    </div>
  );
}
