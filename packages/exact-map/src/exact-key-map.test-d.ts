import { expectTypeOf } from 'expect-type';
import { ExactKeyMap, type Entry, type Es, type ExtractExactKeyMapGenerics } from '@exactkit/exact-map';

type Login = Es<['user', string] | ['pin', number]>;
type Service = Es<['login', Login] | ['debug', boolean]>;

export const service = new ExactKeyMap<Service>([['login', [['user', 'app']]]]);
expectTypeOf(service.get('login')?.get('pin')).toEqualTypeOf<number | undefined>();
expectTypeOf(service.asMap().get('login')?.get('pin')).toEqualTypeOf<number | undefined>();
expectTypeOf(service.asMap().get('login')).not.toExtend<{ asMap: unknown } | undefined>();
export const native: Map<'login' | 'debug', unknown> = service.asMap();
export const copied = new ExactKeyMap<Service>(service);
service.set('login', new ExactKeyMap<Login>()).set('login', new ExactKeyMap([['pin', 1]]));
// @ts-expect-error `set` stores what it is given, so it takes a map
service.set('login', [['user', 'app']]);
// @ts-expect-error wrong value, in a nested list
export const wrong = new ExactKeyMap<Service>([['login', [['pin', 'text']]]]);

export const inferred = new ExactKeyMap([
  ['name', 'a'],
  [
    'nested',
    [
      ['n', 1],
      ['s', 'text'],
    ],
  ],
]);
expectTypeOf(inferred.get('name')).toEqualTypeOf<string | undefined>();
expectTypeOf(inferred.get('nested')?.get('n')).toEqualTypeOf<number | undefined>();

type Tree = readonly (['leaf', number] | ['branch', Tree])[];
expectTypeOf(new ExactKeyMap<Tree>().get('branch')?.get('branch')?.get('leaf')).toEqualTypeOf<
  number | undefined
>();

export class Session extends ExactKeyMap<Login> {
  pin(): number {
    if (!this.has('pin')) return 0;
    // @ts-expect-error would void the proof
    this.delete('pin');
    // eslint-disable-next-line @exactkit/no-stale-proof -- The compiler has refused the removal.
    return this.get('pin');
  }
  reset(): this {
    this.clear();
    return super.set('pin', 0);
  }
}
expectTypeOf(new Session().set('pin', 1)).toEqualTypeOf<Session>();
expectTypeOf<ExtractExactKeyMapGenerics<Session>>().toEqualTypeOf<Login>();

export class Named<Entries extends Es<Entry>> extends ExactKeyMap<Entries> {
  constructor(
    readonly name: string,
    entries?: Entries,
  ) {
    super(entries);
  }
}
expectTypeOf(new Named<Login>('a').get('pin')).toEqualTypeOf<number | undefined>();
