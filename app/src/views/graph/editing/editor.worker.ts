import { addersFrom, deleteAdders, recipesFor, repair, rewireAll } from "@tapsmith/adder-graph";
import { expose } from "comlink";
import { carryProblems } from "../../../workers/transfer.ts";
import { editedResponse } from "../panels/edited-response.ts";

const api = { addersFrom, deleteAdders, editedResponse, recipesFor, repair, rewireAll };

export type EditorApi = typeof api;
carryProblems();
expose(api);
