import { ref, type Ref } from 'vue';
import {
  claimOwnDrafts,
  lastShown,
  rememberShown,
  storedDrafts,
  storeDraft,
  withDraft,
  type Draft,
} from './drafts.js';
import { setAddress, sharedCode } from './share.js';

/** The examples. The first line of each is a comment that names it. */
export const examples: Draft[] = Object.values(
  import.meta.glob<string>('./examples/*.ts', { query: '?raw', import: 'default', eager: true }),
).map((code) => ({ id: code.slice('// '.length, code.indexOf('\n')), code }));

/** Which code the editor shows, and the edits that can be gone back to. */
export interface Workspace {
  shown: Ref<Draft>;
  drafts: Ref<Draft[]>;
  /** The edits that the code now shown took the place of. */
  replaced: Ref<Draft | undefined>;
  /** Shows other code. An empty id stands for the code of a link. */
  open: (next: Draft) => void;
  /** Keeps an edit, and says whether the browser stored it. */
  edit: (code: string) => boolean;
}

const isEdited = ({ id }: Draft): boolean => id.startsWith('draft-');

// Another tab may be showing the same draft, so this one writes only to drafts that it began.
const begun = claimOwnDrafts();

export function createWorkspace(): Workspace {
  const drafts = ref(storedDrafts());
  const shown = ref(lastShown() ?? drafts.value.at(0) ?? examples[0]);
  const replaced = ref<Draft>();

  return {
    shown,
    drafts,
    replaced,
    open(next) {
      if (isEdited(shown.value)) replaced.value = shown.value;
      if (replaced.value?.id === next.id) replaced.value = undefined;
      if (next.id !== '') setAddress();
      rememberShown((shown.value = next));
    },
    edit(code) {
      const isOwn = begun.has(shown.value.id);
      shown.value = { id: isOwn ? shown.value.id : `draft-${Date.now()}`, code };
      begun.add(shown.value.id);
      drafts.value = withDraft(drafts.value, shown.value);
      if (sharedCode() !== null) setAddress();
      rememberShown(shown.value);
      return storeDraft(shown.value);
    },
  };
}
