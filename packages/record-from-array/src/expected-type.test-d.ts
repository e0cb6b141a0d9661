import {
  fromEntries,
  fromKeys,
  groupToMap,
  keyBy,
  keyToMap,
  mapValues,
  reduceBy,
  toRecord,
  type Lookup,
} from '@exactkit/record-from-array';
import { expectTypeOf } from 'expect-type';

// The type that a result is assigned to guides its values. The first of each list is the built-in.

declare const seats: { code: string; row: number }[];
declare const codes: string[];
declare const sides: ('left' | 'right')[];

export const ticked: Record<string, true>[] = [
  Object.fromEntries(seats.map((seat) => [seat.code, true])),
  fromEntries(seats.map((seat) => [seat.code, true])),
  toRecord(seats, 'code', () => true),
  toRecord(
    seats,
    (seat) => seat.code,
    (seat) => seat.row > 0 || true,
  ),
  fromKeys(codes, () => true),
  reduceBy(
    seats,
    'code',
    () => true,
    () => true,
  ),
  mapValues(keyBy(seats, 'code'), () => true),
];

type Booking = {
  state: 'free' | 'taken';
  at: [number, number];
  tags: string[];
  label?: (row: number) => string;
};
export const bookings: Record<string, Booking>[] = [
  Object.fromEntries(seats.map((seat) => [seat.code, { state: 'free', at: [seat.row, 0], tags: [] }])),
  fromEntries(seats.map((seat) => [seat.code, { state: 'free', at: [seat.row, 0], tags: [] }])),
  toRecord(seats, 'code', (seat) => ({
    state: 'free',
    at: [seat.row, 0],
    tags: [],
    label: (row) => row.toFixed(),
  })),
  fromKeys(codes, () => ({ state: 'free', at: [0, 0], tags: [] })),
  mapValues(keyBy(seats, 'code'), (seat) => ({ state: 'free', at: [seat.row, 0], tags: [] })),
];

export const sets: Partial<Record<'left' | 'right', Set<string>>>[] = [
  fromKeys(sides, () => new Set()),
  toRecord(
    sides,
    (side) => side,
    () => new Set(),
  ),
  fromEntries(sides.map((side) => [side, new Set()])),
  reduceBy(
    sides,
    (side) => side,
    (seen, side) => seen.add(side),
    () => new Set(),
  ),
];
export const maps: Map<[string, number], unknown>[] = [
  new Map(seats.map((seat) => [[seat.code, seat.row], seat])),
  keyToMap(seats, (seat) => [seat.code, seat.row]),
  groupToMap(seats, (seat) => [seat.code, seat.row]),
];

// It only guides: a wrong value is still wrong, and with nothing expected a value widens.
// @ts-expect-error false is not true
export const wrong: Record<string, true> = toRecord(seats, 'code', () => false);
// @ts-expect-error a side may be absent
export const total: Record<'left' | 'right', true> = fromKeys(sides, () => true);
const widened = toRecord(seats, 'code', () => 0);
expectTypeOf(widened).toEqualTypeOf<Lookup<string, number>>();
