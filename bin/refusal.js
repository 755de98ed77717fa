/** A fault that the user can mend, and so is shown without a stack. */
export class Refusal extends Error {}
