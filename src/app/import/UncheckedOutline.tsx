import { Button } from '../controls/Button';
import { Note } from '../controls/Note';
import { editJob, useDocument } from '../state/document';

/** Stays, like the plan's warning, until the user vouches for an outline that was made round the weeds. */
export function UncheckedOutline() {
  const fields = useDocument((state) => state.job.fields);
  if (!fields.some((field) => field.unchecked)) return null;
  const vouch = (): void =>
    editJob({ fields: fields.map(({ name, polygons }) => ({ ...(name && { name }), polygons })) });
  return (
    <Note tone="caution" actions={<Button onPress={vouch}>I have checked it</Button>}>
      This outline is unchecked. Move its corners clear of hedges, roads and neighbours, and add any
      obstacles.
    </Note>
  );
}
