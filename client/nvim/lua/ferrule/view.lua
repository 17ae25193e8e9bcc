-- Read-only buffers beside the source, one for each name.
local M = {}

local buffers = {}

function M.fill(name, text, filetype)
  local buffer = buffers[name]
  if not (buffer and vim.api.nvim_buf_is_valid(buffer)) then
    buffer = vim.api.nvim_create_buf(false, true)
    vim.api.nvim_buf_set_name(buffer, "ferrule://" .. name)
    vim.bo[buffer].bufhidden = "wipe"
    vim.bo[buffer].modeline = false
    buffers[name] = buffer
  end
  vim.bo[buffer].modifiable = true
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, vim.split(text:gsub("\n$", ""), "\n", { plain = true }))
  vim.bo[buffer].modifiable = false
  vim.bo[buffer].filetype = filetype
  return buffer
end

-- The cursor stays where it is.
function M.show(name, text, filetype)
  local buffer = M.fill(name, text, filetype)
  if vim.fn.bufwinid(buffer) == -1 then
    local source = vim.api.nvim_get_current_win()
    vim.cmd("vertical rightbelow sbuffer " .. buffer)
    vim.wo.wrap = false
    vim.api.nvim_set_current_win(source)
  end
  return buffer
end

return M
