import { bitProducts } from "./bit-products.ts";
import { rom } from "./rom.ts";

export const FUNCTION_ARCHITECTURES = { "bit-products": bitProducts, rom };

export { MOST_PARTIAL_PRODUCTS } from "./bit-products.ts";
export { addressBits, type FunctionArchitecture, type FunctionTask } from "./request.ts";
export { type FunctionSizes, functionSizes } from "./sizes.ts";
