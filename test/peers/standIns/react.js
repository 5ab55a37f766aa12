// React 16 removed createClass and PropTypes, which live on in these packages.
module.exports = { ...require('react'), createClass: require('create-react-class'), PropTypes: require('prop-types') };
