import { dequeContract } from "../contracts/deque.js";
import { load } from "../support/load.js";
import { ALL_TYPES } from "../support/samples.js";

for (const type of ALL_TYPES) dequeContract(load(`deque ${type}`), type);
