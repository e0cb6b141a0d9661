import { instanceOf, shape } from '@exactkit/guards';

class Handler<Input> {
  constructor(readonly handle: (input: Input) => unknown) {}
}
const job: unknown = { handler: new Handler((text: string) => text.length) };

if (shape({ handler: instanceOf(Handler) })(job)) {
  job.handler.handle(7); // => undefined
}
