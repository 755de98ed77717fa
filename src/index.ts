export { InputError } from "./engine/errors.ts";
