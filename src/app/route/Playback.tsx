import { Flag, Pause, Play } from 'lucide-react';
import { useEffect } from 'react';
import { minutes } from '../../formats/units';
import { METHOD_LOOK } from '../../picture/looks';
import { dryMetresBy } from '../../picture/track';
import { Button } from '../controls/Button';
import { Select } from '../controls/Choice';
import { Dot } from '../controls/Facts';
import { Slider } from '../controls/Slider';
import { useClock, useShownMethods } from '../state/view';
import { metres } from '../words';
import { useRacers, type Racer } from './racers';

const RATES = [1, 5, 10, 20, 60, 200];
const RATE_NAMES = Object.fromEntries(RATES.map((rate) => [rate, `${rate}×`]));
/** Until the user chooses a speed, a flight is played in about this time. */
const WATCHED_S = 25;
const TICK_MS = 33;

function Standing({ racer: { method, track, endS }, timeS }: { racer: Racer; timeS: number }) {
  return (
    <li>
      <Dot colour={METHOD_LOOK[method].colour} /> <b>{METHOD_LOOK[method].name}</b> has flown{' '}
      {metres(dryMetresBy(track, timeS))} dry
      {timeS >= endS && (
        <b>
          {' '}
          <Flag size={13} /> done in {minutes(endS)}
        </b>
      )}
    </li>
  );
}

export function Playback() {
  const { timeS, playing, rate: chosenRate } = useClock();
  const racers = useRacers(useShownMethods());
  const endS = Math.max(0, ...racers.map((racer) => racer.endS));
  const rate = chosenRate ?? RATES.find((option) => endS / option <= WATCHED_S) ?? RATES[RATES.length - 1];
  useEffect(() => {
    if (!playing) return;
    let lastMs = performance.now();
    const timer = setInterval(() => {
      const nextS = Math.min(endS, useClock.getState().timeS + (rate * (performance.now() - lastMs)) / 1000);
      lastMs = performance.now();
      useClock.setState({ timeS: nextS, playing: nextS < endS });
    }, TICK_MS);
    return () => clearInterval(timer);
  }, [playing, rate, endS]);
  return (
    <div className="playback">
      <div className="row wrap">
        <Button
          kind="primary"
          icon={playing ? Pause : Play}
          onPress={() => useClock.setState({ playing: !playing, timeS: timeS < endS ? timeS : 0 })}
        >
          {playing ? 'Pause' : 'Play'}
        </Button>
        <Select<string>
          aria-label="Playback speed"
          value={String(rate)}
          options={RATE_NAMES}
          set={(next) => useClock.setState({ rate: Number(next) })}
        />
        <Slider
          label="Time"
          maxValue={Math.ceil(endS) || 1}
          value={timeS}
          onChange={(next) => useClock.setState({ timeS: next })}
        />
        <span role="timer">
          {minutes(Math.min(timeS, endS))} of {minutes(endS)}
        </span>
      </div>
      <ul className="racers">
        {racers.map((racer) => (
          <Standing key={racer.method} racer={racer} timeS={timeS} />
        ))}
      </ul>
    </div>
  );
}
