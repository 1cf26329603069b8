import { Circle, Pentagon, Square, Upload } from 'lucide-react';
import type { Role } from '../../model/job';
import { FileButton } from '../controls/FileButton';
import { openFiles } from '../state/files';
import { setView, useView } from '../state/view';

const SHAPES = [
  ['Polygon', Pentagon],
  ['Rectangle', Square],
  ['Circle', Circle],
] as const;

export function DrawTools({ role, label }: { role: Role | 'hole'; label: string }) {
  const tool = useView((state) => state.tool);
  return (
    <div className="tools">
      <span>{label}</span>
      {SHAPES.map(([shape, Icon]) => {
        const active = tool?.role === role && tool.shape === shape;
        const name = `Draw ${role} ${shape.toLowerCase()}`;
        return (
          <button
            key={shape}
            title={name}
            aria-label={name}
            aria-pressed={active}
            onClick={() => setView({ tool: active ? undefined : { role, shape }, selected: undefined })}
          >
            <Icon size={16} />
          </button>
        );
      })}
      {role === 'hole' ? (
        <i />
      ) : (
        <FileButton
          title={`Upload ${role} file`}
          aria-label={`Upload ${role} file`}
          take={(files) => void openFiles(files, role)}
        >
          <Upload size={16} />
        </FileButton>
      )}
    </div>
  );
}
