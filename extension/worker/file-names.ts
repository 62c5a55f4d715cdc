/** `sales 2024.bsvx` for `file:///home/ana/sales%202024.bsvx`. */
export function fileNameOf(url: string): string {
  const name = url.slice(url.lastIndexOf("/") + 1);
  try {
    return decodeURIComponent(name);
  } catch {
    return name; // The name's bytes are not UTF-8.
  }
}

export function withoutEnding(fileName: string): string {
  return fileName.replace(/\.[^.]*$/, "");
}
