import { ArrowRight, ClipboardList, Info, ListChecks } from 'lucide-react';
import { useState } from 'react';
import { restDetails } from '../../model/job';
import type { Review } from '../../model/review';
import type { PackedReview } from '../../worker/reviewer';
import { Button } from '../controls/Button';
import { Fault } from '../controls/Fault';
import { Fold, Opener } from '../controls/Fold';
import { Note } from '../controls/Note';
import { Warnings } from '../route/Warnings';
import { StepPanel } from '../shell/StepPanel';
import { useDocument } from '../state/document';
import { showJob } from '../state/files';
import { areaText, counted } from '../words';
import { Findings, isUrgent } from './Findings';
import { useMarks } from './flown';
import { Logs } from './Logs';
import { Marks } from './Marks';
import { RecordDialog } from './RecordDialog';
import './review.css';
import { useLiveReview, useReview, useReviewing } from './reviewing';

/** The name, products and record are as they stand now, which may be later than the review. */
function openRest({ rest }: PackedReview): void {
  const { job, settings } = JSON.parse(rest!) as NonNullable<Review['rest']>;
  showJob({ ...job, ...restDetails(useDocument.getState().job) }, true, settings);
}

export function ReviewStep() {
  useLiveReview();
  const review = useReview();
  const { isBusy, fault } = useReviewing();
  const { marks, areSetAside } = useMarks();
  const hasWeeds = useDocument(({ job }) => job.patches.length > 0);
  const [showsRecord, setShowsRecord] = useState(false);
  const notes = review?.warnings.filter((warning) => !isUrgent(warning)) ?? [];
  return (
    <StepPanel
      title="Review"
      lead="What was really sprayed, and what is left."
      actions={
        <Button kind="primary" isDisabled={!review?.rest || isBusy} onPress={() => openRest(review!)}>
          Plan what is left
          {review?.rest && `: ${areaText(review.summary.missedM2 - review.summary.sliverM2)}`}
          <ArrowRight size={16} />
        </Button>
      }
    >
      <Logs isDisabled={!hasWeeds} />
      {fault && <Fault fault={fault} />}
      {areSetAside && (
        <Note tone="caution">
          The route has changed since sorties were marked, so those marks are set aside. They count again if
          the change is undone before any sortie is marked anew.
        </Note>
      )}
      {review && <Findings review={review} />}
      {notes.length > 0 && (
        <Fold title={`${counted(notes.length, 'note')} on these figures`} icon={Info}>
          <Warnings warnings={notes} />
        </Fold>
      )}
      <Fold title={`Mark sorties as flown${marks.length > 0 ? ` (${marks.length})` : ''}`} icon={ListChecks}>
        <Marks />
      </Fold>
      <Opener title="Spray record" icon={ClipboardList} onPress={() => setShowsRecord(true)} />
      {showsRecord && <RecordDialog close={() => setShowsRecord(false)} />}
    </StepPanel>
  );
}
