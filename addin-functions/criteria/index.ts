export * from "./conditional";
