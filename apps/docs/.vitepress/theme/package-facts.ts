import { withBase } from 'vitepress';
import { h, type FunctionalComponent } from 'vue';
import { data } from './packages.data.js';

/** A package's version, from its manifest, and its install line. */
export const PackageFacts: FunctionalComponent<{ slug: string }> = ({ slug }) => {
  const facts = data.find((each) => each.slug === slug);
  if (!facts) throw new RangeError(`No package is called ${slug}`);
  return h('div', { class: 'package-facts' }, [
    h('code', `npm install --save-exact ${facts.name}@${facts.version}`),
    h('p', [
      `Version ${facts.version}. Not on npm yet: `,
      h('a', { href: withBase('/guide/install.html') }, 'install it from git'),
      '.',
    ]),
  ]);
};
PackageFacts.props = ['slug'];
