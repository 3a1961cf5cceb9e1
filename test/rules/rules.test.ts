// One file runs them all, so that the classes of kinds.ts are generated once.
import "./arguments.js";
import "./copying.js";
import "./equality.js";
import "./members.js";
