// The marks in a server's HTML by which the browser tells Angular's content from React's.

/** On a `<react-component>` that has React's HTML. The value is its number in the page. */
export const ISLAND_MARK = 'data-react-html';
/** On each `<react-content>` of an island, with the same number. */
export const OWNER_MARK = 'data-island';
/** On a `<react-content>`: the prop that it stands for. */
export const PROP_MARK = 'data-prop';

/** The text of the comment that keeps the place of an element with a `slot`. Encoded, no name can end a comment. */
export const placeMark = (prop: string): string => `slot ${prop.replace(/\W/g, (char) => `%${char.charCodeAt(0)};`)}`;
