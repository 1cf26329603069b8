import { finishSketch } from '../map/tools';
import { deleteShapes } from '../state/document';
import { redo, undo } from '../state/history';
import { clearSketch, takeBackCorner, useSketch } from '../state/sketch';
import { setView, useView } from '../state/view';
import { deleteZone } from '../zones/zones';

/** Text fields, menus and dialogs keep their keys. */
const KEEPERS =
  'input:not([type=checkbox], [type=radio], [type=range]), textarea, dialog, [role=dialog], [role=menu]';

/** The page's own shortcuts. */
export function onKey(event: KeyboardEvent): void {
  const { key, target, ctrlKey, metaKey, shiftKey, repeat } = event;
  const { selected, zone, upload, tool } = useView.getState();
  if (upload || (target as Element).closest(KEEPERS)) return;
  const isDrawing = useSketch.getState().points.length > 0;
  const isErasing = key === 'Backspace' || key === 'Delete';
  const isCommand = ctrlKey || metaKey;
  if (isDrawing && key === 'Enter') finishSketch();
  else if (isDrawing && key === 'Escape') clearSketch();
  else if (isDrawing && isErasing) takeBackCorner();
  else if (key === 'Escape')
    setView({ tool: undefined, selected: [], zone: undefined, pickedLeg: undefined });
  else if (isErasing && selected.length > 0) deleteShapes(selected);
  else if (isErasing && zone !== undefined) deleteZone(zone);
  else if (isCommand && (/^y$/i.test(key) || (/^z$/i.test(key) && shiftKey))) redo();
  // A key that is held down to take back corners stops at the first of them.
  else if (isCommand && /^z$/i.test(key) && (isDrawing || !tool || !repeat)) undo();
  else return;
  event.preventDefault();
}
