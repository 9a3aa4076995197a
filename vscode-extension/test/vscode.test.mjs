import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { eventually, root, VSCode } from "./vscode.mjs";

const code = new VSCode();
const markup = "<img src=x onerror=alert(1)>";

const example = (name) => readFileSync(join(root, "examples", name), "utf8");

async function shows(locator, pattern) {
  await eventually(async () => {
    const text = (await locator.allInnerTexts()).join("\n");
    assert.match(text.replaceAll("\xa0", " "), pattern);
  });
}

/** A lens or a hint that arrives moves the text, and VS Code then drops the hover. So this points again. */
async function hoverShows(target, pattern) {
  await eventually(async () => {
    await code.page.mouse.move(0, 0);
    await target.hover();
    await code.page.locator(".monaco-hover:visible").first().waitFor({ timeout: 3000 });
    const text = (await code.page.locator(".monaco-hover:visible").allInnerTexts()).join("\n");
    assert.match(text.replaceAll("\xa0", " "), pattern);
  });
}

function scenario(name, body) {
  test(name, async () => {
    try {
      await body();
    } catch (error) {
      await code.screenshot(`failed ${name}`);
      throw error;
    } finally {
      await code.closeEditors();
    }
  });
}

async function openQuery(text) {
  await code.open("scratch.simfil");
  await code.replaceText(text);
  await code.editor.getByText("Evaluate").first().waitFor();
}

async function openByName(name) {
  await code.press("Control+P");
  await code.page.locator(".quick-input-box input").fill(name);
  await code.pick(name);
  await code.page.locator(".tab.active", { hasText: name }).waitFor();
}

async function evaluate(text) {
  await openQuery(text);
  await code.press("Control+Enter");
  await code.panel.locator("[role=tab]").first().waitFor();
}

const tab = (name) => code.panel.getByRole("tab", { name });
const lines = () => code.editor.locator(".view-lines");
const notifications = () => code.page.locator(".notification-list-item-message");

before(async () => {
  code.write("town.geojson", example("town.geojson"));
  code.write("town.simfil", example("town.simfil"));
  code.write("wolf.molang", example("wolf.molang"));
  code.write("wolf.json", example("wolf.json"));
  code.write("ferries.ascent", example("ferries.ascent"));
  code.write("ferries.json", example("ferries.json"));
  code.write("town-report.computo", example("town-report.computo"));
  code.write("town.computo.json", '["count", ["$input", "/features"]]');
  code.write("crossings.schema.json", example("crossings.schema.json"));
  code.write("town-style.yaml", example("town-style.yaml"));
  cpSync(join(root, "examples/ferry-pack"), join(code.workspace, "zone"), { recursive: true });
  code.write("ci.yaml", "name: CI\nrules:\n  - if: $CI\n    when: always\n");
  code.write("unrelated.rs", "fn climbs(ascent: u32) -> bool {\n    ascent != 0\n}\n");
  code.write("scratch.simfil", "");
  code.write("scratch.json", example("town.geojson"));
  code.write("other.json", '{"features": [{"id": 1}, {"id": 2}]}');
  code.write("notes.md", "```simfil\ncount(lanes) > 12\n```\n");
  const point = { type: "Point", coordinates: [1, 2] };
  const hostile = { name: markup, [markup]: 1, geometry: point };
  code.write("hostile.json", JSON.stringify([hostile, hostile]));
  // If the workspace could choose the server, opening a folder would run this.
  chmodSync(code.write(".vscode/server.sh", `#!/bin/sh\ntouch ${code.state}/ran\n`), 0o755);
  code.write(".vscode/settings.json", JSON.stringify({ "assay.server.path": `${code.workspace}/.vscode/server.sh` }));
  await code.start();
});

after(() => code.stop());

scenario("another tool's YAML or Rust starts no server", async () => {
  await code.open("unrelated.rs");
  await code.open("ci.yaml");
  await code.command("Developer: Show Running Extensions");
  await shows(code.page.locator(".runtime-extensions-editor"), /assay[^]*Activation: \d+ms/);
  assert.throws(() => execFileSync("pgrep", ["--full", `^${code.state}/ext/.*/bin/assay`]));
});

scenario("a query file shows its results, from the server inside the extension", async () => {
  await code.open("town.simfil");
  await shows(lines(), /properties\.oneway\}\)\s*→ 3/);
  await shows(code.editor.locator(".codelens-decoration"), /Evaluate · 2 results · /);
  await shows(code.sampleStatus, /town\.geojson · [\d.]+ kB/);
  assert.ok(!existsSync(join(code.state, "ran")));
});

scenario("a typo gets a squiggle and a quick fix", async () => {
  await openQuery("features.*.propertes");
  await code.editor.locator(".squiggly-warning").waitFor({ state: "attached" });
  await eventually(async () => {
    await code.press("Escape", "Control+.");
    await code.page.getByText("Change to properties").or(code.page.getByText("Change to `properties`")).waitFor({
      timeout: 2000,
    });
  });
  await code.screenshot("quick-fix");
  await code.press("Enter");
  await shows(lines(), /features\.\*\.properties\s*→ 14 objects/);
  await code.editor.locator(".squiggly-warning").waitFor({ state: "detached" });
});

scenario("completion offers the sample's fields and values", async () => {
  const suggestions = code.page.locator(".suggest-widget.visible .monaco-list-row");
  await openQuery("features.*.properties");
  await code.page.keyboard.type(".");
  await shows(suggestions, /name[^]*class/);
  await code.screenshot("completion");
  await code.page.keyboard.type("addr", { delay: 50 });
  await shows(suggestions, /^addr:street/);
  await code.press("Tab");
  await code.page.keyboard.type(" == 'Mi", { delay: 50 });
  await shows(suggestions, /^Mill Lane/);
  await code.press("Tab");
  await shows(lines(), /properties\.\["addr:street"\] == 'Mill Lane'\s*→ 1 of 2 true/);
});

scenario("a schema completes what the sample lacks, and a hover shows what it rewrote", async () => {
  await openQuery("// @dialect next\n// @host mapget\n// @schema crossings.schema.json\nwait == ON_CALL and ");
  await code.page.keyboard.type("sea", { delay: 50 });
  await shows(code.page.locator(".suggest-widget.visible .monaco-list-row"), /^season[^]*absent/);
  await code.press("Tab");
  await code.page.keyboard.type(" == SUMMER ", { delay: 50 });
  await hoverShows(lines().getByText("SUMMER", { exact: true }), /wait == 255 and season == 'SUMMER'/);
  await code.screenshot("schema");
});

scenario("a Computo script runs as it is typed, and converts to a file in the other notation", async () => {
  await code.open("town-report.computo");
  await shows(code.editor.locator(".codelens-decoration"), /Evaluate · 3 elements/);
  await code.press("Control+Enter");
  await shows(code.panel.locator("tbody tr").first(), /120 KMH[^]*Valley Motorway/);
  await code.screenshot("computo");
  await code.replaceText("-- @sample town.geojson\nmap($input/features, (f) => f");
  await code.page.keyboard.type("/ty", { delay: 50 });
  await shows(code.page.locator(".suggest-widget.visible .monaco-list-row"), /typeId/);
  await code.closeEditors();

  await code.open("town.computo.json");
  await shows(lines(), /→ 14/);
  await shows(code.page.locator("#status\\.editor\\.mode"), /JSON/);
  await eventually(async () => {
    await code.press("Escape", "Control+.");
    await code.page.getByText("Convert to sugar, as town.computo").waitFor({ timeout: 2000 });
  });
  await code.press("Enter");
  await code.open("town.computo");
  await shows(lines(), /count\(\$input\/features\)\s*→ 14/);
});

scenario("a Molang script shows what each assignment stores, and each pass of a loop", async () => {
  await code.open("wolf.molang");
  await shows(lines(), /q\.max_health;\s*→ 0\.75/);
  await shows(code.editor.locator(".codelens-decoration"), /Evaluate · 1 context/);
  await hoverShows(lines().getByText("lerp", { exact: true }).last(), /\b4\s+13\.99/);
  await code.screenshot("molang");
  await code.replaceText("return v.tail");
  await code.page.keyboard.type(".", { delay: 50 });
  await shows(code.page.locator(".suggest-widget.visible .monaco-list-row"), /angle[^]*length/);
});

scenario("an Ascent program shows its relations as tables, which follow typing", async () => {
  await code.open("ferries.ascent");
  await shows(lines(), /relation port\(String\);\s*→ 6 tuples/);
  await code.editor.locator(".codelens-decoration a", { hasText: /Evaluate · 5 relations/ }).click();
  const table = (name) => code.panel.locator(".tables details", { has: code.panel.locator(`code:text-is("${name}")`) });
  await shows(table("journey"), /5 rows[^]*"North Light"\s*130/);
  await hoverShows(lines().getByText("journey", { exact: true }).first(), /"Gull Isle"\s+Dual\(35\)/);
  await code.screenshot("ascent");
  await code.replaceText("relation ferry(String, String, u32); relation n(i32); n(x) <-- for x in 0..50;");
  await shows(table("n"), /50 rows/);
  await table("n").getByRole("button", { name: /next/i }).click();
  await shows(table("n").locator("tbody tr").first(), /20$/);
});

scenario("Rust's forms in an Ascent file have colours before the server's arrive", async () => {
  await code.configure({ "[ascent]": { "editor.semanticHighlighting.enabled": false } });
  await code.open("ferries.ascent");
  await code.replaceText("enum Deck { Top }\nmacro near($a: expr) { r($a, plain) }\nr(x) <-- near!(x);");
  const colourOf = (word) => lines().getByText(word, { exact: true }).evaluate((node) => getComputedStyle(node).color);
  await eventually(async () => {
    const colours = await Promise.all(["enum", "Deck", "macro", "near!", "plain"].map(colourOf));
    assert.equal(new Set(colours).size, colours.length);
  });
  await code.configure({});
});

scenario("hover shows the values inside a filter", async () => {
  await openQuery("**.lanes.*{width < 3}");
  await hoverShows(lines().getByText("width", { exact: true }).first(), /15 values · float · from 2\.5 to 3\.75/);
  await code.screenshot("hover");
});

scenario("the panel draws features, lists them in a table, and reveals one in the sample", async () => {
  await evaluate("features.*");
  await eventually(async () => assert.equal(await code.panel.locator(".map svg path").count(), 14));
  await code.screenshot("map");
  await tab("Table").click();
  await shows(code.panel.locator("tbody tr").nth(2), /103[^]*"High Street"/);
  await code.screenshot("table");
  await code.panel.locator("tbody tr").nth(2).click();
  await code.page.locator(".tab", { hasText: "scratch.json" }).waitFor();
  await shows(code.page.locator(".view-lines"), /"name": "High Street"/);
});

scenario("the panel follows typing, and keeps the last result while the query is broken", async () => {
  await evaluate("#features");
  await shows(code.panel.locator("[role=tree]"), /14/);
  await code.page.keyboard.type(" +");
  await shows(code.panel.locator(".notice"), /Expected a value after/);
  await shows(code.panel.locator("main.stale"), /14/);
  await code.page.keyboard.type(" 100");
  await shows(code.panel.locator("main:not(.stale)"), /114/);
});

scenario("a selection is evaluated in its place, and the lens opens a query with its traces", async () => {
  await openQuery("count(features.*{trace(id, 3, 'ids') > 300})");
  await code.press(...Array(8).fill("ArrowLeft"), ...Array(19).fill("Shift+ArrowLeft"), "Control+Enter");
  await shows(code.panel.locator(".facts"), /^14 results/);
  await code.editor.getByText("Evaluate").click();
  await shows(code.panel.locator(".facts"), /^1 result /);
  await tab("Traces").click();
  await shows(code.panel.locator(".traces"), /ids\s*14 calls · 14 values · .* ms\s*101/);
  await code.screenshot("traces");
});

scenario("the tree works by keyboard", async () => {
  await evaluate("features.*{id == 101}.properties");
  await shows(code.panel.locator("[role=tree]"), /speedLimit/);
  await tab("Tree").focus();
  await code.press("Tab", "Tab", "Tab", "End", "ArrowRight");
  await shows(code.panel.locator("[role=group] [role=group]"), /currency\s*"EUR"/);
  await code.screenshot("tree");
  await code.press("ArrowDown", "Enter");
  await code.page.locator(".tab", { hasText: "scratch.json" }).waitFor();
});

scenario("the panel pages through a million results and saves them", async () => {
  await evaluate("range(1, 1000000)... * 1.0");
  await shows(code.panel.locator(".facts"), /^1,000,000 results/);
  await code.panel.getByRole("button", { name: "Last page" }).click();
  await shows(code.panel.locator("[role=treeitem]").last(), /1000000\.0/);
  await code.screenshot("pages");
  await code.panel.getByRole("button", { name: "Save…" }).click();
  await code.page.locator(".quick-input-widget").getByRole("button", { name: "OK" }).click();
  const saved = await eventually(() => readFileSync(join(code.workspace, "result.jsonl"), "utf8").split("\n"));
  assert.deepEqual([saved.length, saved[0], saved.at(-2)], [1_000_001, "1.0", "1000000.0"]);
});

scenario("the panel copies results", async () => {
  await evaluate("features.*{typeId == 'Sign'}.id");
  await code.panel.getByRole("button", { name: "Copy" }).click();
  await eventually(async () => {
    assert.equal(await code.page.evaluate(() => navigator.clipboard.readText()), "201\n202\n203\n");
  });
});

scenario("the status bar changes the sample, by a choice or in the directive", async () => {
  await openQuery("#features");
  await shows(lines(), /→ 14/);
  await code.sampleStatus.click();
  await code.pick("other.json");
  await shows(code.sampleStatus, /other\.json · 36 bytes/);
  await shows(lines(), /→ 2/);

  await code.replaceText("// @sample other.json\n#features");
  await code.sampleStatus.click();
  await code.pick("town.geojson");
  await shows(lines(), /@sample town\.geojson[^]*→ 14/);
});

scenario("markup in a sample is shown as text", async () => {
  await evaluate("// @sample hostile.json\n*");
  for (const view of ["Map", "Table", "Tree"]) {
    await tab(view).click();
    await code.panel.locator({ Map: ".map", Table: "table", Tree: "[role=tree]" }[view]).waitFor();
    if (view === "Map") {
      await code.panel.locator(".map svg").focus();
      await code.press("n");
    }
    await code.panel.getByText(markup).first().waitFor();
    assert.equal(await code.panel.locator("img").count(), 0);
  }
  await hoverShows(code.page.locator(".view-lines").getByText("*", { exact: true }), /<img src=x onerror=alert\(1\)>/);
  assert.equal(await code.page.locator(".monaco-hover img").count(), 0);
  await code.screenshot("markup");
});

scenario("Query This File leads from a data file to a result, and follows unsaved changes", async () => {
  await code.inExplorer("other.json").click({ button: "right" });
  await eventually(async () => {
    await code.page.getByRole("menuitem", { name: "Query This File" }).click({ timeout: 1000 }).catch(() => {});
    await code.page.locator(".tab", { hasText: "@sample" }).waitFor({ timeout: 1000 });
  });
  await code.page.keyboard.type("#features ");
  await shows(lines(), /→ 2/);
  await code.press("Control+1");
  await code.open("other.json");
  await code.replaceText('{"features": [1, 2, 3]}');
  await code.page.locator(".tab", { hasText: "@sample" }).click();
  await shows(lines(), /→ 3/);
});

scenario("Query This File works on an untitled document", async () => {
  await code.command("File: New Untitled Text File");
  await code.command("Change Language Mode");
  await code.page.locator(".quick-input-box input").fill("JSON");
  await code.pick("(json)");
  await code.replaceText('{"answer": 42}');
  await code.command("assay: Query This File");
  await code.page.locator(".tab", { hasText: "@sample" }).waitFor();
  await code.page.keyboard.type("answer ");
  await shows(lines(), /→ 42/);
});

scenario("Markdown fences are coloured", async () => {
  await code.open("notes.md");
  await eventually(async () => {
    const colourOf = (text) => lines().getByText(text, { exact: true }).getAttribute("class", { timeout: 1000 });
    assert.notEqual(await colourOf("count"), await colourOf("12"));
  });
});

scenario("settings take effect without a restart, and the panel follows the theme", async () => {
  await evaluate("features.*");
  await shows(lines(), /→ 14 objects/);
  for (const [theme, kind] of [
    ["Default Light Modern", "vscode-light"],
    ["Default High Contrast", "vscode-high-contrast"],
  ]) {
    await code.press("Control+1");
    await code.configure({ "workbench.colorTheme": theme, "assay.results.inlayHints": false });
    await code.panel.locator(`body.${kind}`).waitFor();
    await tab(kind === "vscode-light" ? "Map" : "Table").click();
    await shows(code.page.locator(".view-lines"), /^features\.\*$/);
    await code.screenshot(kind);
  }
  await code.press("Control+1");
  await code.configure({});
  await code.panel.locator("body.vscode-dark").waitFor();
});

scenario("a style sheet counts, marks and completes, and stays a YAML file", async () => {
  await code.open("town-style.yaml");
  await shows(code.editor.locator(".codelens-decoration"), /1 of 14 features\s+8 of 14 features\s+3 of 14 features/);
  await code.editor.locator(".colorpicker-color-decoration").first().waitFor();
  const header = "# @sample town.geojson\nname: a\nversion: 2\n";
  await code.replaceText(`${header}rules:\n  - type: Sign\n    geometry: point\n    `);
  const suggestions = code.page.locator(".suggest-widget.visible .monaco-list-row");
  await code.page.keyboard.type("filt", { delay: 50 });
  await shows(suggestions, /^filter/);
  await code.press("Tab");
  await code.page.keyboard.type("properties.", { delay: 50 });
  await shows(suggestions, /^kind[^]*height[^]*road/);
  await code.page.keyboard.type("hieght > 2", { delay: 50 });
  await code.editor.locator(".squiggly-warning").waitFor({ state: "attached" });
  await shows(code.editor.locator(".codelens-decoration"), /0 of 14 features · filter drops the last 3 features/);
  const colourOf = (word) => lines().getByText(word, { exact: true }).evaluate((node) => getComputedStyle(node).color);
  await eventually(async () => assert.notEqual(await colourOf("properties"), await colourOf("point")));
  await code.screenshot("style-sheet-mistake");
  await shows(code.page.locator("#status\\.editor\\.mode"), /YAML/);
  await code.press("Escape", "Control+Shift+I");
  await shows(code.page.locator(".monaco-dialog-box, .notification-list-item-message"), /no formatter for 'yaml'/);
});

scenario("the panel draws a tile as the sheet styles it, and leads from a feature to its rule", async () => {
  await code.open("town-style.yaml");
  await code.press("Control+B", "Control+Home");
  await code.editor.locator(".codelens-decoration a", { hasText: "8 of 14 features" }).click();
  const strokes = (colour) => code.panel.locator(`.drawing path[style*="stroke: ${colour}"]`);
  const signs = strokes("rgb(0, 191, 255)");
  await eventually(async () => assert.equal(await signs.count(), 3));
  assert.equal(await code.panel.locator('.drawing path[style*="stroke-dasharray: 6, 6"]').count(), 3);
  await shows(code.panel.locator(".drawing"), /Linden Park/);
  await code.screenshot("style-sheet");

  const { x, y, width, height } = await signs.first().boundingBox();
  await code.page.mouse.click(x + width / 2, y + height / 2);
  await shows(code.page.locator("#status\\.editor\\.selection"), /Ln 22,/);
  await code.panel.getByRole("button", { name: "Zoom in" }).click();
  const zoomed = await code.panel.locator(".drawing svg").getAttribute("viewBox");
  await code.panel.getByLabel("Signs").uncheck();
  await eventually(async () => assert.equal(await signs.count(), 0));
  await code.panel.getByLabel("Signs").check();

  await code.page.locator(".view-lines").getByText("showSigns", { exact: true }).last().click();
  await code.replaceText(example("town-style.yaml").replace("deepskyblue", "lime").trimEnd());
  await eventually(async () => assert.equal(await strokes("rgb(0, 255, 0)").count(), 3));
  assert.equal(await code.panel.locator(".drawing svg").getAttribute("viewBox"), zoomed);
  await code.press("Control+B");
});

scenario("the picture for the README", async () => {
  await code.open("town.simfil");
  await code.press("Control+B");
  await code.replaceText(
    [
      "// @sample town.geojson",
      "// How many roads are one-way?\ncount(features.*{properties.oneway})",
      "// Why does this find nothing?\n**{class == RESIDENTAL}",
      "// The town without its motorway\nfeatures.*{\n  typeId != 'Road' or properties.speedLimit.value <= 100\n}",
    ].join("\n\n"),
  );
  await shows(lines(), /→ 13 objects/);
  await code.press("Control+Enter");
  await code.panel.locator(".map path").first().waitFor();
  await hoverShows(lines().getByText("value", { exact: true }), /8 values/);
  await code.screenshot("readme");
  await code.press("Control+B");
});

async function openWiki() {
  code.write("wiki.json", example("wiki.json"));
  code.write("wiki.rs", example("wiki.rs"));
  await openByName("wiki.rs");
  await shows(lines(), /relation may_edit\(String, String\);\s*→ 6 tuples/);
}

scenario("Ascent in a Rust file runs, completes and is checked, and the file stays Rust", async () => {
  await openWiki();
  await code.editor.locator(".codelens-decoration a", { hasText: /Evaluate · 4 relations/ }).click();
  await shows(code.panel.locator(".tables"), /may_edit[^]*6 rows[^]*"Ada"\s*"Engines"/);
  const roles = code.page.locator(".view-lines").getByText("Role", { exact: true });
  const [outside, inside] = await roles.evaluateAll((nodes) => nodes.map((node) => getComputedStyle(node).color));
  assert.ok(outside);
  assert.equal(inside, outside);
  await code.screenshot("rust");

  await code.page.locator(".view-lines").getByText("Access", { exact: true }).first().click();
  await code.press("End", "Enter");
  await code.page.keyboard.type("may_e", { delay: 50 });
  await shows(code.page.locator(".suggest-widget.visible .monaco-list-row"), /^may_edit[^]*String/);
  await code.press("Escape");
  await code.page.keyboard.type("dti(a, b) <-- member(a, b);", { delay: 20 });
  await code.editor.locator(".squiggly-error").waitFor({ state: "attached" });
  await eventually(async () => {
    await code.press("Escape", "F8");
    await code.page.locator(".marker-widget", { hasText: "did you mean `may_edit`" }).waitFor({ timeout: 3000 });
  });

  await shows(code.page.locator("#status\\.editor\\.mode"), /Rust/);
  await code.press("Escape", "Control+Shift+I");
  await shows(code.page.locator(".monaco-dialog-box, .notification-list-item-message"), /no formatter for 'rust'/);
});

scenario("why a tuple holds is a tree of links, which follows typing", async () => {
  const input = code.page.locator(".quick-input-box input");
  const steps = code.page.locator(".part.panel").getByRole("treeitem");
  const cursor = code.page.locator("#status\\.editor\\.selection");
  await openWiki();
  await lines().getByText("may_edit", { exact: true }).first().click();
  await eventually(async () => {
    await code.press("Escape", "Control+.");
    await code.page.getByText("Why may_edit(_, _)?").waitFor({ timeout: 2000 });
  });
  await code.press("Enter");
  await eventually(async () => assert.equal(await input.inputValue(), "may_edit(_, _)"));
  await input.fill("may_edti(_, _)");
  await code.press("Enter");
  await shows(code.page.locator(".quick-input-message"), /may_edti/);
  await input.fill('may_edit("Ada", "Engines")');
  await code.press("Enter");
  await shows(steps, /^may_edit\("Ada", "Engines"\)[^]*member\("Ada", "crew"\)[^]*parent\("Engines", "Fleet"\)/);
  assert.equal(await steps.filter({ hasText: /^parent/ }).getAttribute("aria-level"), "3");
  await steps.first().click();
  await shows(cursor, /Ln 25,/);
  await code.screenshot("why");

  await code.press("Control+1", "Control+Home", "Enter");
  await eventually(async () => {
    await steps.first().click();
    assert.match(await cursor.innerText(), /Ln 26,/);
  });
  await steps.filter({ hasText: /^member/ }).click();
  await code.page.locator(".tab.active", { hasText: "wiki.json" }).waitFor();
  await shows(cursor, /Ln 3,/);

  await code.open("ferries.ascent");
  await code.replaceText(`relation ferry(String, String, u32);\nrelation tag(String);\ntag("${markup} $(bug)");`);
  await shows(lines(), /→ 1 tuple/);
  await code.press("ArrowLeft", "ArrowLeft");
  await code.command("assay: Why Does a Tuple Hold…");
  await eventually(async () => assert.equal(await input.inputValue(), `tag("${markup} $(bug)")`));
  await code.press("Enter");
  await shows(steps, /^tag\("<img src=x onerror=alert\(1\)> \$\(bug\)"\)/);
  await code.command("View: Toggle Panel Visibility");
});

// The pack comes late, as its open folders push other files out of the explorer's view.
scenario("the panel plots an expression of a pack, with sliders, as it is typed", async () => {
  await openByName("ferry.animation.json");
  await code.press("Control+B");
  await shows(lines(), /v\.wake \* 3"\s*→ -4\.5/);
  await lines().getByText("sin", { exact: true }).click();
  await code.press("Control+Enter");
  const range = code.panel.locator(".chart footer");
  await shows(range, /From -6\.8\d* to 9\.6/);
  await hoverShows(lines().getByText("sin", { exact: true }), /needs q\.anim_time[^]*█/);
  await code.screenshot("plot");
  await code.panel.getByRole("slider", { name: "q.is_in_water" }).fill("0");
  await shows(range, /From -0\.68\d* to 0\.96/);
  await code.page.locator(".view-lines").getByText("360", { exact: true }).click();
  await code.press("End", "ArrowLeft");
  await code.page.keyboard.type(" * q.health + 5", { delay: 50 });
  await shows(code.panel.locator(".sliders"), /q\.health[^]*not in the sample/);
  await shows(range, /From 4\.3\d* to 5\.9/);
  await code.press("Escape", "Control+B");
});

scenario("a variable of a pack completes, and is renamed, across files", async () => {
  await openByName("ferry.animation.json");
  await shows(lines(), /→ 1\.12/);
  await lines().getByText("100", { exact: true }).dblclick();
  await code.page.keyboard.type("v.", { delay: 50 });
  await shows(code.page.locator(".suggest-widget.visible .monaco-list-row"), /^swell[^]*heel[^]*wake/);
  await code.press("Tab", "F2");
  await code.page.locator(".rename-box input").fill("waves");
  await code.press("Enter");
  await shows(lines(), /v\.heel \/ v\.waves/);
  // VS Code edits one file after the other, and until the second the new name has no definition.
  await eventually(async () => {
    await code.press("F12");
    await code.page.locator(".tab.active", { hasText: "ferry.entity.json" }).waitFor({ timeout: 3000 });
  });
  await shows(lines(), /v\.waves = 12;[^]*v\.heel = v\.waves/);
  await shows(code.page.locator("#status\\.editor\\.mode"), /JSON/);
});

scenario("a crashed or missing server gives a message that says what to do", async () => {
  await openQuery("1 + 2");
  execFileSync("pkill", ["--signal", "KILL", "--full", `^${code.state}/ext/.*/bin/assay`]);
  await shows(notifications(), /stopped unexpectedly and was restarted/);
  await code.page.keyboard.type("0");
  await shows(lines(), /→ 21/);

  await code.configure({ "assay.server.path": "/no/such/assay" });
  await shows(notifications(), /\/no\/such\/assay could not be started\. Correct the setting assay\.server\.path/);
  await code.configure({ "assay.server.path": join(root, "build/assay") });
  await lines().click();
  await code.press("Control+End");
  await code.page.keyboard.type("0");
  await shows(lines(), /→ 201/);
});
