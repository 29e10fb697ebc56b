/**
 * What `require` would have given for an imported module. Hosts wrap a CommonJS module in a namespace whose default
 * export holds all the others. An ES module with only a default export looks the same, so the namespace is kept if the
 * grammar goes on to read `default` and the wrapped value has none.
 */
function peg$required(namespace: peg$Value, readsDefault?: boolean): peg$Value {
  // webpack gives `module.exports` itself.
  if (Object(namespace) !== namespace) return namespace;
  const main = namespace.default;
  const isCopied = (name: string): boolean =>
    /^(default|__esModule|module\.exports)$/.test(name) || Object.is(namespace[name], main?.[name]);
  const isWrapped = "default" in namespace && Object.keys(namespace).every(isCopied);
  return isWrapped && (!readsDefault || "default" in Object(main)) ? main : namespace;
}
