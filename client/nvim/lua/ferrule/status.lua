-- Keeps each server's last status, and shows each problem once.
local M = {}

local statuses, shown = {}, {}

function M.handle(_, status, context)
  statuses[context.client_id] = status
  if not status.quiescent then
    return
  end
  for _, problem in ipairs(status.message and vim.split(status.message, "\n\n", { plain = true }) or {}) do
    if not shown[problem] then
      shown[problem] = true
      require("ferrule.client").warn(problem)
    end
  end
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if vim.lsp.buf_is_attached(buffer, context.client_id) then
      require("ferrule.inactive").refresh(buffer)
    end
  end
end

function M.of(client_id)
  return statuses[client_id]
end

return M
