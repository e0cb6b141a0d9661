import { defineComponent, h, onMounted, onUnmounted, ref, watch, type VNode } from 'vue';
import type { Draft } from './drafts.js';
import { createEditor, type Editor } from './editor.js';
import { Language } from './language.js';
import { createRunner } from './runner.js';
import { setAddress, sharedCode } from './share.js';
import { titlesAmong } from './titles.js';
import { createWorkspace, examples } from './workspace.js';
import './playground.css';

const NOT_STORED =
  'Your edit is not saved: this browser’s storage is full or turned off. Share gives you a link that keeps your code.';

export default defineComponent(() => {
  const [host, results] = [ref<Element>(), ref<Element>()];
  const typeErrors = ref<string[]>();
  const status = ref('');
  const language = new Language();
  const runner = createRunner(language, status);
  const { shown, drafts, replaced, open, edit } = createWorkspace();
  let editor: Editor | undefined;

  void language.failed.then(() => (typeErrors.value = [Language.failure]));

  function load(next: Draft, because = ''): void {
    runner.clear(because);
    open(next);
    editor?.show(next.code);
  }

  function loadShared(): void {
    const code = sharedCode()?.replace(/\r\n?/g, '\n');
    if (code !== undefined && code !== shown.value.code)
      load({ id: '', code }, 'This code came from a link. Read it before you run it.');
  }

  function onChange(code: string): void {
    if (code === shown.value.code) return;
    if (!edit(code)) status.value = NOT_STORED;
    else if (status.value === NOT_STORED) status.value = '';
  }

  async function share(): Promise<void> {
    setAddress(shown.value.code);
    try {
      await navigator.clipboard.writeText(location.href);
      status.value = 'The link is copied.';
    } catch {
      status.value = 'The link is in the address bar.';
    }
  }

  // On a phone, the result lies below the editor.
  watch(
    () => [runner.isRunning.value, runner.errors.value.length > 0],
    (signs) => {
      if (signs.includes(true) || runner.output.value.length > 0)
        results.value?.scrollIntoView({ block: 'nearest' });
    },
    { flush: 'post' },
  );

  onMounted(() => {
    if (host.value)
      editor = createEditor(
        host.value,
        shown.value.code,
        language,
        (found) => (typeErrors.value = found),
        onChange,
      );
    loadShared();
    addEventListener('hashchange', loadShared);
  });

  onUnmounted(() => {
    removeEventListener('hashchange', loadShared);
    runner.stop('');
    language.close();
    editor?.destroy();
  });

  const button = (text: string, onClick: () => unknown, attributes = {}): VNode =>
    h('button', { ...attributes, onClick }, text);

  function picker(): VNode {
    const group = (label: string, choices: Draft[], title: (choice: Draft) => string): VNode =>
      h(
        'optgroup',
        { label, hidden: choices.length === 0 },
        choices.map((choice) => h('option', { key: choice.id, value: choice.id }, title(choice))),
      );
    const onChange = ({ target }: Event): void => {
      const picked = [...examples, ...drafts.value].find(
        ({ id }) => target instanceof HTMLSelectElement && id === target.value,
      );
      if (picked) load(picked);
    };
    return h('select', { 'aria-label': 'Example', value: shown.value.id, onChange }, [
      h('option', { value: '', hidden: true }, 'Code from a link'),
      group('Examples', examples, ({ id }) => id),
      group('Your edits', drafts.value, titlesAmong(drafts.value, examples)),
    ]);
  }

  function tools(): VNode {
    const earlier = replaced.value;
    const stop = (): void => {
      if (runner.isRunning.value) runner.stop('Stopped.');
    };
    return h('div', { class: 'tools' }, [
      picker(),
      button('Run', () => runner.run(shown.value.code), { class: 'primary' }),
      // A button that is disabled outright would lose the focus.
      button('Stop', stop, { 'aria-disabled': !runner.isRunning.value }),
      button('Share', share),
      earlier &&
        button('Back to my edits', () => {
          load(earlier);
        }),
      h('span', { role: 'status' }, status.value),
    ]);
  }

  const lines = (texts: string[], attributes = {}): VNode =>
    h('pre', { 'aria-live': 'polite', tabindex: 0, ...attributes }, texts.join('\n'));

  return () =>
    h('div', { class: 'playground' }, [
      tools(),
      h('div', { class: 'editor', ref: host }),
      h('div', { class: 'panels' }, [
        h('section', { 'aria-label': 'Output', ref: results }, [
          h('h2', 'Output'),
          runner.errors.value.length > 0 &&
            h('div', { class: 'thrown', role: 'alert', tabindex: 0 }, runner.errors.value.join('\n')),
          runner.cut.value && h('p', { class: 'cut' }, runner.cut.value),
          lines(runner.output.value),
        ]),
        h('section', { 'aria-label': 'Type errors' }, [
          h('h2', 'Type errors'),
          typeErrors.value?.length
            ? lines(typeErrors.value, { class: 'bad' })
            : lines([typeErrors.value ? 'None.' : 'Loading the compiler…']),
        ]),
      ]),
    ]);
});
