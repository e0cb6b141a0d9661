import { expectTypeOf } from 'expect-type';
import { hasProp, instanceOf } from '@exactkit/guards';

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

// Nothing is proved of type arguments, so a member keeps its own.
class Handler<Input> {
  handle = (input: Input): unknown => input;
}
declare const handler: Handler<string> | number;
declare const holder: { handler: typeof handler };
if (instanceOf(Handler)(handler)) expectTypeOf(handler.handle).parameter(0).toBeString();
if (hasProp(holder, 'handler', instanceOf(Handler)))
  expectTypeOf(holder.handler.handle).parameter(0).toBeString();
// A view may be on a shared buffer, whatever the constructor returns.
if (instanceOf(Uint8Array)(payload)) expectTypeOf(payload).toEqualTypeOf<(typeof Uint8Array)['prototype']>();
