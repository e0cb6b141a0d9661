import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.resetModules();
});

test.each([
  ['exactkit', '/exactkit/'],
  ['/exactkit/', '/exactkit/'],
  ['', '/'],
])('the site takes its base path %j and its repository from the workflow', async (given, base) => {
  vi.stubEnv('DOCS_BASE', given);
  vi.stubEnv('DOCS_REPOSITORY', 'https://example.com/exactkit');
  vi.resetModules();
  const { default: config } = await import('./.vitepress/config.js');
  expect(config).toMatchObject({
    base,
    themeConfig: { socialLinks: [{ link: 'https://example.com/exactkit' }] },
  });
});
