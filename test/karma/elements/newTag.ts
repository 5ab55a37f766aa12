let lastTag = 0;

export const newTag = () => `x-spec-${++lastTag}`;
