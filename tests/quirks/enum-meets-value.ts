// An enum member is equal to its value at run time, and yet the intersection of the two is `never` on most compilers.
// From 7.1 it is the member. The types allow for both, and for nothing else.

enum Word {
  Yes = 'yes',
  No = 'no',
}

export const atMostTheMember = (word: Word.Yes & 'yes'): Word.Yes => word;
// @ts-expect-error the value alone is not in the intersection
export const value: Word.Yes & 'yes' = 'yes';
