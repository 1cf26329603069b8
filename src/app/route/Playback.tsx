import { Pause, Play } from 'lucide-react';
import { useEffect, useMemo } from 'react';
import { minutes } from '../../formats/units';
import { usePlanning } from '../state/planning';
import { useClock, useShownMethods } from '../state/view';

export function Playback() {
  const { timeS, playing, rate } = useClock();
  const methods = useShownMethods();
  const routes = usePlanning((state) => state.routes);
  const endS = useMemo(
    () =>
      Math.ceil(
        Math.max(
          ...methods.map((method) => routes[method]?.legs.timeS.reduce((a, b) => Math.max(a, b), 0) ?? 0),
        ),
      ),
    [methods, routes],
  );
  useEffect(() => {
    if (!playing) return;
    let lastMs = performance.now();
    const timer = setInterval(() => {
      const nextS = Math.min(endS, useClock.getState().timeS + (rate * (performance.now() - lastMs)) / 1000);
      lastMs = performance.now();
      useClock.setState({ timeS: nextS, playing: nextS < endS });
    }, 33);
    return () => clearInterval(timer);
  }, [playing, rate, endS]);
  return (
    <div className="playback">
      <div className="row wrap">
        <button
          className="primary"
          onClick={() => useClock.setState({ playing: !playing, timeS: timeS < endS ? timeS : 0 })}
        >
          {playing ? <Pause size={16} /> : <Play size={16} />} {playing ? 'Pause' : 'Play'}
        </button>
        <select
          aria-label="Playback speed"
          value={rate}
          onChange={(event) => useClock.setState({ rate: Number(event.target.value) })}
        >
          {[1, 5, 20, 60, 200].map((option) => (
            <option key={option} value={option}>
              {option}×
            </option>
          ))}
        </select>
        <input
          type="range"
          className="grow"
          aria-label="Time"
          max={endS}
          value={timeS}
          onChange={(event) => useClock.setState({ timeS: Number(event.target.value) })}
        />
        <span role="timer">
          {minutes(Math.min(timeS, endS))} of {minutes(endS)}
        </span>
      </div>
    </div>
  );
}
