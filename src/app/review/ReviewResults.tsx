/** In place of the plan's strip of figures, once there is a review. */
import { minutes, percent } from '../../formats/units';
import { Facts } from '../controls/Facts';
import { Results } from '../shell/Results';
import { usePlan } from '../state/planning';
import { areaText, quantity } from '../words';
import { useReview, useReviewing } from './reviewing';

export function ReviewResults() {
  const review = useReview();
  const planned = usePlan()?.summary;
  const isBusy = useReviewing((state) => !!state.isBusy);
  if (!review || !planned) return <Results />;
  const { coverage, missedM2, timeS, litres } = review.summary;
  return (
    <section className="results" aria-label="As flown" aria-busy={isBusy}>
      <Facts
        className={isBusy ? 'stale' : ''}
        facts={[
          [review.sprayed.source === 'logs' ? 'Really sprayed' : 'Sprayed, as marked', percent(coverage)],
          ['Missed', <span className={review.rest && 'missed'}>{areaText(missedM2)}</span>],
          ['Time flown', minutes(timeS)],
          ['Spray used', quantity(litres, 'L', 1)],
          [
            'The whole plan',
            `${minutes(planned.windTimeS ?? planned.timeS)}, ${quantity(planned.litres, 'L', 1)}`,
          ],
        ]}
      />
    </section>
  );
}
