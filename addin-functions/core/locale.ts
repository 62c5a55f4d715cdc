/** How numbers and dates are written where the user lives. */
export interface Locale {
  /** A BCP 47 tag, such as `de-DE`. */
  readonly tag: string;
  readonly decimalSeparator: string;
  readonly groupSeparator: string;
  readonly dateOrder: "MDY" | "DMY" | "YMD";
  readonly dateSeparator: string;
  readonly currencySymbol: string;
}

export const US_ENGLISH: Locale = {
  tag: "en-US",
  decimalSeparator: ".",
  groupSeparator: ",",
  dateOrder: "MDY",
  dateSeparator: "/",
  currencySymbol: "$",
};
