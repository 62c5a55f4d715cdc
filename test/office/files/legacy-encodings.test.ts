import { fileWith } from "../../support/files";
import { useOffice } from "../../support/office";

const calc = useOffice();

test("Import BSVX reads CSV in a code page, with the libraries that lie beside the worker", () => {
  const book = calc.newBook();
  calc.command("import", book, fileWith(Buffer.from("item,price\ncaf\xe9 \x80,2\n", "latin1"), "prices.csv"));
  expect(book.read("A2:B2")).toEqual([["café €", 2]]);
});
