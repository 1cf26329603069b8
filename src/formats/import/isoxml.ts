/** ISOXML task data: fields, what stands in them, and the prescriptions of their tasks. */
import { type Document, type Element } from '@xmldom/xmldom';
import { groupedBy } from '../../geometry/groups';
import { InputError } from '../../model/errors';
import { NO_SPRAY } from '../../model/job';
import { children, lineOf, loneHoles, pointOf, polygonsOf } from './isoxml-shapes';
import { prescriptionLayers } from './isoxml-task';
import { emptyFeature, numberOf, WGS84, type Beside, type Feature, type Layer, type Use } from './layer';
import { elementsIn, parseXml } from './xml';

type Kind = [name: string, use?: Use];

/** What each type of polygon, line and point is. Those with no use are listed as left out. */
// prettier-ignore
const KINDS: Record<string, Record<string, Kind | undefined>> = {
  PLN: {
    1: ['boundary', 'field'], 2: ['treatment zone'], 3: ['water', 'obstacle'], 4: ['building', 'obstacle'],
    5: ['road', NO_SPRAY], 6: ['obstacle', 'obstacle'], 7: ['flag'], 9: ['main field'], 10: ['headland'],
    11: ['buffer zone', NO_SPRAY], 12: ['windbreak', 'obstacle'],
  },
  LSG: {
    3: ['tramline'], 4: ['sampling route'], 5: ['guidance line'], 6: ['drain'], 7: ['fence', 'obstacle'],
    8: ['flag'], 9: ['obstacle', 'obstacle'],
  },
  PNT: { 1: ['flag'], 3: ['field access'], 4: ['storage'], 5: ['obstacle', 'obstacle'], 11: ['home base'] },
};

const MILLIMETRES = 1000;

function shapesIn(node: Element): Partial<Feature> {
  if (node.nodeName === 'PNT') return { points: [pointOf(node)] };
  if (node.nodeName === 'PLN') return { polygons: [...polygonsOf(node), ...loneHoles(node)] };
  const widthM = numberOf(node.getAttribute('C')) / MILLIMETRES;
  return { lines: [lineOf(node)], ...(widthM > 0 && { widthM }) };
}

function fieldLayers(fields: Element[], name: string): Layer[] {
  const named = (title: string | null, shapes: Partial<Feature>): Feature => ({
    ...emptyFeature({ name: title }),
    ...shapes,
  });
  const boundaries = fields.map((field) => children(field, 'PLN', '1'));
  const things = fields
    .flatMap((field) => Object.keys(KINDS).flatMap((tag) => children(field, tag)))
    .map((node) => {
      const [kind, use] = KINDS[node.nodeName][node.getAttribute('A') ?? ''] ?? ['other'];
      return { node, kind, use };
    });
  const usedAs = (use: Use): Feature[] =>
    things
      .filter((thing) => thing.use === use)
      .map(({ node, kind }) => named(node.getAttribute('B') || kind, shapesIn(node)));
  const holes = boundaries.flat().flatMap(loneHoles);
  const unused = groupedBy(
    things.filter(({ use }) => !use),
    ({ kind }) => kind,
  ).map(([kind, group]) => `${kind} (${group.length})`);
  return [
    {
      name,
      crs: WGS84,
      role: 'field',
      features: fields.map((field, i) =>
        named(field.getAttribute('C'), { polygons: boundaries[i].flatMap(polygonsOf) }),
      ),
      notes: unused.length > 0 ? [`These shapes of ${name} were left out: ${unused.join(', ')}.`] : [],
    },
    {
      name: `${name} / obstacles`,
      crs: WGS84,
      role: 'obstacle',
      features: [...usedAs('obstacle'), ...holes.map((polygon) => named(null, { polygons: [polygon] }))],
    },
    { name: `${name} / buffers and roads`, crs: WGS84, role: NO_SPRAY, features: usedAs(NO_SPRAY) },
  ];
}

export function taskLayers(document: Document, name: string, beside: Beside): Layer[] {
  const external = elementsIn(document, 'XFR').map((node) => `${node.getAttribute('A')}.XML`);
  const missing = (kind: string, what: string): string | undefined => {
    const part = external.find((one) => one.startsWith(kind) && !beside(`/${one}`));
    return part && `${name} keeps its ${what} in ${part}: add that file, or zip the whole TASKDATA folder.`;
  };
  const noFields = missing('PFD', 'fields');
  if (noFields) throw new InputError(noFields);
  const parts = external
    .filter((part) => /^(PFD|TSK)/.test(part))
    .flatMap((part) => beside(`/${part}`) ?? [])
    .map(parseXml);
  const all = (tag: string): Element[] => [document, ...parts].flatMap((part) => elementsIn(part, tag));
  const fault = missing('TSK', 'tasks');
  return [
    ...fieldLayers(all('PFD'), name),
    ...prescriptionLayers(all('TSK'), all('PFD'), name, beside),
    ...(fault ? [{ name: `${name} / tasks`, role: 'patch' as const, features: [], fault }] : []),
  ];
}
