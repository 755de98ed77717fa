export { InputError } from "./engine/errors.ts";
export * from "./formats/public/typed.ts";
