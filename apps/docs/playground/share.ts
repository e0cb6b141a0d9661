// The code travels in the fragment of a link, which a browser never sends to a server.

export const fragmentFor = (code: string): string => `#${new URLSearchParams({ code }).toString()}`;

export const sharedCode = (): string | null => new URLSearchParams(location.hash.slice(1)).get('code');

/** Puts `code` in the address, or without it takes any code out, and adds nothing to the history. */
export function setAddress(code?: string): void {
  history.replaceState(history.state, '', location.pathname + (code === undefined ? '' : fragmentFor(code)));
}
