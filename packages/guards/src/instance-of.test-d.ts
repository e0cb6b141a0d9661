import { expectTypeOf } from 'expect-type';
import { instanceOf } from '@exactkit/guards';

abstract class Base {
  id = 1;
}
class Hidden {
  private constructor(readonly id: string) {}
}
declare const payload: unknown;
declare const error: Error;

if (instanceOf(Base)(payload)) expectTypeOf(payload).toEqualTypeOf<Base>();
if (instanceOf(Hidden)(payload)) expectTypeOf(payload).toEqualTypeOf<Hidden>();
if (instanceOf(Map)(payload)) expectTypeOf(payload).toEqualTypeOf<Map<unknown, unknown>>();
if (!instanceOf(TypeError)(error)) expectTypeOf(error).toEqualTypeOf<Error>();
// @ts-expect-error that is no class
instanceOf({ name: 'Date', prototype: {} });
