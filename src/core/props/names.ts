/** `userName` gives `user-name`. */
export const dashed = (name: string): string => name.replace(/\B[A-Z]/g, '-$&').toLowerCase();

/** `user-name` gives `userName`. */
export const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** `pick` gives `onPick`. */
export const callbackName = (event: string): string => camelCase(`on-${event}`);
