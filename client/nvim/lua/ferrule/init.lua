-- Ferrule for Neovim: `require("ferrule").setup()`. See `:help ferrule`.
local config = require("ferrule.config")

local M = {}

-- Before 0.11 there is no `vim.lsp.enable`, so the plugin starts and attaches its clients itself.
local function attach(buffer)
  if not config.serves(buffer) then
    return
  end
  local root = config.root(buffer)
  for _, client in ipairs(require("ferrule.client").all()) do
    if client.config.root_dir == root then
      return vim.lsp.buf_attach_client(buffer, client.id)
    end
  end
  local id = vim.lsp.start_client(vim.tbl_extend("force", config.client(), { name = "ferrule", root_dir = root }))
  return id and vim.lsp.buf_attach_client(buffer, id)
end

function M.setup(options)
  config.options = options or {}
  require("ferrule.commands").create()
  if vim.lsp.enable then
    vim.lsp.config("ferrule", config.native())
    vim.lsp.enable("ferrule")
    return
  end
  vim.api.nvim_create_autocmd("FileType", {
    group = vim.api.nvim_create_augroup("ferrule", {}),
    pattern = "rust",
    callback = function(event)
      attach(event.buf)
    end,
  })
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    attach(buffer)
  end
end

-- The last `{ health, quiescent, message }` of the buffer's server, for a status line.
function M.status(buffer)
  local client = require("ferrule.client").of(buffer or 0)
  return client and require("ferrule.status").of(client.id)
end

return M
