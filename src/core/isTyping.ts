/**
 * Whether an edit of a form control is being handled. React resets a controlled input when the event
 * ends, so a new value must be committed before then, or the caret jumps.
 */
export const isTyping = (): boolean => /^(input|change)$/.test(window.event?.type ?? '');
