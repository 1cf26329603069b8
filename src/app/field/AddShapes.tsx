import { PenLine, Upload } from 'lucide-react';
import type { Role } from '../../model/job';
import { Button } from '../controls/Button';
import { FileButton } from '../controls/FileButton';
import { takeTool } from '../map/tools';
import { openFiles } from '../state/files';
import { useNeedsPlace } from './FindField';

/** The two ways to get shapes into a job. `what` ends the buttons' names. */
export const AddShapes = ({ role, what }: { role: Role; what: string }) => (
  <div className="halves">
    <Button
      icon={PenLine}
      aria-label={`Draw ${what}`}
      isDisabled={useNeedsPlace()}
      onPress={() => takeTool(role)}
    >
      Draw
    </Button>
    <FileButton icon={Upload} aria-label={`Upload ${what}`} take={(files) => void openFiles(files, role)}>
      Upload
    </FileButton>
  </div>
);
