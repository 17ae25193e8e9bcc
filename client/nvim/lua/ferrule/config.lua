-- How the server is started: its command, its root and what it is told.
local M = { options = {} }

local uv = vim.uv or vim.loop

local function parent(path)
  return vim.fn.fnamemodify(path, ":h")
end

-- The plugin lies in `client/nvim` of a checkout or of the npm package, beside the server.
function M.command()
  if M.options.cmd then
    return M.options.cmd
  end
  local package = vim.fn.fnamemodify(uv.fs_realpath(debug.getinfo(1, "S").source:sub(2)), ":h:h:h:h:h")
  if uv.fs_stat(package .. "/dist/ferrule.js") then
    return { "node", package .. "/bin/ferrule.js" }
  end
  return { "ferrule" }
end

local function is_library(path)
  return path:find("/registry/src/", 1, true) or path:find("/git/checkouts/", 1, true) or path:find("/rustlib/src/", 1, true)
end

local function is_workspace(manifest)
  for _, line in ipairs(vim.fn.readfile(manifest)) do
    if line:find("^%s*%[workspace[%].]") then
      return true
    end
  end
  return false
end

-- Neovim gives every buffer without a name the URI `file://`, under which it cannot find the buffer again.
function M.serves(buffer)
  return vim.bo[buffer].filetype == "rust" and vim.bo[buffer].buftype == "" and vim.api.nvim_buf_get_name(buffer) ~= ""
end

-- The Cargo workspace, else the package, else nil. A library's file goes to the server that led to it.
function M.root(buffer)
  local path = vim.api.nvim_buf_get_name(buffer)
  local running = require("ferrule.client").all()
  if #running > 0 and is_library(path:gsub("\\", "/")) then
    return running[#running].config.root_dir
  end
  local package
  while parent(path) ~= path do
    path = parent(path)
    if vim.fn.filereadable(path .. "/Cargo.toml") == 1 then
      if is_workspace(path .. "/Cargo.toml") then
        return path
      end
      package = package or path
    end
  end
  return package
end

function M.is_trusted(root)
  local trusted = M.options.trusted
  if type(trusted) == "function" then
    return trusted(root) == true
  end
  return trusted ~= false
end

local function before_init(params, client_config)
  local capabilities = params.capabilities
  capabilities.experimental =
    vim.tbl_extend("force", capabilities.experimental or {}, { serverStatusNotification = true, localDocs = true })
  -- Neovim pulls a buffer's diagnostics only when that buffer changes. Pushed ones follow every file.
  capabilities.textDocument.diagnostic = nil
  params.initializationOptions = { trusted = M.is_trusted(client_config.root_dir) }
end

function M.client()
  return {
    cmd = M.command(),
    capabilities = M.options.capabilities,
    settings = M.options.settings and { ferrule = M.options.settings },
    before_init = before_init,
    handlers = { ["experimental/serverStatus"] = require("ferrule.status").handle },
    on_attach = function(client, buffer)
      require("ferrule.commands").create()
      require("ferrule.inactive").attach(buffer)
      if M.options.on_attach then
        M.options.on_attach(client, buffer)
      end
    end,
  }
end

-- The same, in the form that `vim.lsp.config` takes.
function M.native()
  return vim.tbl_extend("force", M.client(), {
    filetypes = { "rust" },
    root_dir = function(buffer, use)
      if M.serves(buffer) then
        use(M.root(buffer))
      end
    end,
  })
end

return M
