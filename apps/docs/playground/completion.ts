import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  currentCompletions,
  insertCompletionText,
  selectedCompletionIndex,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { Prec, type Extension } from '@codemirror/state';
import { keymap, type EditorView } from '@codemirror/view';
import type { Language } from './language.js';

/** Whether the reader is typing a name, has just typed a dot, or is inside a string. After its closing quote, Enter ends the line. */
function wantsCompletion(context: CompletionContext): boolean {
  const { name, from, to } = syntaxTree(context.state).resolveInner(context.pos, -1);
  if (name === 'String') return context.pos < to || !/^(['"]).*\1$/.test(context.state.sliceDoc(from, to));
  return name !== 'Number' && context.matchBefore(/[\w$.]$/) !== null;
}

/** Closes the list if the word is complete and the reader has picked nothing else, so that Enter goes on to add a line. */
function closeAfterWholeWord(view: EditorView): boolean {
  const { state } = view;
  const word = state.wordAt(state.selection.main.head);
  const typed = word && state.sliceDoc(word.from, word.to);
  if (selectedCompletionIndex(state) === 0 && currentCompletions(state).some(({ label }) => label === typed))
    closeCompletion(view);
  return false;
}

/** Completions from the compiler. Enter and Tab accept one. */
export function completion(language: Language): Extension {
  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    if (!context.explicit && !wantsCompletion(context)) return null;
    const found = await language.ask('completions', context.state.doc.toString(), context.pos);
    if (!found) return null;
    const tail = found.to - context.pos;
    const isInString = syntaxTree(context.state).resolveInner(context.pos, -1).name === 'String';
    return {
      from: found.from,
      options: found.options.map((option) => ({
        ...option,
        apply(view, _option, from, to) {
          // It replaces the rest of a string. A name after the cursor stays, since the reader may be wrapping it in a call.
          const isWhole = isInString || view.state.sliceDoc(from, to + tail) === option.label;
          view.dispatch(insertCompletionText(view.state, option.label, from, isWhole ? to + tail : to));
        },
      })),
    };
  }
  return [
    Prec.highest(keymap.of([{ key: 'Enter', run: closeAfterWholeWord }])),
    autocompletion({ override: [complete] }),
    Prec.high(keymap.of([{ key: 'Tab', run: acceptCompletion }])),
  ];
}
