import { useMemo, type CSSProperties } from 'react';
import { type Method } from '../../model/settings';
import { METHOD_LOOK, METHOD_NAMES, orderColour } from '../../picture/looks';
import type { Scene } from '../../picture/scene';
import { Select } from '../controls/Choice';
import { Dot } from '../controls/Facts';
import { FieldMap } from '../map/FieldMap';
import { useGround } from '../map/ground';
import { Picture } from '../map/Picture';
import { FlightScene } from '../map/Scenes';
import { showRoutes, useView } from '../state/view';
import { metres } from '../words';
import { sceneOfSide, useComparison } from './use-comparison';

const ORDER = `linear-gradient(90deg, ${orderColour(0)}, ${orderColour(1)})`;
const SIDES = { sides: [[0], [1]], overlay: [[0, 1]] };

/** Choosing the other side's method swaps the two, so that a method is never set against itself. */
function choose(side: number, method: Method): void {
  const { pair } = useView.getState();
  showRoutes({ pair: pair[1 - side] === method ? pair.toReversed() : pair.with(side, method) });
}

function Title({ side }: { side: number }) {
  const method = useView((state) => state.pair[side]);
  const traced = useView((state) => state.tracedPatch);
  const { comparison, isStale } = useComparison();
  const patch = traced && !isStale ? comparison?.plans[side].patches[traced - 1] : undefined;
  return (
    <div className="card row map-title">
      <Dot colour={METHOD_LOOK[method].colour} />
      <Select
        aria-label={`Method ${side + 1}`}
        value={method}
        options={METHOD_NAMES}
        set={(next) => choose(side, next)}
      />
      {patch && (
        <span>
          {metres(patch.flownM)} <small>in this patch</small>
        </span>
      )}
    </div>
  );
}

function useShowsOrder(): boolean {
  return useView(
    ({ hidden, tracedPatch, layout }) => !hidden.includes('order') && !!tracedPatch && layout === 'sides',
  );
}

function Key({ sides }: { sides: number[] }) {
  const pair = useView((state) => state.pair);
  const isRacing = useView((state) => state.drawer === 'playback');
  const showsOrder = useShowsOrder();
  const { colour, name } = METHOD_LOOK[pair[sides.at(-1)!]];
  const entry = (swatch: string, text: string, style: CSSProperties = { color: colour }) => (
    <li key={text}>
      <i className={`swatch ${swatch}`} style={style} /> {text}
    </li>
  );
  const under = METHOD_LOOK[pair[0]];
  const differences = [
    entry('line shared', 'Both', {}),
    sides.length > 1 && entry('bold', `Only ${under.name}`, { color: `${under.colour}90` }),
    entry('line', `Only ${name}`),
    entry('dashed', 'Dry'),
    entry('double', 'Flown twice'),
  ];
  return (
    <ul className="card key" aria-label="Key">
      {isRacing
        ? [entry('band', 'Sprayed'), entry('bold', 'Flown dry')]
        : showsOrder
          ? entry('area', 'First to last; dry legs are thin', { background: ORDER })
          : differences}
    </ul>
  );
}

function Routes({ sides }: { sides: number[] }) {
  const jobGround = useGround();
  // Faint lines would be lost on imagery, so the field covers it.
  const ground = useMemo(() => ({ ...jobGround, overImagery: false }), [jobGround]);
  const { comparison, isStale } = useComparison();
  const traced = useView((state) => state.tracedPatch);
  const isRacing = useView((state) => state.drawer === 'playback');
  const showsOrder = useShowsOrder();
  const scene = useMemo((): Scene => {
    if (!comparison || isRacing) return { ground };
    const comparisons = sides.map((side) => ({
      ...sceneOfSide(comparison, side),
      opacity: isStale ? 0.3 : 1,
      isUnderlay: side !== sides.at(-1),
      order: showsOrder ? { legs: comparison.plans[side].legs, patch: traced! } : undefined,
    }));
    return {
      ground,
      comparisons,
      unsprayed: isStale ? undefined : comparison.plans[sides.at(-1)!].unsprayed,
    };
  }, [ground, comparison, isStale, sides, isRacing, showsOrder, traced]);
  return <Picture scene={scene} />;
}

function Race({ sides }: { sides: number[] }) {
  const pair = useView((state) => state.pair);
  return <FlightScene methods={useMemo(() => sides.map((side) => pair[side]), [sides, pair])} />;
}

export function CompareMaps() {
  const layout = useView((state) => state.layout);
  const pair = useView((state) => state.pair);
  const isRacing = useView((state) => state.drawer === 'playback');
  return SIDES[layout].map((sides) => {
    const methods = sides.map((side) => pair[side]);
    const overlay = (
      <>
        <div className="map-titles">
          {sides.map((side) => (
            <Title key={side} side={side} />
          ))}
        </div>
        <Key sides={sides} />
      </>
    );
    return (
      <FieldMap
        key={sides.at(-1)}
        name={methods.map((method) => METHOD_LOOK[method].name).join(' and ')}
        isFollower={!sides.includes(1)}
        overlay={overlay}
      >
        <Routes sides={sides} />
        {isRacing && <Race sides={sides} />}
      </FieldMap>
    );
  });
}
