/** A new field starts by finding its place: nothing can be drawn on a map of nowhere. */
import { takeTool } from '../map/tools';
import { useDocument } from '../state/document';
import { usePreferences } from '../state/preferences';
import { goTo, setView, useView } from '../state/view';
import './field.css';
import { FindPlace } from './FindPlace';

export function useNeedsPlace(): boolean {
  const isEmpty = useDocument(
    ({ job }) => job.fields.length + job.patches.length + job.obstacles.length === 0,
  );
  return useView(({ isPlaced, backdrop }) => !isPlaced && !backdrop) && isEmpty;
}

function beginOutline(): void {
  if (usePreferences.getState().baseMap === 'none') usePreferences.setState({ baseMap: 'satellite' });
  setView({ isPlaced: true });
  goTo('field');
  takeTool('field');
}

export const FindField = () => (
  <div className="find-field">
    <section className="card stack" aria-label="Find the field">
      <h2>Where is the field?</h2>
      <FindPlace onFound={beginOutline} />
      <small>The map then shows satellite imagery to draw on. Its server learns which area you view.</small>
    </section>
  </div>
);
