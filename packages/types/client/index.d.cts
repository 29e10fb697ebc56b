// Only a file that is not a module can declare others.
import "./grammars";
