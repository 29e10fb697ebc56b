// Only a file that is not a module can declare others.
/// <reference path="./grammars.d.ts" />
export {};
