-- Dims the code that `cfg` leaves out.
local client = require("ferrule.client")

local M = {}

local namespace = vim.api.nvim_create_namespace("ferrule-inactive")

function M.refresh(buffer)
  local params = { textDocument = { uri = vim.uri_from_bufnr(buffer) } }
  client.request(buffer, "ferrule/inactiveRanges", params, function(ranges, server)
    if not vim.api.nvim_buf_is_loaded(buffer) then
      return
    end
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
    for _, inactive in ipairs(ranges) do
      client.highlight(buffer, namespace, inactive.range, "FerruleInactive", server)
    end
  end, function() end)
end

function M.attach(buffer)
  vim.cmd("highlight default link FerruleInactive Comment")
  vim.api.nvim_create_autocmd({ "TextChanged", "InsertLeave" }, {
    group = vim.api.nvim_create_augroup("ferrule-inactive-" .. buffer, {}),
    buffer = buffer,
    callback = function()
      M.refresh(buffer)
    end,
  })
  vim.schedule(function()
    M.refresh(buffer)
  end)
end

return M
