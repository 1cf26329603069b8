import {
  ChevronDown,
  Copy,
  Download,
  FlaskConical,
  FolderOpen,
  Library,
  Plus,
  Trash2,
  type LucideIcon,
} from 'lucide-react';
import { Menu, MenuItem, MenuTrigger, Popover, Separator } from 'react-aria-components';
import { SAMPLE_PATCHES } from '../../samples/sizes';
import { Button } from '../controls/Button';
import { pickFiles } from '../controls/pick-files';
import { TextField } from '../controls/TextField';
import { editJob, useDocument } from '../state/document';
import { downloadJob, newField, openFiles, openSample } from '../state/files';
import { copyJob, deleteJob, useLibrary } from '../state/library';
import { setView } from '../state/view';

const SAVE_STATES = { none: '', sample: 'Sample', saved: 'Saved', failed: 'Not saved' };

const item = (Icon: LucideIcon, label: string, action: () => unknown, isDisabled = false) => (
  <MenuItem key={label} textValue={label} isDisabled={isDisabled} onAction={() => void action()}>
    <Icon size={16} /> {label}
  </MenuItem>
);

export function JobMenu() {
  const id = useDocument((state) => state.id);
  const name = useDocument((state) => state.job.name) ?? '';
  const isEmpty = useDocument((state) => state.job.fields.length === 0);
  const saveState = useLibrary((state) => state.saveState);
  return (
    <>
      <div className="job-name">
        <TextField
          key={id}
          aria-label="Job name"
          placeholder="Unnamed field"
          value={name}
          take={(typed) => editJob({ name: typed || undefined })}
        />
      </div>
      <MenuTrigger>
        <Button kind="quiet" className="icon" aria-label="Jobs" icon={ChevronDown} />
        <Popover className="popover" placement="bottom">
          <Menu>
            {item(Plus, 'New field', newField)}
            {item(FolderOpen, 'Open a job or map files', () => pickFiles((files) => void openFiles(files)))}
            {item(Library, 'Saved jobs and backup', () => setView({ dialog: 'jobs' }))}
            <Separator />
            {item(Copy, 'Copy job', copyJob, isEmpty)}
            {item(Download, 'Download job', downloadJob, isEmpty)}
            {item(Trash2, 'Remove job', deleteJob)}
            <Separator />
            {SAMPLE_PATCHES.map((count) =>
              item(FlaskConical, `Sample with ${count} patches`, () => openSample(count)),
            )}
          </Menu>
        </Popover>
      </MenuTrigger>
      <small className={`save-state ${saveState}`}>{SAVE_STATES[saveState]}</small>
    </>
  );
}
