-- File types, colours and the language server, for Neovim 0.7 and later.
if vim.g.loaded_assay then
  return
end
vim.g.loaded_assay = true

local comments = { simfil = "// %s", computo = "-- %s", molang = "# %s", ascent = "// %s" }
local group = vim.api.nvim_create_augroup("assay", {})
local client_of_folder = {}

---@param buffer integer
local function attach(buffer)
  if vim.fn.executable("assay") == 0 then
    return vim.notify_once("assay is not on PATH, so its files get only colours", vim.log.levels.WARN)
  end
  local folder = vim.fn.getcwd()
  local config = { name = "assay", cmd = { "assay", "lsp" }, root_dir = folder, settings = { assay = vim.g.assay } }
  if vim.lsp.start then
    vim.lsp.start(config, { bufnr = buffer })
  else
    client_of_folder[folder] = client_of_folder[folder] or vim.lsp.start_client(config)
    vim.lsp.buf_attach_client(buffer, client_of_folder[folder])
  end
  vim.bo[buffer].omnifunc = "v:lua.vim.lsp.omnifunc"
  if type(vim.lsp.inlay_hint) == "table" then
    vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
  elseif vim.fn.maparg("K", "n") == "" then
    vim.keymap.set("n", "K", vim.lsp.buf.hover, { buffer = buffer }) -- The default since 0.10.
  end
end

-- A checkout has no compiled parsers. From Neovim 0.9 the server's own colours do then.
---@param buffer integer
---@param language string
local function colour(buffer, language)
  if #vim.api.nvim_get_runtime_file("parser/" .. language .. ".*", false) == 0 then
    return
  end
  if vim.treesitter.start then
    vim.treesitter.start(buffer, language)
  else
    vim.treesitter.highlighter.new(vim.treesitter.get_parser(buffer, language))
  end
end

local opened = { "BufRead", "BufNewFile" }
for language, comment in pairs(comments) do
  if vim.fn.has("nvim-0.8") == 1 then
    vim.filetype.add({ extension = { [language] = language } })
  else
    vim.api.nvim_create_autocmd(opened, { group = group, pattern = "*." .. language, command = "setf " .. language })
  end
  vim.api.nvim_create_autocmd("FileType", {
    group = group,
    pattern = language,
    callback = function(event)
      vim.bo[event.buf].commentstring = comment
      colour(event.buf, language)
      attach(event.buf)
    end,
  })
end

vim.api.nvim_create_autocmd(opened, {
  group = group,
  pattern = "*.computo.json",
  callback = function(event)
    attach(event.buf)
  end,
})

-- Only a quick look, so that no server starts for other tools' files. The server has the last word.
-- A file needs one pattern of each list.
local key = "[\"']? *:"
local signs_of_pack = {
  { '"format_version"', '"entity_sounds"' },
  { '"minecraft:[%w_]+"', '"animations"', '_controllers"', '"particle_effect"', '"entity_sounds"' },
}
local signs_of_hosts = {
  yaml = {
    { "\n[\"']?name" .. key },
    { "\n[\"']?rules" .. key },
    { "geometry" .. key, "first%-of" .. key, "all%-of" .. key, "color" .. key, "%-expression" .. key },
  },
  json = signs_of_pack,
  jsonc = signs_of_pack,
  rust = {
    vim.tbl_map(function(name)
      return "%f[%w_]" .. name .. "%s*!%s*[({[]"
    end, { "ascent", "ascent_par", "ascent_run", "ascent_run_par", "ascent_source" }),
  },
}

---@param buffer integer
---@return boolean
local function is_host_file(buffer)
  local signs = signs_of_hosts[vim.bo[buffer].filetype]
  if not signs or vim.api.nvim_buf_get_offset(buffer, vim.api.nvim_buf_line_count(buffer)) > 2 ^ 24 then
    return false
  end
  local text = "\n" .. table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n")
  for _, patterns in ipairs(signs) do
    if #vim.tbl_filter(function(pattern) return text:find(pattern) ~= nil end, patterns) == 0 then
      return false
    end
  end
  return true
end

-- Neovim shows lenses only when asked to, and a rule's count is in no other place.
---@param buffer integer
local function show_lenses(buffer)
  local params = { textDocument = { uri = vim.uri_from_bufnr(buffer) } }
  for _, client in pairs((vim.lsp.get_clients or vim.lsp.get_active_clients)({ name = "assay" })) do
    if client.name == "assay" and vim.lsp.buf_is_attached(buffer, client.id) then
      client.rpc.request("textDocument/codeLens", params, function(_, lenses)
        if lenses and vim.api.nvim_buf_is_loaded(buffer) then
          vim.lsp.codelens.on_codelens(nil, lenses, { bufnr = buffer, client_id = client.id })
        end
      end)
    end
  end
end

vim.api.nvim_create_autocmd({ "FileType", "InsertLeave", "BufWritePost" }, {
  group = group,
  callback = function(event)
    -- `:edit` detaches the server, and then sets the file type again.
    local is_attached = vim.b[event.buf].assay_host and event.event ~= "FileType"
    if not is_attached and is_host_file(event.buf) then
      vim.b[event.buf].assay_host = true
      attach(event.buf)
    end
  end,
})

-- The server publishes diagnostics after each change of a sheet or of its tile.
vim.api.nvim_create_autocmd("DiagnosticChanged", {
  group = group,
  callback = function(event)
    if vim.api.nvim_buf_is_loaded(event.buf) and vim.b[event.buf].assay_host then
      show_lenses(event.buf)
    end
  end,
})
