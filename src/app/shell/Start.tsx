/** The first screen. */
import { ChevronRight, Eye, PenLine, ScanSearch, Upload, type LucideIcon } from 'lucide-react';
import { SAMPLE_PATCHES } from '../../samples/sizes';
import { Button } from '../controls/Button';
import { pickFiles } from '../controls/pick-files';
import { Notice } from '../map/MapMessages';
import { newField, openFiles, openSample } from '../state/files';
import { findWeedsIn } from '../state/finder';
import { useLibrary } from '../state/library';
import { setView } from '../state/view';
import { SamplePicture } from '../weeds/FromPicture';
import { JobList } from './SavedJobs';
import './start.css';
import { StartPicture } from './StartPicture';

const RECENT_JOBS = 3;

const way = (Icon: LucideIcon, title: string, about: string, action: () => unknown) => (
  <Button className="way" onPress={() => void action()}>
    <Icon size={20} />
    <span>
      <b>{title}</b>
      <small>{about}</small>
    </span>
    <ChevronRight size={16} />
  </Button>
);

export function Start() {
  const hasJobs = useLibrary((state) => state.entries.length > 0);
  return (
    <main className="start">
      <div className="stack">
        <h2>Spray the weeds, not the field.</h2>
        <p>Spotpath plans a short, safe drone flight over your weed patches, and writes the mission.</p>
        <Notice />
        {way(Upload, 'Upload a weed map', 'Shapefile, GeoJSON, KML, GeoTIFF, CSV and more', () =>
          pickFiles((files) => void openFiles(files)),
        )}
        {way(ScanSearch, 'Find weeds in a picture', 'An orthomosaic from your drone, as a GeoTIFF', () =>
          pickFiles(findWeedsIn),
        )}
        {way(PenLine, 'Draw on a map', 'Find your field, then outline it and its weeds', newField)}
        {way(Eye, 'Look at the sample', 'A generated field, planned four ways', () =>
          openSample(SAMPLE_PATCHES[0]),
        )}
        <SamplePicture />
        {hasJobs && <JobList most={RECENT_JOBS} />}
        <small>
          Your files stay on this device.{' '}
          <Button kind="link" onPress={() => setView({ dialog: 'jobs' })}>
            Saved jobs and backup
          </Button>
        </small>
      </div>
      <StartPicture />
    </main>
  );
}
