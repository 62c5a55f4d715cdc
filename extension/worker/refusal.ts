/** Why a task cannot be done, in words for the user. Any other error is a fault of ours. */
export class Refusal extends Error {}
