/** What floats over the foot of the map: errors, what to do with the tool in hand, and the selection. */
import { METHOD_LOOK } from '../../picture/looks';
import { Button } from '../controls/Button';
import { Fault } from '../controls/Fault';
import { Note } from '../controls/Note';
import { replan, usePlanning } from '../state/planning';
import { setView, useShownMethods, useView } from '../state/view';
import { ZoneCard } from '../zones/ZoneCard';
import { useTiles } from './BaseMap';
import { SelectedShapes } from './SelectedShape';
import { DrawingHint } from './Toolbar';

export function Notice() {
  const notice = useView((state) => state.notice);
  const dismiss = (): void => setView({ notice: undefined });
  if (!notice) return null;
  return (
    <Fault
      fault={typeof notice === 'object' && 'code' in notice ? notice : { words: notice }}
      onMend={dismiss}
    >
      <Button onPress={dismiss}>Dismiss</Button>
    </Fault>
  );
}

function PlanningError() {
  const errors = usePlanning((state) => state.errors);
  const methods = useShownMethods();
  const method = methods.find((shown) => errors[shown]);
  if (!method) return null;
  const fault = errors[method]!;
  const words = methods.length > 1 ? [`${METHOD_LOOK[method].name}: `, fault.words].flat() : fault.words;
  return (
    <Fault fault={{ ...fault, words }}>
      {fault.code === 'failed' && <Button onPress={replan}>Plan again</Button>}
    </Fault>
  );
}

export function MapMessages() {
  const tool = useView((state) => state.tool);
  const hasSelection = useView((state) => state.selected.length > 0 || state.zone !== undefined);
  const isBlind = useTiles(({ state }) => state === 'failed') && tool?.name === 'field';
  return (
    <div className="messages">
      <Notice />
      <PlanningError />
      {isBlind && (
        <Note tone="caution">
          The base map cannot be loaded, so the ground that you draw on is unseen. Check the connection,
          choose another under Layers, or upload the outline.
        </Note>
      )}
      {tool && !hasSelection && <DrawingHint {...tool} />}
      <SelectedShapes />
      <ZoneCard />
    </div>
  );
}
