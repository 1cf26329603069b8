/** How the picture is read, and what else can be done with it. */
import { Download, X } from 'lucide-react';
import { BAND_NAMES, type Band } from '../../detect/model';
import { Button } from '../controls/Button';
import { Select } from '../controls/Choice';
import { Labelled } from '../controls/Labelled';
import { TextField } from '../controls/TextField';
import { download, fileStem } from '../state/files';
import { useFinder } from '../state/finder';
import { setView } from '../state/view';
import { metres } from '../words';
import { closePicture, reread } from './opening';

const CELLS_M = [0.25, 0.5, 1, 2, 5];
const BANDS: Record<(typeof BAND_NAMES)[number], string> = {
  red: 'Red',
  green: 'Green',
  blue: 'Blue',
  nir: 'Near infrared',
  rededge: 'Red edge',
  '-': 'Not used',
};
/** A hyperspectral picture has hundreds. */
const MOST_BANDS = 12;

function Bands({ bands }: { bands: Band[] }) {
  // A name that another band has is swapped, so that each stays in use once.
  const named = (at: number, name: Band): Band[] =>
    bands.map((old, i) => (i === at ? name : old === name && name !== '-' ? bands[at] : old));
  return bands.map((band, i) => (
    <Labelled key={i} label={`Band ${i + 1}`}>
      {(id) => (
        <Select id={id} value={band} options={BANDS} set={(name) => void reread({ bands: named(i, name) })} />
      )}
    </Labelled>
  ));
}

export function PictureOptions() {
  const { reading, opened, worker, scored } = useFinder();
  const { file, sides, crs, cellM, bands = opened?.bands } = reading!;
  async function saveScores(): Promise<void> {
    download(`${fileStem()}-scores.tif`, await worker!.ask((api) => api.scoreFile()));
  }
  function importInstead(): void {
    closePicture();
    setView({ upload: { files: [file, ...sides] } });
  }
  return (
    <>
      {opened && bands && (
        <Bands
          bands={Array.from({ length: Math.min(MOST_BANDS, opened.bandCount) }, (_, i) => bands[i] ?? '-')}
        />
      )}
      <Labelled label="Cell size">
        {(id) => (
          <Select
            id={id}
            value={`${cellM} m`}
            options={Object.fromEntries(CELLS_M.map((sizeM) => [`${sizeM} m`, metres(sizeM, 2)]))}
            set={(size) => void reread({ cellM: parseFloat(size) })}
          />
        )}
      </Labelled>
      <Labelled label="EPSG code">
        {(id) => (
          <TextField
            id={id}
            value={crs ?? ''}
            placeholder="from the file"
            take={(text) => void reread({ crs: text || undefined })}
          />
        )}
      </Labelled>
      {scored && (
        <Button icon={Download} onPress={() => void saveScores()}>
          Download the scores
        </Button>
      )}
      <Button onPress={importInstead}>Import it as a backdrop or map</Button>
      <Button icon={X} onPress={closePicture}>
        Close the picture
      </Button>
    </>
  );
}
