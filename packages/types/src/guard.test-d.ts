import { expectTypeOf } from 'expect-type';
import type { Guard } from '@exactkit/types';

expectTypeOf((value: unknown): value is string => typeof value === 'string').toExtend<Guard<string>>();
expectTypeOf((value: unknown): boolean => value === 1).not.toExtend<Guard<number>>();
