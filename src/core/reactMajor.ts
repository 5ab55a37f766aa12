import React from 'react';

export const reactMajor = /* @__PURE__ */ parseInt(React.version);
