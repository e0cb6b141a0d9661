import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { linter } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';
import { completion } from './completion.js';
import type { Language } from './language.js';

export interface Editor {
  /** Shows other code. It starts a new history, so that Undo cannot bring the old code into its place. */
  show: (code: string) => void;
  destroy: () => void;
}

/** An editor that underlines type errors, shows types on hover, completes names, and tells `onErrors` of each check. */
export function createEditor(
  parent: Element,
  doc: string,
  language: Language,
  onErrors: (errors: string[]) => void,
  onChange: (code: string) => void,
): Editor {
  const check = linter(
    async ({ state }) => {
      const errors = await language.ask('errors', state.doc.toString());
      if (!errors) return [];
      const clamp = (position: number): number => Math.min(position, state.doc.length);
      onErrors(errors.map(({ from, message }) => `Line ${state.doc.lineAt(clamp(from)).number}: ${message}`));
      return errors.map(({ from, to, message }) => ({
        from: clamp(from),
        to: clamp(to),
        message,
        severity: 'error',
      }));
    },
    { delay: 250 },
  );

  const hover = hoverTooltip(async ({ state }, position) => {
    const note = await language.ask('hover', state.doc.toString(), position);
    if (!note) return null;
    const dom = Object.assign(document.createElement('div'), {
      className: 'type-hover',
      textContent: note.message,
    });
    return { pos: note.from, end: note.to, create: () => ({ dom }) };
  });

  const label = EditorView.contentAttributes.of({ 'aria-label': 'TypeScript code', tabindex: '0' });
  const extensions = [
    // First, so that its keys come before those of the basic set-up.
    completion(language),
    basicSetup,
    javascript({ typescript: true }),
    syntaxHighlighting(classHighlighter),
    EditorView.lineWrapping,
    label,
    check,
    hover,
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) onChange(state.doc.toString());
    }),
  ];
  const view = new EditorView({ parent, doc, extensions });
  return {
    show(code) {
      view.setState(EditorState.create({ doc: code, extensions }));
    },
    destroy() {
      view.destroy();
    },
  };
}
