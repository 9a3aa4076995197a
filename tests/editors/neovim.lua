local get_query = vim.treesitter.query.get or vim.treesitter.get_query
local get_node_text = vim.treesitter.get_node_text or vim.treesitter.query.get_node_text

local function expect(condition, what, found)
  assert(condition, "expected " .. what .. ", found " .. vim.inspect(found))
end

local function ask(method, line, character)
  local params = { textDocument = vim.lsp.util.make_text_document_params(), position = { line = line, character = character } }
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, method, params, 20000)))
  return answer.result
end

vim.cmd("edit town.simfil")
vim.api.nvim_buf_set_lines(0, 0, -1, true, { "count(features.*)", "features.*.propertes" })

vim.wait(20000, function() return #vim.diagnostic.get(0) > 0 end)
local diagnostic = vim.diagnostic.get(0)[1]
expect(diagnostic and diagnostic.lnum == 1 and diagnostic.message:find("properties"), "an unknown field", diagnostic)

local completion = ask("textDocument/completion", 1, 15)
expect(completion.items[1].label == "properties", "a field of the sample", completion)

local hover = ask("textDocument/hover", 0, 2)
expect(hover.contents.value:find("\n14\n"), "the number of features", hover)

local buffer = vim.api.nvim_get_current_buf()
expect(vim.treesitter.highlighter.active[buffer], "tree-sitter's highlighter", nil)
local root = vim.treesitter.get_parser(buffer):parse()[1]:root()
local query = get_query("simfil", "highlights")
local captures = {}
for id, node in query:iter_captures(root, buffer, 0, 1) do
  captures[get_node_text(node, buffer)] = query.captures[id]
end
expect(captures["count"] == "function.call" and captures["features"] == "property" and captures["*"] == "punctuation.special",
  "captures for a call, a field and a wildcard", captures)

for _, name in ipairs({ "folds", "indents", "injections" }) do
  expect(get_query("simfil", name), "a query that compiles", name)
end

for name, script in pairs({ ["town.computo"] = "count($input/features)", ["town.computo.json"] = '["count", ["$input", "/features"]]' }) do
  vim.cmd("edit! " .. name)
  vim.api.nvim_buf_set_lines(0, 0, -1, true, { script })
  local result = ask("textDocument/hover", 0, 3)
  expect(result.contents.value:find("\n14\n"), "the number of features in " .. name, result)
  local hasOwnColours = vim.treesitter.highlighter.active[vim.api.nvim_get_current_buf()] ~= nil
  expect(hasOwnColours == (vim.bo.filetype == "computo"), "our colours for sugar alone", vim.bo.filetype)
end

for name, script in pairs({ ["wolf.molang"] = "math.abs(-14)", ["a.ascent"] = "relation r(i32); r(2 * 7);" }) do
  vim.cmd("edit! " .. name)
  vim.api.nvim_buf_set_lines(0, 0, -1, true, { script })
  local result = ask("textDocument/hover", 0, 9)
  expect(result.contents.value:find("14"), "a value in " .. name, result)
  expect(vim.treesitter.highlighter.active[vim.api.nvim_get_current_buf()], "colours in " .. name, nil)
end

for _, language in ipairs({ "computo", "molang", "ascent" }) do
  for _, name in ipairs({ "folds", "indents" }) do
    expect(get_query(language, name), "a query that compiles", name)
  end
end

local function lens_texts()
  local texts = {}
  for name, namespace in pairs(vim.api.nvim_get_namespaces()) do
    for _, mark in ipairs(name:find("codelens") and vim.api.nvim_buf_get_extmarks(0, namespace, 0, -1, { details = true }) or {}) do
      local chunks = mark[4].virt_text or mark[4].virt_lines[1]
      table.insert(texts, chunks[#chunks][1])
    end
  end
  return table.concat(texts, "\n")
end

vim.fn.writefile({ "name: CI", "rules:", "  - if: $CI" }, "other.yaml")
vim.cmd("edit! other.yaml")
expect(not vim.b.assay_host, "no server for another tool's YAML", vim.b.assay_host)

vim.fn.writefile({ "# @sample town.geojson", "name: Town", "version: 2", "rules:", "  - type: Road", "    geometry: line" }, "town.yaml")
vim.cmd("edit! town.yaml")
vim.wait(20000, function() return lens_texts() ~= "" end)
expect(lens_texts() == "8 of 14 features", "a count beside the rule", lens_texts())
vim.api.nvim_buf_set_lines(0, -1, -1, true, { '    filter: "properties.onewya"' })
vim.wait(20000, function() return lens_texts():find("^0 of") end)
expect(lens_texts():find("filter drops the last 8"), "why the rule draws nothing", lens_texts())
local misspelt = vim.diagnostic.get(0, { severity = vim.diagnostic.severity.WARN })[1]
expect(misspelt and misspelt.lnum == 6 and misspelt.col == 24 and misspelt.end_col == 30, "a mark on the field", misspelt)
expect(ask("textDocument/completion", 6, 27).items[1].label == "oneway", "a field of the roads", nil)
expect(vim.bo.filetype == "yaml", "the file's own type", vim.bo.filetype)

local animation = '{"format_version": "1.8.0", "animations": {"animation.a": {"blend_weight": "math.sin(q.anim_time * 180)"}}}'
vim.fn.writefile({ animation }, "a.animation.json")
vim.cmd("edit! a.animation.json")
local curve = ask("textDocument/hover", 0, animation:find("sin"))
expect(curve.contents.value:find("█") and curve.contents.value:find("From %-1 to 1"), "a sparkline with its range", curve)

vim.fn.writefile({ "fn climbs(ascent: u32) -> bool { ascent != 0 && my_ascent!(1) }" }, "other.rs")
vim.cmd("edit! other.rs")
expect(vim.bo.filetype == "rust" and not vim.b.assay_host, "no server for Rust without the macro", vim.b.assay_host)

vim.cmd("edit! wiki.rs")
vim.wait(20000, function() return lens_texts():find("4 relations") end)
expect(lens_texts():find("4 relations"), "a summary of the program's run", lens_texts())
local rule = vim.fn.search("^ *may_edit(person") - 1
expect(ask("textDocument/hover", rule, 6).contents.value:find("Engines"), "the tuples of a relation", nil)
expect(not ask("textDocument/hover", vim.fn.search("^fn main") - 1, 4), "silence outside the macro", nil)

local cursor = { line = rule, character = 6 }
local _, actions = next(vim.lsp.buf_request_sync(0, "textDocument/codeAction", {
  textDocument = vim.lsp.util.make_text_document_params(),
  range = { start = cursor, ["end"] = cursor },
  context = { diagnostics = {} },
}, 20000))
local why = actions.result[#actions.result]
expect(why.title == "Why may_edit(_, _)?", "an action that explains", actions)
local _, answer = next(vim.lsp.buf_request_sync(0, "workspace/executeCommand", why, 20000))
local derivation = table.concat(vim.fn.readfile(vim.uri_to_fname(answer.result.file)), "\n")
expect(derivation:find('member%("Ada", "crew"%)[^\n]*wiki%.json#L3'), "a link to a fact", derivation)

-- The server stays attached when the file is read again.
vim.cmd("edit! wiki.rs")
vim.api.nvim_buf_set_lines(0, rule, rule, true, { "    may_edit(a, b) <-- membre(a, b);" })
vim.wait(20000, function() return #vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR }) > 0 end)
local unknown = vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })[1]
expect(unknown and unknown.lnum == rule and unknown.message:find("member"), "an unknown relation", unknown)
expect(ask("textDocument/completion", rule, 26).items[1].label == "member", "a relation", nil)
