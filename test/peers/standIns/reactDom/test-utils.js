// React 19 removed Simulate. A real click takes its place there.
exports.Simulate = require('react-dom/test-utils').Simulate ?? { click: (element) => element.click() };
