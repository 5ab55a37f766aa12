module.exports = window.angular;
