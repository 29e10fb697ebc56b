// `pegsmith/client` has only types.
