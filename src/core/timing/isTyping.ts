import { handledEvent } from './reactEvents.js';

const isEdit = (event?: Event): boolean => event?.type === 'input' || event?.type === 'change';

/**
 * Whether an edit of a form control is being handled. React resets a controlled input when the event
 * ends, so a new value must be committed before then, or the caret jumps. A shadow root hides `window.event`.
 */
export const isTyping = (): boolean => isEdit(window.event) || isEdit(handledEvent());
