import { expose } from "comlink";
import { carryProblems } from "../workers/transfer.ts";
import { previewImport } from "./preview.ts";

const api = { previewImport };

export type ImportApi = typeof api;
carryProblems();
expose(api);
