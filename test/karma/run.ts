/** What karma.conf.js chose for this run. */
export const run = { ...RUN, react: parseInt(RUN.REACT), internals: RUN.INTERNALS === 'on' };
