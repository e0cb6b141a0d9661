// Inference from an overloaded function reads its last overload, and a call takes the first that fits.

declare function read(): 'called';
declare function read(unused: never): 'inferred';

export const called: 'called' = read();
export const inferred: ReturnType<typeof read> = 'inferred';
