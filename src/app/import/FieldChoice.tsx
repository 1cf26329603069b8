/** Which field the weeds go with: one of a register's, or an outline made round them. */
import type { Assembly } from '../../formats/import/assemble';
import type { Request } from '../../worker/importer';
import { Button } from '../controls/Button';
import { Labelled } from '../controls/Labelled';
import { Note } from '../controls/Note';
import { useDocument } from '../state/document';
import { areaText, counted } from '../words';

export const fieldTitle = ({ name, areaM2, patches }: Assembly['fields'][number], index: number): string =>
  `${name ?? `Field ${index + 1}`} (${areaText(areaM2)}${patches > 0 ? `, ${counted(patches, 'patch', 'patches')}` : ''})`;

interface Props {
  result?: Assembly;
  /** Whether there are weeds that no field holds. */
  isFieldless: boolean;
  request: Request;
  setRequest: (request: Request) => void;
}

export function FieldChoice({
  result,
  isFieldless,
  request: { choices, pick, outlineWeeds },
  setRequest,
}: Props) {
  const hasOpenField = useDocument(({ job }) => job.fields.length > 0);
  if (outlineWeeds)
    return (
      <Note
        tone="caution"
        actions={<Button onPress={() => setRequest({ choices })}>Remove the outline</Button>}
      >
        This outline is unchecked. It was made round the weeds, and knows nothing of hedges, roads or
        neighbours.
      </Note>
    );
  if (result?.better !== undefined) {
    const { name = 'Another field', patches } = result.fields[result.better];
    const use = <Button onPress={() => setRequest({ choices, pick: result.better })}>Use that field</Button>;
    return (
      <Note tone="caution" actions={use}>
        <b>{name}</b>, from the same register as the open field, holds {counted(patches, 'patch', 'patches')}{' '}
        of these weeds.
      </Note>
    );
  }
  const isAnyHeld = result?.fields.some(({ patches }) => patches > 0);
  const outline = (
    <Button onPress={() => setRequest({ choices, outlineWeeds: true })}>
      Make an outline round the weeds
    </Button>
  );
  return (
    <>
      {result?.pick !== undefined && result.fields.length > 1 && (
        <Labelled label="Which field" help="Click a field on the map, or choose it here." isWide>
          {(id) => (
            <select
              id={id}
              value={pick ?? result.pick}
              onChange={({ target }) => setRequest({ choices, pick: Number(target.value) })}
            >
              {result.fields.map((field, i) => (
                <option key={i} value={i}>
                  {fieldTitle(field, i)}
                </option>
              ))}
            </select>
          )}
        </Labelled>
      )}
      {isFieldless && !isAnyHeld && (
        <Note actions={outline}>
          {hasOpenField || result?.pick !== undefined
            ? 'These weeds lie outside the field. They can start a job of their own.'
            : 'These weeds have no field yet. Draw or upload its outline next, or start from one made round them.'}
        </Note>
      )}
    </>
  );
}
