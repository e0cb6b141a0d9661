// The code travels in the fragment of a link, which a browser never sends to a server.

export function linkTo(code: string): string {
  return `${location.origin}${location.pathname}#${new URLSearchParams({ code }).toString()}`;
}

export function sharedCode(): string | null {
  return new URLSearchParams(location.hash.slice(1)).get('code');
}
