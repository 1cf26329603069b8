import { Circle, Pentagon, Square, Upload } from 'lucide-react';
import { useRef } from 'react';
import type { Role } from '../../planner/job';
import { openFiles } from '../state/files';
import { setView, useView } from '../state/view';

const SHAPES = [
  ['Polygon', Pentagon],
  ['Rectangle', Square],
  ['Circle', Circle],
] as const;

export function UploadButton({ role }: { role?: Role }) {
  const picker = useRef<HTMLInputElement>(null);
  const label = role ? `Upload ${role} file` : 'Open a job or map files';
  return (
    <>
      <button title={label} aria-label={label} onClick={() => picker.current?.click()}>
        <Upload size={16} />
        {!role && 'Open'}
      </button>
      <input
        ref={picker}
        hidden
        type="file"
        multiple

        onChange={({ target }) => {
          void openFiles([...(target.files ?? [])], role);
          target.value = '';
        }}
      />
    </>
  );
}

export function DrawTools({ role, label }: { role: Role | 'hole'; label: string }) {
  const tool = useView((state) => state.tool);
  return (
    <div className="tools">
      <span>{label}</span>
      {SHAPES.map(([shape, Icon]) => {
        const [active, name] = [
          tool?.role === role && tool.shape === shape,
          `Draw ${role} ${shape.toLowerCase()}`,
        ];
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
      {role === 'hole' ? <i /> : <UploadButton role={role} />}
    </div>
  );
}
