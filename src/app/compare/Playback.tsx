import { Pause, Play } from 'lucide-react';
import { useEffect } from 'react';
import { useClock } from '../state/clock';
import { useDocument } from '../state/document';
import { usePlanning } from '../state/planning';
import { useView } from '../state/view';
import { minutes } from '../words';

export function Playback() {
  const { timeS, playing, rate } = useClock();
  const { layout, pair } = useView();
  const method = useDocument((state) => state.settings.method);
  const endS = usePlanning(({ routes }) =>
    Math.ceil(
      Math.max(...(layout === 'single' ? [method] : pair).map((shown) => routes[shown]?.summary.timeS ?? 0)),
    ),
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
    <div className="row playback">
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
        aria-label="Time"
        max={endS}
        value={timeS}
        onChange={(event) => useClock.setState({ timeS: Number(event.target.value) })}
      />
      <span role="timer">
        {minutes(Math.min(timeS, endS))} of {minutes(endS)}
      </span>
    </div>
  );
}
