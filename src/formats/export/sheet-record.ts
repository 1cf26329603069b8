/** The job sheet's tank mix and spray record. */
import { tankMix } from '../../model/mix';
import { RECORD_CAUTION, RECORD_TEXTS, SOURCE_WORDS } from '../../model/record';
import { mixNotes, mixTable, productAmount, productName } from '../mix-table';
import { escaped } from '../text';
import { formatsIn } from '../units';
import { mixOf } from './mix';
import type { Source } from './model';
import type { AgrasFigures } from './prescription/agras-figures';
import { entriesOf, figuresOfAgras } from './record';

const table = (kind: string, rows: string[][]): string =>
  `<table class="${kind}">${rows.map((cells) => `<tr>${cells.map((cell) => `<td>${escaped(cell)}</td>`).join('')}</tr>`).join('')}</table>`;

/** The mix and the record, in HTML. What is not known is left blank, to be written in. */
export function sheetSections(source: Source, agras?: AgrasFigures): string {
  const units = source.options.units ?? 'metric';
  const { quantity, areaText } = formatsIn(() => units);
  const loads = agras?.loadsL.map((litres, i) => ({ number: i + 1, litres }));
  const mix = loads ? tankMix({ ...source, sorties: loads }) : mixOf(source);
  const entries = entriesOf(source, agras && figuresOfAgras(agras));
  const text = (key: keyof typeof RECORD_TEXTS): string[] => [RECORD_TEXTS[key], entries[key] ?? ''];
  const products = entries.used.map(({ product, amount }, i) => [
    [productName(product, i), product.registration].filter(Boolean).join(', '),
    `${product.rate} ${product.unit}; ${productAmount(amount, product, units)} in all`,
  ]);
  const rows = [
    text('date'),
    [
      'Time',
      entries.start && entries.end
        ? `${entries.start.slice(11, 16)} to ${entries.end.slice(11, 16)}, UTC${entries.end.slice(16)}`
        : '',
    ],
    text('customer'),
    ['Field', source.job.name ?? ''],
    [RECORD_TEXTS.place, [entries.place, `${entries.lat}, ${entries.lon}`].filter(Boolean).join('; ')],
    ...(['crop', 'stage', 'target'] as const).map(text),
    ...(products.length > 0 ? products : [['Product and dose', '']]),
    ['Area treated', areaText(entries.areaM2)],
    ['Spray used', quantity(entries.litres, 'L', 2)],
    ...(['pilot', 'certificate', 'weather', 'notes'] as const).map(text),
    ['Signature', ''],
  ];
  const paragraph = (sentences: string[]): string => `<p>${escaped(sentences.join(' '))}</p>`;
  return [
    `<h2>Tank mix</h2>${table('mix', mixTable(mix, units))}${paragraph(mixNotes(mix, units))}`,
    `<h2>Spray record</h2>${table('record', rows)}`,
    paragraph([`The area and amounts are from ${SOURCE_WORDS[entries.source]}.`, RECORD_CAUTION]),
  ].join('\n');
}
