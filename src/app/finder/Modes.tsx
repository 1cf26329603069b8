/** What counts as a weed: the three modes, and what each needs or offers. */
import { Circle, Square } from 'lucide-react';
import { useEffect } from 'react';
import type { CropRows } from '../../formats/orthomosaic/weed-map';
import type { Mode } from '../../worker/finder';
import { Button } from '../controls/Button';
import { Segments } from '../controls/Choice';
import { takeTool, type ToolName } from '../map/tools';
import { editJob, editSettings, useDocument } from '../state/document';
import { useFinder } from '../state/finder';
import { setView, useView } from '../state/view';
import { counted, metres, say } from '../words';

const MODES: Record<Mode, string> = { fallow: 'Fallow', rows: 'Row crop', teach: 'Teach it' };
const ABOUT: Record<Mode, string> = {
  fallow: 'On fallow or stubble, every plant is a weed.',
  rows: 'The plants off the crop rows are weeds.',
  teach: 'Click or brush a few places of each kind.',
};
const BRUSHES: ToolName[] = ['weedExample', 'cleanExample'];

function Rows({ bearingDeg, spacingM }: CropRows) {
  const isFollowed = useDocument((state) => state.settings.laneAngleDeg === bearingDeg);
  return (
    <label className="row">
      <input
        type="checkbox"
        checked={isFollowed}
        onChange={() => editSettings({ laneAngleDeg: isFollowed ? null : bearingDeg })}
      />
      <span>
        Lanes along the rows <small>{`${bearingDeg}°, ${metres(spacingM, 2)} apart`}</small>
      </span>
    </label>
  );
}

function Teaching() {
  const examples = useDocument((state) => state.job.examples) ?? [];
  const wanting = useFinder((state) => state.scored?.wanting);
  const tool = useView((state) => state.tool?.name);
  useEffect(
    () => () =>
      setView((view) => (BRUSHES.some((name) => name === view.tool?.name) ? { tool: undefined } : {})),
    [],
  );
  const brush = (name: ToolName, label: string, weed: boolean) => (
    <Button
      icon={weed ? Circle : Square}
      className={weed ? 'brush weed' : 'brush'}
      aria-pressed={tool === name}
      onPress={() => (tool === name ? setView({ tool: undefined }) : takeTool(name))}
    >
      {label} <small>{examples.filter((example) => example.weed === weed).length}</small>
    </Button>
  );
  return (
    <>
      <div className="halves">
        {brush('weedExample', 'Weed', true)}
        {brush('cleanExample', 'Not weed', false)}
      </div>
      {examples.length > 0 && (
        <small>
          {wanting ? say(wanting.words) : `Taught by ${counted(examples.length, 'example')}.`}{' '}
          <Button kind="link" onPress={() => editJob({ examples: undefined })}>
            Clear
          </Button>
        </small>
      )}
    </>
  );
}

export function Modes() {
  const mode = useFinder((state) => state.mode);
  const rows = useFinder((state) => state.scored?.rows);
  function choose(next: Mode): void {
    useFinder.setState({ mode: next });
    if (next === 'teach') takeTool('weedExample');
  }
  return (
    <>
      <Segments label="What is a weed" value={mode} options={MODES} set={choose} />
      <small>{ABOUT[mode]}</small>
      {mode === 'teach' && <Teaching />}
      {mode !== 'fallow' && rows && <Rows {...rows} />}
    </>
  );
}
