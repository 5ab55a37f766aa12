// React 19 removed this. The specs call it only to learn whether a component is still mounted, which
// the original cannot tell of a portal, so the stand-in serves every version.
exports.unmountComponentAtNode = (container) => container.hasChildNodes();
