/** Part of the page, so that it is there offline. */
import { METHODS } from '../../model/settings';
import { METHOD_LOOK } from '../../picture/looks';
import { Dialog } from '../controls/Dialog';
import { Note } from '../controls/Note';
import { setView } from '../state/view';

const TOPICS: Record<string, string[][]> = {
  'The steps, in any order': [
    ['Field', 'Its outline, what the drone must keep clear of, and where it takes off.'],
    ['Weeds', 'The patches to spray: upload a weed map, or draw them.'],
    ['Drone', 'Its autopilot, swath, tank and battery.'],
    ['Route', 'The method that plans the flight. Every edit is planned again at once.'],
    ['Compare', 'Two methods side by side, and where their metres differ.'],
    ['Fly', 'A last check, then the missions and the job sheet.'],
    ['Review', 'What was really sprayed, and what is left.'],
  ],
  Methods: METHODS.map((method) => [METHOD_LOOK[method].name, `${METHOD_LOOK[method].about}.`]),
  Words: [
    ['Swath', 'The width sprayed in one pass.'],
    [
      'Take-off point',
      'Where every sortie starts and ends: the H on the map. Files and warnings call it the entrance.',
    ],
    ['Dry', 'Flying with the spray off.'],
    ['Lap', 'A pass round the edge of a patch, also called a headland.'],
    ['Sortie', 'One flight, from take-off to landing. The drone is refilled between sorties.'],
    ['Out of reach', 'Weeds that cannot be sprayed without breaking a margin. They are red on the map.'],
    ['Blanket', 'Spraying the whole field at the same rate.'],
  ],
  Keys: [
    ['Enter', 'Finishes the shape being drawn, as a double click does.'],
    ['Backspace', 'Takes back a corner, or deletes what is selected.'],
    ['Esc', 'Drops the unfinished shape, then the tool or the selection.'],
    ['Ctrl+Z', 'Undoes; while drawing, takes back a corner. Ctrl+Shift+Z redoes.'],
    ['Shift+click', 'Adds a shape to the selection.'],
    ['Arrows, + −', 'Pan and zoom the map.'],
  ],
};

export const Help = () => (
  <Dialog title="Help" close={() => setView({ dialog: undefined })}>
    <Note tone="caution">
      No mission from Spotpath has flown on a real drone. Check each in the ground station, and fly it with
      water first.
    </Note>
    {Object.entries(TOPICS).map(([title, rows]) => (
      <section key={title} className="stack">
        <h3>{title}</h3>
        <dl className="glossary">
          {rows.map(([term, meaning]) => (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      </section>
    ))}
    <section className="stack">
      <h3>Your work</h3>
      <p>
        Jobs are saved in this browser and never leave the device. A base map tells its server which area you
        view, and place search sends the words that you submit.
      </p>
      <small>
        Classic and Optimised are from Mogens Plessen, arXiv 2408.08001.{' '}
        <a href="licences.txt" target="_blank">
          Licences
        </a>
      </small>
    </section>
  </Dialog>
);
