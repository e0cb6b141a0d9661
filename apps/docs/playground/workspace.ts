import { ref, type Ref } from 'vue';
import {
  claimOwnDrafts,
  lastShown,
  rememberShown,
  storedDrafts,
  storeDrafts,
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
  /** The code of the shown draft, as this page last opened or stored it. */
  let seen = shown.value.code;

  return {
    shown,
    drafts,
    replaced,
    open(next) {
      if (isEdited(shown.value)) replaced.value = shown.value;
      if (replaced.value?.id === next.id) replaced.value = undefined;
      if (next.id !== '') setAddress();
      seen = next.code;
      rememberShown((shown.value = next));
    },
    edit(code) {
      const stored = storedDrafts();
      // A page that Back has restored, for one, may show a draft that has since been changed. It never writes over that.
      const isChanged = stored.some(({ id, code }) => id === shown.value.id && code !== seen);
      const id = begun.has(shown.value.id) && !isChanged ? shown.value.id : `draft-${Date.now()}`;
      const others = stored.filter((draft) => draft.id !== id);
      // Code that is there already, as after an undo, takes no place of its own.
      const same = [...examples, ...others].find((each) => each.code === code);
      shown.value = same ?? { id, code };
      drafts.value = same ? others : withDraft(others, shown.value);
      // What is shown in its place belongs to no page any more, so the next edit leaves it as it is.
      if (same) begun.delete(same.id);
      else begun.add(id);
      if (sharedCode() !== null) setAddress();
      rememberShown(shown.value);
      const isStored = storeDrafts(drafts.value);
      if (isStored) seen = code;
      return isStored;
    },
  };
}
