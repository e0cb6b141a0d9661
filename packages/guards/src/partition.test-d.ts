import { instanceOf, isDefined, isString, partition, shape, withDefined, withTag } from '@exactkit/guards';
import { expectTypeOf } from 'expect-type';

interface Done {
  ok: true;
  value: number;
}
interface Failed {
  ok: false;
  reason?: string;
}
declare const outcomes: readonly (Done | Failed)[];
declare const mixed: Set<Date | string | undefined>;
declare const loose: any[];

expectTypeOf(partition(outcomes, withTag('ok', true))).toEqualTypeOf<[Done[], Failed[]]>();
expectTypeOf(partition(mixed, isString)).toEqualTypeOf<[string[], (Date | undefined)[]]>();
expectTypeOf(partition(mixed, isDefined)).toEqualTypeOf<[(Date | string)[], undefined[]]>();
expectTypeOf(partition(outcomes, (each, index): each is Done => each.ok && index >= 0)).toEqualTypeOf<
  [Done[], Failed[]]
>();
expectTypeOf(partition(loose, isString)).toEqualTypeOf<[string[], unknown[]]>();
expectTypeOf(partition(outcomes, (_each, index) => index % 2)).toEqualTypeOf<
  [(Done | Failed)[], (Done | Failed)[]]
>();

// A member that may pass or fail is in both lists.
expectTypeOf(partition(mixed, instanceOf(Date))).toEqualTypeOf<[Date[], (Date | string | undefined)[]]>();
const [explained, others] = partition(outcomes, withDefined('reason'));
expectTypeOf(explained).toExtend<{ ok: false; reason: string }[]>();
expectTypeOf(others).toEqualTypeOf<(Done | Failed)[]>();
expectTypeOf(partition(outcomes, shape({ reason: isString }))[1]).toEqualTypeOf<(Done | Failed)[]>();

// @ts-expect-error no such tag
partition(outcomes, withTag('ok', 'yes'));
// @ts-expect-error the test cannot take every item
partition(mixed, (text: string) => text.length);
