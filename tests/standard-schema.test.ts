import { isNumber, isString, shape, toSchema } from '@exactkit/guards';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { initTRPC } from '@trpc/server';
import { expect, expectTypeOf, test } from 'vitest';

const line = toSchema(shape({ sku: isString, qty: isNumber }));

test('a schema has the types of the standard', async () => {
  const standard: StandardSchemaV1<{ sku: string; qty: number }> = line;
  expectTypeOf<StandardSchemaV1.InferOutput<typeof line>>().toEqualTypeOf<{ sku: string; qty: number }>();
  expect((await standard['~standard'].validate({ sku: 'a' })).issues?.[0].path).toEqual(['qty']);
});

test('tRPC checks an input with it, and infers its type', async () => {
  const trpc = initTRPC.create();
  const router = trpc.router({ price: trpc.procedure.input(line).query(({ input }) => input.qty * 3) });
  const caller = trpc.createCallerFactory(router)({});

  expect(await caller.price({ sku: 'a', qty: 2 })).toBe(6);
  // @ts-expect-error the client's type comes from the guard too
  await expect(caller.price({ sku: 'a', qty: '2' })).rejects.toMatchObject({
    code: 'BAD_REQUEST',
    message: 'value.qty is a string, expected a number',
  });
});
