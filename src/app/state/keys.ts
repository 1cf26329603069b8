import { deleteShape, useDocument } from './document';
import { setView, useView } from './view';

/** The page's own shortcuts. A text field keeps its keys, and a dialog all of them. */
export function onKey({ key, target, ctrlKey, metaKey, shiftKey }: KeyboardEvent): void {
  const { selected, upload } = useView.getState();
  const { undo, redo } = useDocument.temporal.getState();
  if (upload || (target as Element).matches('input:not([type])')) return;
  if (key === 'Escape') setView({ tool: undefined, selected: undefined, pickedLeg: undefined });
  if (key === 'Delete' && selected) deleteShape(selected);
  if (!ctrlKey && !metaKey) return;
  if (/^y$/i.test(key) || (/^z$/i.test(key) && shiftKey)) redo();
  else if (/^z$/i.test(key)) undo();
}
