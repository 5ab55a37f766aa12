/** What content projection or a form may supply in place of `[props]`. */
type Supplied = 'children' | 'value' | 'onChange' | 'onBlur' | 'disabled';

/** What `[props]` takes, for a component whose props are `P`. */
export type PropsInput<P> = Omit<P, Supplied> & Partial<Pick<P, Supplied & keyof P>>;
