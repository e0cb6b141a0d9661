// Where two index signatures apply to a key, the one for `string` itself is passed over. A union has only the signatures
// that all of its members have.

type Both = Record<string, number | undefined> & { [key: string & {}]: number };
declare const both: Both, either: Both | Record<string, number>;

export const there: number = both.key;
export const plain: Record<string, number> = either;
// @ts-expect-error the union has only the signature for `string`
export const absent: number = either.key;
