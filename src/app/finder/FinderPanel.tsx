/** The Weeds step while weeds are being found in a picture. */
import { Check, SlidersHorizontal } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { AN_AID } from '../../detect/cautions';
import { percent } from '../../formats/units';
import type { Scored } from '../../worker/finder';
import { Button } from '../controls/Button';
import { Facts } from '../controls/Facts';
import { Fault } from '../controls/Fault';
import { Fold } from '../controls/Fold';
import { Note } from '../controls/Note';
import { Slider } from '../controls/Slider';
import { takeTool } from '../map/tools';
import { Section, StepPanel } from '../shell/StepPanel';
import { editJob, useDocument } from '../state/document';
import { useFinder } from '../state/finder';
import { goTo, setView } from '../state/view';
import { areaText, counted, quantity, say } from '../words';
import './finder.css';
import { Modes } from './Modes';
import { closePicture, outlineByPicture, reread, stopReading } from './opening';
import { PictureOptions } from './PictureOptions';
import { useTrial } from './use-trial';

/** In hundredths. */
const CUT_OFFS = { least: 5, most: 95 };

function Frame({ actions, children }: { actions: ReactNode; children: ReactNode }) {
  const name = useFinder((state) => state.reading?.file.name);
  return (
    <StepPanel title="Find weeds" lead={<span className="file-name">{name}</span>} actions={actions}>
      {children}
    </StepPanel>
  );
}

const options = (
  <Fold title="Bands, cells and the file" icon={SlidersHorizontal}>
    <PictureOptions />
  </Fold>
);

function Unread() {
  const { progress, fault } = useFinder();
  const isReading = progress !== undefined;
  const actions = isReading ? (
    <Button onPress={stopReading}>Stop</Button>
  ) : (
    <div className="halves">
      <Button onPress={closePicture}>Close</Button>
      <Button kind="primary" onPress={() => void reread()}>
        Read again
      </Button>
    </div>
  );
  return (
    <Frame actions={actions}>
      <Section
        title={isReading ? 'Reading the picture' : undefined}
        figure={isReading && percent(progress, 0)}
      >
        {isReading && <progress className="reading" aria-label="Reading the picture" value={progress} />}
        {isReading && <small>It is read in parts, and stays on this device.</small>}
        {fault && <Fault fault={fault} />}
        {!isReading && !fault && <p>The reading was stopped.</p>}
      </Section>
      <Section>
        <PictureOptions />
      </Section>
    </Frame>
  );
}

function NoField() {
  function draw(): void {
    goTo('field');
    takeTool('field');
  }
  const actions = (
    <>
      <Button onPress={draw}>Draw it</Button>
      <Button onPress={() => void outlineByPicture()}>Use the picture's edge</Button>
    </>
  );
  return (
    <Note actions={actions}>
      Litres need the field's outline. A picture may also show roads, trees and water.
    </Note>
  );
}

function Found({ scored }: { scored: Scored }) {
  const { cutOff, accepted, opened, reading, fault } = useFinder();
  const old = useDocument((state) => state.job.patches);
  const hasField = useDocument((state) => state.job.fields.length > 0);
  // Patches that this picture gave make way for its new ones, unless the user has changed them.
  const others = useMemo(() => {
    const own = new Set(accepted);
    return old.filter((patch) => !own.has(patch));
  }, [old, accepted]);
  const [replaces, setReplaces] = useState(false);
  const kept = useMemo(() => (replaces ? [] : others), [replaces, others]);
  const { patches, summary, fault: planFault, isPlanning } = useTrial(kept);

  function leave(): void {
    useFinder.setState({ isOpen: false });
    setView({ tool: undefined });
  }
  function accept(): void {
    editJob({ patches: [...kept, ...patches!] });
    useFinder.setState({ accepted: [...accepted, ...patches!] });
    leave();
  }
  const actions = (
    <div className="row accept">
      <Button onPress={leave}>Back</Button>
      <Button kind="primary" icon={Check} isDisabled={!patches?.length} onPress={accept}>
        {patches ? `Accept ${counted(patches.length, 'patch', 'patches')}` : 'Accept'}
      </Button>
    </div>
  );
  const takenM2 = scored.takenM2[cutOff];
  const litres = summary && quantity(summary.litres, 'L', 2);
  return (
    <Frame actions={actions}>
      <Section>
        <Modes />
      </Section>
      <Section>
        <div className="cut-off">
          <Slider
            label="From spray less to miss less"
            minValue={100 - CUT_OFFS.most}
            maxValue={100 - CUT_OFFS.least}
            value={100 - cutOff}
            onChange={(value) => useFinder.setState({ cutOff: 100 - value })}
          />
          <small>Spray less</small>
          <small>Miss less</small>
        </div>
        <Facts
          facts={[
            ['Area taken', `${areaText(takenM2)} (${percent(takenM2 / scored.takenM2[0] || 0)})`],
            ['Planned spray', hasField && (litres ?? (isPlanning ? 'Planning…' : 'None'))],
            ['Blanket spray', hasField && (summary ? quantity(summary.blanketLitres, 'L', 2) : '–')],
          ]}
        />
        {others.length > 0 && (
          <label className="row">
            <input type="checkbox" checked={replaces} onChange={() => setReplaces(!replaces)} />
            Replace the job's {counted(others.length, 'other patch', 'other patches')}
          </label>
        )}
        {!hasField && <NoField />}
        {[fault, planFault].map((one, i) => one && <Fault key={i} fault={one} />)}
        {scored.takenM2[0] === 0 && <Note tone="caution">None of the picture lies in the field.</Note>}
        {opened?.areBandsGuessed && !reading?.bands && (
          <Note tone="caution">
            The picture has {opened.bandCount} bands with no names: check them below.
          </Note>
        )}
        {scored.cautions.map(({ code, words }) => (
          <Note key={code} tone="caution">
            {say(words)}
          </Note>
        ))}
        <small>{AN_AID}</small>
      </Section>
      {options}
    </Frame>
  );
}

export default function FinderPanel() {
  const scored = useFinder((state) => state.scored);
  return scored ? <Found scored={scored} /> : <Unread />;
}
