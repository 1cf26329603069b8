import { indexBoxes, type BoxIndex } from './box-index';
import { clamp } from './math';
import { crossingAt, distance, nearestOnSegment, type Point } from './point';
import { boxOf, polygonContains, type Box, type Polygon, type Ring } from './polygon';

export interface Edge {
  from: Point;
  to: Point;
  ring: number;
}

const edgesOf = (rings: readonly Ring[]): Edge[] =>
  rings.flatMap((points, ring) =>
    points.map((from, i) => ({ from, to: points[(i + 1) % points.length], ring })),
  );

/** The edges of some rings, bucketed so that a segment is tested only against those along its way. */
export class EdgeGrid {
  readonly edges: Edge[];
  private readonly box: Box;
  private readonly cellM: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: (Edge[] | undefined)[];
  /** For cells with no edge, once asked: 1 inside, and -1 outside. */
  private readonly sides: Int8Array;
  private tree?: BoxIndex;

  constructor(rings: readonly Ring[]) {
    this.edges = edgesOf(rings);
    this.box = boxOf(rings.flat(), 1);
    const width = this.box.maxX - this.box.minX;
    const height = this.box.maxY - this.box.minY;
    this.cellM = Math.sqrt((width * height) / (this.edges.length + 256));
    this.columns = Math.ceil(width / this.cellM);
    this.rows = Math.ceil(height / this.cellM);
    this.cells = new Array<Edge[] | undefined>(this.columns * this.rows).fill(undefined);
    this.sides = new Int8Array(this.cells.length);
    for (const edge of this.edges) {
      this.walk(edge.from, edge.to, (cell) => {
        (this.cells[cell] ??= []).push(edge);
      });
    }
  }

  /** Visits the cells under a segment, row by row from its start, until `visit` returns an edge. */
  private walk(a: Point, b: Point, visit: (cell: number) => Edge | void): Edge | undefined {
    const { box, cellM, columns, rows } = this;
    const ax = (a.x - box.minX) / cellM;
    const ay = (a.y - box.minY) / cellM;
    const bx = (b.x - box.minX) / cellM;
    const by = (b.y - box.minY) / cellM;
    const first = clamp(Math.floor(ay), 0, rows - 1);
    const last = clamp(Math.floor(by), 0, rows - 1);
    const step = last >= first ? 1 : -1;
    let enterX = ax;
    for (let row = first; ; row += step) {
      const leaveX = row === last ? bx : ax + ((bx - ax) * (row + (step > 0 ? 1 : 0) - ay)) / (by - ay);
      const right = Math.min(columns - 1, Math.floor(Math.max(enterX, leaveX) + 1e-6));
      for (let column = Math.max(0, Math.floor(Math.min(enterX, leaveX) - 1e-6)); column <= right; column++) {
        const found = visit(row * columns + column);
        if (found) return found;
      }
      if (row === last) return undefined;
      enterX = leaveX;
    }
  }

  /** Some edge that the segment meets. */
  hit(a: Point, b: Point): Edge | undefined {
    return this.walk(a, b, (cell) => {
      const edges = this.cells[cell];
      if (!edges) return;
      for (const edge of edges) if (crossingAt(a, b, edge.from, edge.to) !== undefined) return edge;
    });
  }

  /** Every edge in the cells under the segment, once. */
  along(a: Point, b: Point): Set<Edge> {
    const found = new Set<Edge>();
    this.walk(a, b, (cell) => this.cells[cell]?.forEach((edge) => found.add(edge)));
    return found;
  }

  /** Whether an odd number of rings enclose the point. */
  contains(p: Point): boolean {
    const { box, cellM, columns } = this;
    const row = Math.floor((p.y - box.minY) / cellM);
    const column = Math.floor((p.x - box.minX) / cellM);
    if (!(row >= 0 && row < this.rows && column >= 0 && column < columns)) return false;
    const cell = row * columns + column;
    if (this.cells[cell]) return this.crossesOddly(p, row, column);
    return (this.sides[cell] ||= this.crossesOddly(p, row, column) ? 1 : -1) > 0;
  }

  /** By a ray from the point's cell to the east. */
  private crossesOddly(p: Point, row: number, firstColumn: number): boolean {
    const { box, cellM, columns } = this;
    let inside = false;
    for (let column = firstColumn; column < columns; column++) {
      const edges = this.cells[row * columns + column];
      if (!edges) continue;
      for (const { from, to } of edges) {
        if (from.y > p.y === to.y > p.y) continue;
        const x = from.x + ((p.y - from.y) / (to.y - from.y)) * (to.x - from.x);
        // An edge lies in several cells: count it in the one where the ray meets it.
        if (x > p.x && Math.floor((x - box.minX) / cellM) === column) inside = !inside;
      }
    }
    return inside;
  }

  private index(): BoxIndex {
    return (this.tree ??= indexBoxes(this.edges.map((edge) => boxOf([edge.from, edge.to]))));
  }

  /** The edges whose boxes meet this one. */
  near(box: Box): Edge[] {
    return this.index()
      .search(box)
      .map((i) => this.edges[i]);
  }

  /** Whether any of the edges crosses the polygon or lies in it. */
  meets(polygon: Polygon): boolean {
    const near = this.near(boxOf(polygon[0], 1));
    if (near.length === 0) return false;
    return (
      polygon.some((ring) => ring.some((to, i) => this.hit(ring.at(i - 1)!, to))) ||
      near.some(({ from }) => polygonContains(polygon, from))
    );
  }

  /** The nearest point on any edge. */
  nearest(p: Point): Point {
    const { from, to } = this.edges[this.index().nearest(p.x, p.y, 1)[0]];
    let best = nearestOnSegment(p, from, to);
    for (const edge of this.near(boxOf([p], distance(p, best)))) {
      const candidate = nearestOnSegment(p, edge.from, edge.to);
      if (distance(p, candidate) < distance(p, best)) best = candidate;
    }
    return best;
  }
}
