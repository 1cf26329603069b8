/** The ways into the weed finder. */
import { ImagePlus, ScanSearch } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../controls/Button';
import { FileButton } from '../controls/FileButton';
import { findWeedsIn, useFinder } from '../state/finder';
import { setView } from '../state/view';
import { messageOf } from '../words';

export function SamplePicture() {
  const [isBusy, setIsBusy] = useState(false);
  function open(): void {
    setIsBusy(true);
    void import('../finder/opening')
      .then(({ openSamplePicture }) => openSamplePicture())
      .catch((error: unknown) => setView({ notice: messageOf(error) }))
      .finally(() => setIsBusy(false));
  }
  return (
    <Button kind="link" isDisabled={isBusy} onPress={open}>
      {isBusy ? 'Generating the picture…' : 'Try a generated sample picture'}
    </Button>
  );
}

export function FromPicture() {
  const hasPicture = useFinder((state) => !!state.reading);
  return (
    <>
      {hasPicture && (
        <Button icon={ScanSearch} onPress={() => useFinder.setState({ isOpen: true })}>
          Back to the weed finder
        </Button>
      )}
      <FileButton icon={ImagePlus} take={findWeedsIn}>
        Find weeds in {hasPicture ? 'another' : 'a'} picture
      </FileButton>
      {!hasPicture && <SamplePicture />}
    </>
  );
}
