import { withBase } from 'vitepress';
import { h, type FunctionalComponent } from 'vue';
import { data } from './packages.data.js';

/** A package's version, from its manifest, and its install line. */
export const PackageFacts: FunctionalComponent<{ slug: string }> = ({ slug }) => {
  const facts = data.find((each) => each.slug === slug);
  if (!facts) throw new RangeError(`No package is called ${slug}`);
  const guide = (text: string) => h('a', { href: withBase('/guide/install.html') }, text);
  const more = facts.isPublished
    ? [guide('Other clients')]
    : ['Not on npm yet: ', guide('make this file from a clone')];
  return h('div', { class: 'package-facts' }, [
    h('code', facts.installLine),
    h('p', [
      h('a', { href: withBase(`/changelog/${slug}.html`) }, `Version ${facts.version}`),
      '. ',
      ...more,
      '.',
    ]),
  ]);
};
PackageFacts.props = ['slug'];
