/** Booleans and offsets. The only module that knows Clipper, which works in whole millimetres. */
import {
  Clipper64,
  ClipperOffset,
  ClipType,
  EndType,
  FillRule,
  JoinType,
  PolyTree64,
  type Path64,
  type PolyPath64,
} from 'clipper2-ts';
import { joined } from './lists';
import type { Point } from './point';
import { polygonArea, type Region, type Ring } from './polygon';

const PER_METRE = 1000;

const toPath = (ring: readonly Point[]): Path64 =>
  ring.map(({ x, y }) => ({ x: Math.round(x * PER_METRE), y: Math.round(y * PER_METRE) }));
const toRing = (path: Path64 | null): Ring =>
  (path ?? []).map(({ x, y }) => ({ x: x / PER_METRE, y: y / PER_METRE }));

function collect(parent: PolyPath64, region: Region = []): Region {
  for (let i = 0; i < parent.count; i++) {
    const shell = parent.child(i);
    const polygon = [toRing(shell.poly)];
    region.push(polygon);
    for (let j = 0; j < shell.count; j++) {
      polygon.push(toRing(shell.child(j).poly));
      collect(shell.child(j), region);
    }
  }
  return region;
}

function execute<Result extends PolyTree64 | Path64[]>(
  type: ClipType,
  subject: Region,
  clip: Region,
  result: Result,
): Result {
  const clipper = new Clipper64();
  clipper.preserveCollinear = false;
  clipper.addSubject(joined(subject).map(toPath));
  clipper.addClip(joined(clip).map(toPath));
  if (!clipper.execute(type, FillRule.NonZero, result as PolyTree64))
    throw new Error('A polygon operation failed');
  return result;
}

const combine = (type: ClipType, subject: Region, clip: Region): Region =>
  collect(execute(type, subject, clip, new PolyTree64()));

/** The rings of `a` less `b`, shells and holes mixed: quicker than `difference`, which must pair them up. */
export const ringsLeft = (a: Region, b: Region): Ring[] =>
  execute<Path64[]>(ClipType.Difference, a, b, []).map(toRing);
export const areaLeft = (a: Region, b: Region): number => polygonArea(ringsLeft(a, b));

/** Polygons given to these three may overlap each other, but must be wound as `Polygon` says. */
export const union = (region: Region): Region => combine(ClipType.Union, region, []);
export const intersection = (a: Region, b: Region): Region => combine(ClipType.Intersection, a, b);
export const difference = (a: Region, b: Region): Region => combine(ClipType.Difference, a, b);

/** All that a ring winds round, whichever way it runs and however it crosses itself. */
export const enclosedBy = (ring: Ring): Region => union([[ring]]);

function inflate(paths: Path64[], byM: number, join: JoinType, end: EndType, toleranceM: number): Region {
  const offsetter = new ClipperOffset(2, toleranceM * PER_METRE);
  offsetter.addPaths(paths, join, end);
  const tree = new PolyTree64();
  offsetter.execute(byM * PER_METRE, tree);
  return collect(tree);
}

/** Grows a region, or shrinks it if `byM` is negative. Arcs become chords within `toleranceM`. */
export const offset = (region: Region, byM: number, toleranceM = 0.01): Region =>
  byM === 0 ? region : inflate(joined(region).map(toPath), byM, JoinType.Round, EndType.Polygon, toleranceM);

/** As `offset`, with corners kept sharp: fewer points, and never nearer the outline than `byM`. */
export const offsetSharp = (region: Region, byM: number): Region =>
  byM === 0 ? region : inflate(joined(region).map(toPath), byM, JoinType.Miter, EndType.Polygon, 0.01);

/** The ground within `radiusM` of some lines; a line of one point gives a disc. */
export const aroundLines = (lines: readonly Point[][], radiusM: number, toleranceM = 0.01): Region =>
  inflate(lines.map(toPath), radiusM, JoinType.Round, EndType.Round, toleranceM);
