// `pegsmith/client` has only types.
module.exports = {};
