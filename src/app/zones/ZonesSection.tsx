import { PenLine, Upload } from 'lucide-react';
import { NO_SPRAY } from '../../model/job';
import { Button } from '../controls/Button';
import { Select } from '../controls/Choice';
import { FileButton } from '../controls/FileButton';
import { useNeedsPlace } from '../field/FindField';
import { takeTool } from '../map/tools';
import { SettingField } from '../settings/SettingFields';
import { Section } from '../shell/StepPanel';
import { useDocument } from '../state/document';
import { openFiles } from '../state/files';
import { usePlan } from '../state/planning';
import { setView, useView } from '../state/view';
import { areaText, counted, metres } from '../words';
import { positionsIn, selectZone, zoneName } from './zones';

export function ZonesSection() {
  const zones = useDocument(({ job }) => job.noSpray) ?? [];
  const selected = useView((state) => state.zone);
  const sparedM2 = usePlan()?.summary.sparedM2;
  const options = zones.map(
    ({ name, bufferM }, i) => [i, `${zoneName(i, name)}, ${metres(bufferM, 1)} buffer`] as const,
  );
  function show(index: number): void {
    setView({ tool: undefined, focus: positionsIn(zones[index]) });
    selectZone(index);
  }
  return (
    <Section
      title="No-spray zones"
      figure={sparedM2 ? `${areaText(sparedM2)} of weeds spared` : 'Flown over, never sprayed'}
    >
      <div className="halves">
        <Button
          icon={PenLine}
          aria-label="Draw no-spray zones"
          isDisabled={useNeedsPlace()}
          onPress={() => takeTool('noSpray')}
        >
          Draw
        </Button>
        <FileButton
          icon={Upload}
          aria-label="Upload no-spray zones"
          take={(files) => void openFiles(files, NO_SPRAY)}
        >
          Upload
        </FileButton>
      </div>
      {zones.length > 0 && (
        <Select<string>
          aria-label="Select a no-spray zone"
          blank={`${counted(zones.length, 'zone')}: select one to edit`}
          value={String(selected ?? '')}
          options={Object.fromEntries(options)}
          set={(index) => show(Number(index))}
        />
      )}
      {zones.some(({ bufferM, downwindM }) => downwindM > bufferM) && <SettingField name="wind" />}
    </Section>
  );
}
