import type { EditorView } from 'codemirror';
import { defineComponent, h, onMounted, onUnmounted, ref, type VNode } from 'vue';
import { createEditor } from './editor.js';
import { Language } from './language.js';
import { linkTo, sharedCode } from './share.js';
import './playground.css';

const examples = new Map(
  Object.entries(
    import.meta.glob<string>('./examples/*.ts', { query: '?raw', import: 'default', eager: true }),
  ).map(
    // An example's first line is a comment that names it.
    ([, code]) => [code.slice('// '.length, code.indexOf('\n')), code],
  ),
);

export default defineComponent(() => {
  const host = ref<Element>();
  const errors = ref<string[]>();
  const output = ref<string[]>([]);
  const status = ref('');
  const chosen = ref('');
  const isRunning = ref(false);
  const language = new Language(
    () => (errors.value = ['The compiler failed. Reload the page to start it again.']),
  );
  let editor: EditorView | undefined;
  let runner: Worker | undefined;

  const code = (): string => editor?.state.doc.toString() ?? '';

  function stop(because: string): void {
    runner?.terminate();
    isRunning.value = false;
    status.value = because;
  }

  async function run(): Promise<void> {
    stop('Running…');
    output.value = [];
    isRunning.value = true;
    const worker = (runner = new Worker(new URL('./run.worker.ts', import.meta.url), { type: 'module' }));
    worker.onmessage = ({ data }: MessageEvent<unknown>) => {
      if (typeof data === 'string') output.value.push(data);
      else stop('Finished.');
    };
    worker.onerror = () => {
      stop('The code could not be run.');
    };
    worker.postMessage(await language.ask('javascript', code()));
  }

  function load(name: string, text: string, because = ''): void {
    stop(because);
    chosen.value = name;
    output.value = [];
    editor?.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: text } });
  }

  function loadShared(): void {
    const shared = sharedCode();
    if (shared !== null) load('', shared, 'This code came from a link. Read it before you run it.');
  }

  async function share(): Promise<void> {
    history.replaceState(history.state, '', linkTo(code()));
    try {
      await navigator.clipboard.writeText(location.href);
      status.value = 'The link is copied.';
    } catch {
      status.value = 'The link is in the address bar.';
    }
  }

  onMounted(() => {
    if (host.value) editor = createEditor(host.value, '', language, (found) => (errors.value = found));
    const [first] = examples;
    load(...first);
    loadShared();
    addEventListener('hashchange', loadShared);
  });

  onUnmounted(() => {
    removeEventListener('hashchange', loadShared);
    stop('');
    language.close();
    editor?.destroy();
  });

  const picker = (): VNode =>
    h(
      'select',
      {
        'aria-label': 'Example',
        value: chosen.value,
        onChange({ target }: Event) {
          if (target instanceof HTMLSelectElement) load(target.value, examples.get(target.value) ?? '');
        },
      },
      [
        h('option', { value: '', hidden: true }, 'Shared code'),
        ...Array.from(examples.keys(), (name) => h('option', { value: name }, name)),
      ],
    );

  const panel = (title: string, lines: string[], isBad = false): VNode =>
    h('section', { 'aria-label': title }, [
      h('h2', title),
      h('pre', { class: { bad: isBad }, 'aria-live': 'polite', tabindex: 0 }, lines.join('\n')),
    ]);

  return () =>
    h('div', { class: 'playground' }, [
      h('div', { class: 'tools' }, [
        picker(),
        h('button', { class: 'primary', onClick: run }, 'Run'),
        h(
          'button',
          {
            // A button that is disabled outright would lose the focus.
            'aria-disabled': !isRunning.value,
            onClick: () => {
              if (isRunning.value) stop('Stopped.');
            },
          },
          'Stop',
        ),
        h('button', { onClick: share }, 'Share'),
        h('span', { role: 'status' }, status.value),
      ]),
      h('div', { class: 'editor', ref: host }),
      h('div', { class: 'panels' }, [
        errors.value?.length
          ? panel('Type errors', errors.value, true)
          : panel('Type errors', [errors.value ? 'None.' : 'Loading the compiler…']),
        panel('Output', output.value),
      ]),
    ]);
});
