import {
  acceptCompletion,
  autocompletion,
  insertCompletionText,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { Prec, type Extension } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import type { Language } from './language.js';

/** Whether the reader is typing a name, has just typed a dot, or is inside a string. After its closing quote, Enter ends the line. */
function wantsCompletion(context: CompletionContext): boolean {
  const { name, from, to } = syntaxTree(context.state).resolveInner(context.pos, -1);
  if (name === 'String') return context.pos < to || !/^(['"]).*\1$/.test(context.state.sliceDoc(from, to));
  return name !== 'Number' && context.matchBefore(/[\w$.]$/) !== null;
}

/** Completions from the compiler. Enter and Tab accept one, and it replaces the rest of the word too. */
export function completion(language: Language): Extension {
  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    if (!context.explicit && !wantsCompletion(context)) return null;
    const found = await language.ask('completions', context.state.doc.toString(), context.pos);
    if (!found) return null;
    const tail = found.to - context.pos;
    return {
      from: found.from,
      options: found.options.map((option) => ({
        ...option,
        apply(view, _option, from, to) {
          view.dispatch(insertCompletionText(view.state, option.label, from, to + tail));
        },
      })),
    };
  }
  return [
    autocompletion({ override: [complete] }),
    Prec.high(keymap.of([{ key: 'Tab', run: acceptCompletion }])),
  ];
}
