module.exports = require('ngreact-islands');
