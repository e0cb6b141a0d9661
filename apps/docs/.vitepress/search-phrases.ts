/** What people call a job when they do not know the function, by the page that should be found. */
export const searchPhrases: Partial<Record<string, string>> = {
  'api/guards/orThrow.md': 'TS18047 TS18048 TS2531 TS2532 non-null assertion, assert defined, invariant',
  'api/guards/ensure.md': 'type assertion, safe cast',
  'api/guards/isKeyOf.md': 'check if key exists in object',
  'api/guards/hasProp.md': 'check if property or key exists',
  'api/guards/isDefined.md': 'remove undefined from array',
  'api/guards/isPresent.md': 'remove null and undefined from array, compact',
  'api/guards/isMemberOf.md': 'check if value is in array or union',
  'api/guards/toError.md': 'get message of caught error in catch',
  'api/exact-map/getOrElse.md': 'map default value',
  'api/exhaustive/assertNever.md': 'exhaustive switch, unreachable',
  'api/record-from-array/keyBy.md': 'index array by id, array to object, dictionary',
  'api/record-from-array/keyToMap.md': 'index array by id, array to map',
};
