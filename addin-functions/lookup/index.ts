export * from "./address";
export * from "./classic";
export * from "./extended";
export * from "./picking";
export * from "./shaping";
export * from "./sorting";
