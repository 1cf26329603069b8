/** The search over the order of tasks and the way that each is flown. The first task is the gate. */
import { indexBoxes } from '../../../geometry/box-index';
import { log } from '../../../geometry/math';
import { distance, type Point } from '../../../geometry/point';
import { boxOf } from '../../../geometry/polygon';
import { randomBelow, type Random } from '../../../geometry/random';
import type { LinkPrice } from './links';
import type { Task, Way } from './model';

const NEIGHBOURS = 8;
const MOST_REMOVED = 9;
/** A move that is worse by less than so many temperatures, and so many metres more, may yet pay. */
const PROMISING_HEATS = 4;
const PROMISING_M = 5;

interface Stop extends Task {
  before: Stop;
  after: Stop;
  /** The price of the link to `after`. */
  linkM: number;
  placed: boolean;
  near: Stop[];
  /** All ways start and end within `reachM` of this point. */
  centre: Point;
  reachM: number;
  cheapestM: number;
  /** The move that last saved it, and its place at the last count. */
  saved: number;
  place: number;
}

function stopsOf(tasks: Task[]): Stop[] {
  const boxes = tasks.map(({ ways }) => boxOf(ways.map((way) => way.start)));
  const stops = tasks.map(({ ways, chosen }, i): Stop => {
    const centre = { x: (boxes[i].minX + boxes[i].maxX) / 2, y: (boxes[i].minY + boxes[i].maxY) / 2 };
    const reachM = ways.reduce((most, way) => Math.max(most, distance(centre, way.start)), 0);
    const cheapestM = ways.reduce((least, way) => Math.min(least, way.priceM), Infinity);
    // Its neighbours in the order are set when it is placed.
    return {
      ways,
      chosen,
      linkM: 0,
      placed: false,
      near: [] as Stop[],
      centre,
      reachM,
      cheapestM,
      saved: 0,
      place: 0,
    } as Stop;
  });
  const ends = stops.flatMap((stop) => [stop.chosen.start, stop.chosen.end].map((at) => ({ at, stop })));
  const index = indexBoxes(ends.map(({ at }) => boxOf([at])));
  for (const stop of stops) {
    const [first, second] = [stop.chosen.start, stop.chosen.end].map(({ x, y }) =>
      index.nearest(x, y, 2 * NEIGHBOURS),
    );
    stop.near = [...new Set(first.flatMap((end, i) => [ends[end].stop, ends[second[i]].stop]))]
      .filter((other) => other !== stop)
      .slice(0, NEIGHBOURS + 2);
  }
  return stops;
}

export class Ordering {
  private readonly stops: Stop[];
  private readonly link: LinkPrice;
  private undo: { stop: Stop; before: Stop; after: Stop; chosen: Way; linkM: number }[] = [];
  private move = 1;
  private totalM = 0;

  /** `tasks` are in flight order; `extras` go in wherever they are cheapest. */
  constructor(tasks: Task[], extras: Task[], link: LinkPrice) {
    this.link = link;
    this.stops = stopsOf([...tasks, ...extras]);
    tasks.forEach((_, i) => {
      this.stops[i].placed = true;
      this.totalM += this.stops[i].chosen.priceM;
      this.join(this.stops[i], this.stops[(i + 1) % tasks.length]);
    });
    for (const stop of this.stops.slice(tasks.length))
      this.insert(
        stop,
        this.stops.some((other) => other.placed && stop.near.includes(other)) ? [] : this.inOrder(),
      );
  }

  inOrder(): Stop[] {
    const order = [this.stops[0]];
    for (let stop = order[0].after; stop !== order[0]; stop = stop.after) order.push(stop);
    return order;
  }

  private save(stop: Stop): void {
    if (stop.saved === this.move) return;
    stop.saved = this.move;
    this.undo.push({ stop, before: stop.before, after: stop.after, chosen: stop.chosen, linkM: stop.linkM });
  }

  private join(from: Stop, to: Stop): void {
    this.save(from);
    this.save(to);
    from.after = to;
    to.before = from;
    this.totalM -= from.linkM;
    this.totalM += from.linkM = this.link(from.chosen, to.chosen, Infinity);
  }

  private remove(stop: Stop): void {
    this.save(stop);
    this.totalM -= stop.linkM + stop.chosen.priceM;
    stop.linkM = 0;
    stop.placed = false;
    this.join(stop.before, stop.after);
  }

  /** Puts a stop, by its best way, after one of `anchors` or, if it is to `roam`, beside a neighbour. */
  private insert(stop: Stop, anchors: Stop[], roam = true): void {
    for (const other of roam ? stop.near : []) {
      if (!other.placed) continue;
      if (!anchors.includes(other)) anchors.push(other);
      if (!anchors.includes(other.before)) anchors.push(other.before);
    }
    const slots = anchors.map((from) => ({
      from,
      boundM:
        distance(from.chosen.end, stop.centre) + distance(stop.centre, from.after.chosen.start) - from.linkM,
    }));
    let best = anchors[0];
    let leastM = Infinity;
    for (const { from, boundM } of slots.sort((a, b) => a.boundM - b.boundM)) {
      if (boundM - 2 * stop.reachM + stop.cheapestM >= leastM) break;
      const previous = from.chosen;
      const next = from.after.chosen;
      // The way that it had is most often the best, and rules out many others.
      for (let i = -1; i < stop.ways.length; i++) {
        const way = i < 0 ? stop.chosen : stop.ways[i];
        const restM = way.priceM - from.linkM;
        const outM = distance(way.end, next.start);
        if (restM + distance(previous.end, way.start) + outM >= leastM) continue;
        const inM = restM + this.link(previous, way, leastM - restM - outM);
        if (inM + outM >= leastM) continue;
        const addedM = inM + this.link(way, next, leastM - inM);
        if (addedM >= leastM) continue;
        leastM = addedM;
        best = from;
        stop.chosen = way;
      }
    }
    const next = best.after;
    stop.placed = true;
    this.totalM += stop.chosen.priceM;
    this.join(best, stop);
    this.join(stop, next);
  }

  /** Takes out short strings of neighbouring stops and puts them back one by one; keeps the result by annealing. */
  ruinAndRecreate(random: Random, temperatureM: number): void {
    const { stops } = this;
    if (stops.length < 2) return;
    this.move++;
    this.undo = [];
    const startM = this.totalM;
    const seed = stops[1 + randomBelow(random, stops.length - 1)];
    const wanted = 1 + randomBelow(random, MOST_REMOVED);
    const removed: Stop[] = [];
    for (let stop of [seed, ...seed.near]) {
      const forward = random() < 0.5;
      for (
        let left = 1 + randomBelow(random, wanted);
        left > 0 && removed.length < wanted && stop.placed && stop !== stops[0];
        left--
      ) {
        this.remove(stop);
        removed.splice(randomBelow(random, removed.length + 1), 0, stop);
        stop = forward ? stop.after : stop.before;
      }
    }
    for (const stop of removed) {
      let anchor = stop.before;
      while (!anchor.placed) anchor = anchor.before;
      this.insert(stop, [anchor]);
    }
    // The stops on both sides of a change may now do better by another way.
    for (const { stop } of this.totalM - startM < PROMISING_HEATS * temperatureM + PROMISING_M
      ? [...this.undo]
      : []) {
      if (stop === stops[0] || stop.ways.length <= 2) continue;
      this.remove(stop);
      this.insert(stop, [stop.before], false);
    }
    if (this.totalM - startM < -temperatureM * log(1 - random())) return;
    for (const { stop, before, after, chosen, linkM } of this.undo) {
      stop.before = before;
      stop.after = after;
      stop.chosen = chosen;
      stop.linkM = linkM;
    }
    this.totalM = startM;
  }

  /** 2-opt: flies a stretch backwards wherever that is cheaper. */
  reverseStretches(): void {
    const order = this.inOrder();
    order.forEach((stop, i) => (stop.place = i));
    for (const stop of this.stops) {
      for (const other of stop.near) {
        for (const shift of [0, 1]) {
          const i = Math.min(stop.place, other.place) - shift;
          const j = Math.max(stop.place, other.place) - shift;
          if (i < 0) continue;
          const a = order[i];
          const b = order[i + 1];
          const c = order[j];
          const d = order[j].after;
          const oldM = a.linkM + c.linkM - 1e-6;
          if (distance(a.chosen.end, c.chosen.end) + distance(b.chosen.start, d.chosen.start) >= oldM)
            continue;
          if (
            this.link(a.chosen, c.chosen.reverse, oldM) + this.link(b.chosen.reverse, d.chosen, oldM) >=
            oldM
          )
            continue;
          order
            .slice(i + 1, j + 1)
            .reverse()
            .forEach((turned, k) => {
              turned.chosen = turned.chosen.reverse;
              order[(turned.place = i + 1 + k)] = turned;
            });
          for (let k = i; k <= j; k++) this.join(order[k], k === j ? d : order[k + 1]);
        }
      }
    }
  }

  /** The best way for every stop at once, in the present order, by dynamic programming. */
  chooseWays(): void {
    interface Choice {
      way: Way;
      totalM: number;
      previous?: Choice;
    }
    const order = this.inOrder();
    let layer: Choice[] = [{ way: order[0].chosen, totalM: 0 }];
    for (const ways of [...order.slice(1).map((stop) => stop.ways), [order[0].chosen]]) {
      const last = layer.sort((a, b) => a.totalM - b.totalM);
      layer = ways.map((way) => {
        let previous = last[0];
        let leastM = Infinity;
        for (const choice of last) {
          if (choice.totalM >= leastM) break;
          if (choice.totalM + distance(choice.way.end, way.start) >= leastM) continue;
          const totalM = choice.totalM + this.link(choice.way, way, leastM - choice.totalM);
          if (totalM < leastM) {
            previous = choice;
            leastM = totalM;
          }
        }
        return { way, totalM: leastM + way.priceM, previous };
      });
    }
    let choice = layer[0].previous!;
    for (let i = order.length - 1; i > 0; i--, choice = choice.previous!) {
      this.totalM += choice.way.priceM - order[i].chosen.priceM;
      order[i].chosen = choice.way;
    }
    for (const stop of order) this.join(stop, stop.after);
  }
}
