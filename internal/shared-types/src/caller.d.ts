/** The public function that fails, under its name: `{ keyBy }`. A minifier renames the function, but not the key. */
export type Caller = Readonly<Record<string, object>>;
