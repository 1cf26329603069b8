/** Opening and saving. Nothing on screen changes until what is opened has proved plannable. */
import { readGeoJson, type Role } from '../../formats/geojson';
import type { Job } from '../../planner/job';
import { useDocument } from './document';
import { askPlanner, messageOf } from './planning';
import { setView } from './view';

const MOST_BYTES = 200e6;

export function showJob(job: Job, settings = useDocument.getState().settings): void {
  useDocument.setState({ job, settings });
  const focus = (job.fields.length > 0 ? job.fields : [...job.patches, ...job.obstacles]).flatMap((shape) =>
    shape.polygons.flat(2),
  );
  setView({ focus, selected: undefined, tool: undefined, notice: undefined });
}

export async function openSample(patchCount: number): Promise<void> {
  try {
    const first = useDocument.temporal.getState().pastStates.length === 0;
    showJob(await askPlanner((api) => api.sampleJob(patchCount)));
    if (first) useDocument.temporal.getState().clear();
  } catch (error) {
    setView({ notice: messageOf(error) });
  }
}

export async function openFiles(files: File[], role?: Role): Promise<void> {
  for (const file of files) {
    try {
      if (file.size > MOST_BYTES)
        return setView({
          notice: `${file.name} is over ${MOST_BYTES / 1e6} MB: export one field's features only.`,
        });
      const read = readGeoJson(await file.text(), file.name);
      if (read.loose.length > 0) {
        setView(({ uploads }) => ({ uploads: [...uploads, { ...read, fileName: file.name, role }] }));
        continue;
      }
      const settings = read.settings ?? useDocument.getState().settings;
      // A job saved before its weeds were drawn must open again.
      if (read.job.patches.length > 0 || !read.settings)
        await askPlanner((api) => api.check(read.job, settings));
      showJob({ name: file.name.replace(/\.[^.]*$/, ''), ...read.job }, settings);
      setView({ notice: read.notes.join(' ') || undefined });
    } catch (error) {
      return setView({ notice: messageOf(error) });
    }
  }
}

export function download(fileName: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/geo+json' }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
