import * as vscode from "vscode";

/**
 * Files of other languages that programs live in. This is only a quick look, so that no server starts for other
 * tools' files. The server has the last word, and stays silent in a file that is not ours after all.
 */
const hosts = [
  {
    languageIds: ["yaml"],
    signs: [
      /(^|\n|^\{[^]*?)["']?name["']? *:/,
      /(^|\n|^\{[^]*?)["']?rules["']? *:/,
      /([\s{,"'](geometry|first-of|all-of|color)|-expression)["']? *:/,
    ],
  },
  {
    languageIds: ["json", "jsonc"],
    signs: [
      /"(format_version|entity_sounds)"\s*:/,
      /"(minecraft:\w+|animations|animation_controllers|render_controllers|particle_effect|entity_sounds)"\s*:\s*[{[]/,
    ],
  },
  {
    languageIds: ["rust"],
    signs: [/\bascent(_par|_run|_run_par|_source)?\s*!\s*[({[]/],
  },
];

const maxCharacters = 16 << 20;

/** A file stays ours while it is half typed. */
const recognized = new WeakSet<vscode.TextDocument>();
const lastLookedAt = new WeakMap<vscode.TextDocument, string>();

export function isHostFile(document: vscode.TextDocument): boolean {
  const host = hosts.find(({ languageIds }) => languageIds.includes(document.languageId));
  const isStored = document.uri.scheme === "file" || document.isUntitled;
  if (!host || !isStored || document.uri.path.endsWith(".computo.json")) {
    return false;
  }
  const state = `${document.languageId} ${document.version}`;
  if (!recognized.has(document) && lastLookedAt.get(document) !== state) {
    lastLookedAt.set(document, state);
    // A large sample should not be copied for each keystroke.
    const isSmall = document.offsetAt(new vscode.Position(document.lineCount, 0)) <= maxCharacters;
    const text = isSmall ? document.getText() : "";
    if (host.signs.every((sign) => sign.test(text))) {
      recognized.add(document);
    }
  }
  return recognized.has(document);
}
