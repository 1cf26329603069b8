import { COLOURS, INK, METHOD_LOOK } from '../../picture/looks';

const PATCHES = [
  'M96 132c14-30 58-44 92-30s48 50 28 76-44 20-74 24-60-40-46-70z',
  'M330 84c20-14 54-6 62 16s-4 46-30 48-52-48-32-64z',
  'M318 262c24-26 74-30 100-4s14 66-14 82-48-6-72-14-36-40-14-64z',
  'M172 292c10-10 30-8 34 6s-6 24-20 22-22-20-14-28z',
];
const SPRAYING = [
  'M106 186h96M96 166h122M96 146h126M104 126h110M130 108h62',
  'M328 90h54M326 110h66M340 130h48',
  'M338 254h72M312 274h114M308 294h120M318 314h102M360 332h48',
  'M204 304h-36',
];
const DRY = [
  'M72 356 106 186M202 186l16-20M96 166v-20M222 146l-8-20M104 126l26-18M192 108l136-18',
  'M382 90l10 20M326 110l14 20M388 130l22 124M338 254l-26 20M426 274l2 20M308 294l10 20M420 314l-12 18',
  'M360 332 204 304M168 304 72 356',
];

/** An illustration, and no plan. */
export const StartPicture = () => (
  <svg viewBox="0 0 500 420" aria-hidden fill="none" strokeLinecap="round" strokeLinejoin="round">
    <path d="M50 70 290 34l170 22 12 310-190 26-226-20z" fill={COLOURS.field} stroke={COLOURS.fieldEdge} />
    <path d={PATCHES.join('')} fill={COLOURS.patch} stroke={COLOURS.patchEdge} strokeWidth={0.7} />
    <path
      d="M262 196c10-12 32-10 38 4s-2 30-20 30-28-22-18-34z"
      fill={COLOURS.obstacle}
      stroke={COLOURS.obstacleEdge}
      strokeWidth={0.7}
    />
    <g stroke={METHOD_LOOK.joint.colour}>
      <path d={SPRAYING.join('')} strokeWidth={2.2} />
      <path d={DRY.join('')} strokeWidth={1.1} strokeDasharray="4 4" />
    </g>
    <circle cx={72} cy={356} r={11} fill={INK} stroke="#fff" strokeWidth={2} />
    <path d="M69 352v8m6-8v8m-6-4h6" stroke="#fff" strokeWidth={1.6} />
  </svg>
);
