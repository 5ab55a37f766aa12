exports.main = require('ngreact-islands');
exports.toElement = require('ngreact-islands/element').toElement;
