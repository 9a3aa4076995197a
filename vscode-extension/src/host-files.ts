import * as vscode from "vscode";

/**
 * Files of other languages that programs live in. This is only a quick look, so that no server starts for other
 * tools' files. The server has the last word, and stays silent in a file that is not ours after all.
 */
const hosts = [
  {
    languageId: "yaml",
    signs: [
      /(^|\n|^\{[^]*?)["']?name["']? *:/,
      /(^|\n|^\{[^]*?)["']?rules["']? *:/,
      /([\s{,"'](geometry|first-of|all-of|color)|-expression)["']? *:/,
    ],
  },
];

const maxCharacters = 16 << 20;

/** A file stays ours while it is half typed. */
const recognized = new WeakSet<vscode.TextDocument>();
const lastLookedAt = new WeakMap<vscode.TextDocument, string>();

export function isHostFile(document: vscode.TextDocument): boolean {
  const host = hosts.find(({ languageId }) => languageId === document.languageId);
  if (!host || (document.uri.scheme !== "file" && !document.isUntitled)) {
    return false;
  }
  const state = `${document.languageId} ${document.version}`;
  if (!recognized.has(document) && lastLookedAt.get(document) !== state) {
    lastLookedAt.set(document, state);
    const text = document.getText();
    if (text.length <= maxCharacters && host.signs.every((sign) => sign.test(text))) {
      recognized.add(document);
    }
  }
  return recognized.has(document);
}
