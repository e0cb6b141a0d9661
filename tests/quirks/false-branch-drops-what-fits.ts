// The false branch of `value is Type` loses every member that fits `Type`. With a property that no value has, none fits.

declare function isSmall(size: string): size is 's';
declare function isEnabled(size: string): size is 's' & { readonly mark: never };

export const plain = (size: 's' | 'm'): 'm' => (isSmall(size) ? 'm' : size);
// @ts-expect-error both are left
export const marked = (size: 's' | 'm'): 'm' => (isEnabled(size) ? 'm' : size);
