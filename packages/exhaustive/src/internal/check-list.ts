import { checkOption, wrongKind } from '@exactkit/checks';

/** Checks the options of `caller`, and gives a function that returns its argument if that is an array. */
export function listChecker(caller: string, options: unknown): (list: unknown) => unknown {
  checkOption(caller, options, 'allowRepeats', [true, false]);
  return (list) => {
    if (!Array.isArray(list)) throw wrongKind(caller, 'an array', list);
    return list as unknown;
  };
}
