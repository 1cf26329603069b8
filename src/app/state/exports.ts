/** Files made from a plan. A plan outlives edits to its job's name, products and record, so those go with it. */
import type { ExportFormat } from '../../formats/export';
import type { ExportOptions } from '../../formats/export/model';
import type { Job, JobDetails } from '../../model/job';
import type { PackedPlan } from '../../worker/planning';
import { messageOf } from '../words';
import { useDocument } from './document';
import { download, fileStem } from './files';
import { usePreferences } from './preferences';
import { setView } from './view';
import { askPlanner } from './workers';

export const detailsOf = ({ name, products, record }: Job): JobDetails => ({ name, products, record });

export function exportFiles(
  { file, warnings }: PackedPlan,
  formats: ExportFormat[],
  options: ExportOptions = {},
) {
  const details = detailsOf(useDocument.getState().job);
  const { units } = usePreferences.getState();
  return askPlanner((api) => api.exportZip({ file, warnings, details }, formats, { ...options, units }));
}

export async function downloadPlan({ file }: PackedPlan): Promise<void> {
  const { job, settings } = useDocument.getState();
  try {
    download(
      `${fileStem()}-${settings.method}-plan.geojson`,
      await askPlanner((api) => api.planFile(file, detailsOf(job))),
    );
  } catch (error) {
    setView({ notice: messageOf(error) });
  }
}
