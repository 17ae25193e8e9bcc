-- Requests to the server, the same in every version of Neovim.
local M = {}

local CANCELLED, CONTENT_MODIFIED = -32800, -32801

local function resolve(buffer)
  return buffer == 0 and vim.api.nvim_get_current_buf() or buffer
end

function M.all()
  return vim.tbl_filter(function(client)
    return client.name == "ferrule"
  end, (vim.lsp.get_clients or vim.lsp.get_active_clients)())
end

function M.of(buffer)
  for _, client in ipairs(M.all()) do
    if vim.lsp.buf_is_attached(resolve(buffer), client.id) then
      return client
    end
  end
end

function M.warn(message)
  vim.notify("Ferrule: " .. message, vim.log.levels.WARN)
end

-- The document and position of the cursor in the current window.
function M.cursor()
  local client = M.of(0)
  return vim.lsp.util.make_position_params(0, client and client.offset_encoding or "utf-16")
end

-- `on_failure` gets the message of an error; by default it is shown.
function M.request(buffer, method, params, on_result, on_failure)
  on_failure = on_failure or M.warn
  local client = M.of(buffer)
  if not client then
    return on_failure("no server is attached to this buffer; see :checkhealth ferrule")
  end
  local function handler(failure, result)
    if not failure then
      on_result(result ~= vim.NIL and result or nil, client)
    elseif failure.code ~= CANCELLED and failure.code ~= CONTENT_MODIFIED then
      on_failure(failure.message)
    end
  end
  -- Neovim sends a buffer's waiting edits before the request only if it is given the buffer's real number.
  if vim.fn.has("nvim-0.11") == 1 then
    client:request(method, params, handler, resolve(buffer))
  else
    client.request(method, params, handler, resolve(buffer))
  end
end

-- The row and byte column, both from 0, of a position that the server gave.
function M.place(buffer, position, client)
  local line = vim.api.nvim_buf_get_lines(buffer, position.line, position.line + 1, false)[1] or ""
  local encoding = client.offset_encoding
  if vim.fn.has("nvim-0.11") == 1 then
    return position.line, vim.str_byteindex(line, encoding, position.character, false)
  elseif encoding == "utf-8" then
    return position.line, math.min(position.character, #line)
  end
  local is_inside, column = pcall(vim.str_byteindex, line, position.character, encoding == "utf-16")
  return position.line, is_inside and column or #line
end

-- Highlights a range that the server gave. One that the buffer no longer has is passed over.
function M.highlight(buffer, namespace, range, group, client)
  local row, column = M.place(buffer, range.start, client)
  local end_row, end_column = M.place(buffer, range["end"], client)
  local mark = { end_row = end_row, end_col = end_column, hl_group = group, priority = 200 }
  pcall(vim.api.nvim_buf_set_extmark, buffer, namespace, row, column, mark)
end

return M
