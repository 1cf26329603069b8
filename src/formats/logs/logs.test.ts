import { describe, expect, test } from 'vitest';
import { readLog } from '.';
import { BOOT_MS, dataflashOf, momentsAlong, telemetryOf, ulogOf } from '../../bench/log-files';
import { planeAt } from '../../geometry/plane';
import { checksumOf } from './telemetry';

const plane = planeAt([8.5, 47.4]);
const east = (fromM, toM, spray) => ({
  spray,
  points: [fromM, toM].map((x) => plane.toDegrees({ x, y: 0 })),
});
/** At 2 m/s from second 60, so the pump runs from 65 s to 75 s. */
const legs = [east(0, 10.1, false), east(10.1, 30.1, true), east(30.1, 40, false)];
const moments = momentsAlong(legs);
const read = (bytes, name = 'flight', onProgress = undefined) => readLog(new File([bytes], name), onProgress);
const near = (...timesS) => timesS.map((timeS) => expect.closeTo(timeS, 1));
const named = ({ outputs }) => outputs.filter(({ namedBy }) => namedBy);

test('the checksum is the one that MAVLink names', () => {
  // The published check value of CRC-16/MCRF4XX, for "123456789".
  expect(checksumOf(Buffer.from('12345678'), '9'.charCodeAt(0))).toBe(0x6f91);
});

test.each([
  ['bin', dataflashOf, {}, 'servo', 9, true],
  ['bin', dataflashOf, { wiring: 'servo', output: 11 }, 'servo', 11, false],
  ['bin', dataflashOf, { wiring: 'relay', output: 2 }, 'relay', 2, false],
  ['tlog', telemetryOf, {}, 'servo', 9, true],
  ['tlog', telemetryOf, { wiring: 'servo', output: 7, version: 1 }, 'servo', 7, false],
  ['tlog', telemetryOf, { wiring: 'relay', output: 2 }, 'relay', 2, false],
  ['ulg', ulogOf, {}, 'actuator', 1, false],
])(
  'a %s log, whatever its name, gives the track, the clock and the pump: %$',
  async (format, write, options, kind, number, followsSpeed) => {
    const log = await read(write(moments, options));
    expect(log.format).toBe(format);
    expect(log.warnings.map(({ code }) => code)).toEqual(format === 'ulg' ? ['log-untested'] : []);
    expect(log.flights).toMatchObject([{ isWhole: true, bootMs: expect.closeTo(BOOT_MS, -1) }]);
    expect(plane.toMetres(log.flights[0].positions[100]).x).toBeCloseTo(20, 1);
    expect(named(log.flights[0])).toMatchObject([
      { kind, number, followsSpeed, switchesS: near(65.05, 75.05) },
    ]);
  },
);

describe.each([
  ['bin', dataflashOf],
  ['tlog', telemetryOf],
  ['ulg', ulogOf],
])('a %s log', (format, write) => {
  test('of many pieces reads as a small one does, with progress', async () => {
    const shares = [];
    const large = await read(write(moments, { filler: 500 }), 'flight', (share) => shares.push(share));
    expect(large).toEqual(await read(write(moments)));
    expect(shares.length).toBeGreaterThan(3);
    expect(shares).toEqual([...shares.slice(0, -1).sort(), 1]);
  });

  test('that is cut off gives what it holds', async () => {
    const bytes = write(moments, { filler: 50 });
    const { flights, warnings } = await read(bytes.subarray(0, bytes.length / 2 + 7));
    expect(flights).toMatchObject([{ isWhole: false }]);
    expect(flights[0].timesS.at(-1)).toBeCloseTo(70, 0);
    expect(warnings.map(({ code }) => code)).not.toContain('log-damaged');
  });

  test('is read on past damage, which is reported', async () => {
    const bytes = write(moments);
    const { flights, warnings } = await read(bytes.fill(0x41, bytes.length >> 1, (bytes.length >> 1) + 300));
    expect(flights[0].timesS.length).toBeGreaterThan(moments.length - 6);
    expect(named(flights[0])[0].switchesS).toEqual(near(65.05, 75.05));
    expect(warnings[0].code).toBe('log-damaged');
  });

  test('that is empty is refused by name', () =>
    expect(read('', `a.${format}`)).rejects.toThrow(`a.${format} holds no positions`));
});

test('a damaged time costs one position, not the rest of the flight', async () => {
  const { flights } = await read(dataflashOf(moments.with(50, { ...moments[50], timeS: 9e5 })));
  expect(flights[0].timesS).toHaveLength(moments.length - 1);
});

test('a telemetry log gives a flight for each battery and each drone', async () => {
  const parts = [{}, { bootMs: BOOT_MS + 600_000 }, { system: 2 }].map((options) =>
    telemetryOf(moments, options),
  );
  const { flights } = await read(Buffer.concat(parts));
  expect(flights.map(({ bootMs }) => Math.round((bootMs - BOOT_MS) / 1000))).toEqual([0, 600, 0]);
  for (const flight of flights) expect(named(flight)[0].switchesS).toEqual(near(65.05, 75.05));
});

test("the servos' clock may run over, as it does after 71 minutes", async () => {
  const { flights } = await read(telemetryOf(momentsAlong(legs, 2, 4285)));
  expect(named(flights[0])[0].switchesS).toEqual(near(4290.05, 4300.05));
});

test('refuses what is no log, and a log over the limit before reading it', async () => {
  await expect(read('FMT, 128, 89', 'a.log')).rejects.toThrow('a.log is not a flight log');
  await expect(readLog({ name: 'a.BIN', size: 5e9, slice: undefined })).rejects.toThrow(
    /over the 4 GB limit/,
  );
});
