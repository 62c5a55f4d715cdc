/**
 * How many arguments of a repeated parameter the add-in declares one by one, before a list takes the others. In an
 * array formula Calc hands over a range whole only to a declared parameter: for any other it makes a call for each cell.
 */
export const NAMED_REPEATS = 24;
