import type { Hinted } from './generics.js';

/** `Result`, with `Value` guided by the type that it is assigned to: `() => true` stays `true` for a `Record<string, true>`. */
export type Expecting<Result, Value, Call> = Hinted<Result, Record<PropertyKey, Value>, Call>;
