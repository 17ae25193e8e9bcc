-- :FerruleMir and :FerruleMirDiff.
local client = require("ferrule.client")
local view = require("ferrule.view")

local M = {}

local namespace = vim.api.nvim_create_namespace("ferrule-mir")
local PASSES_TIMEOUT_MS = 60000

-- The view: its buffer, the source of each of its lines, and the question that it answers.
local shown = { sources = {} }
local last_subject

-- In a MIR buffer, commands are about the body last asked about.
local function subject()
  if not (last_subject and vim.api.nvim_buf_get_name(0):find("^ferrule://")) then
    last_subject = { buffer = vim.api.nvim_get_current_buf(), cursor = client.cursor() }
  end
  return last_subject
end

local function ask(about, params, on_result, on_failure)
  client.request(about.buffer, "ferrule/mir", vim.tbl_extend("force", about.cursor, params), function(answer, server)
    if not answer.failed then
      on_result(answer, server)
    elseif on_failure then
      on_failure(answer.text)
    else
      shown.sources = {}
      view.show("mir", answer.text, "text")
    end
  end, on_failure)
end

local function profile(release)
  return release and "release" or "dev"
end

local function is_before(a, b)
  return a.line < b.line or (a.line == b.line and a.character <= b.character)
end

local function narrowest_at(cursor)
  local best
  for _, source in pairs(shown.sources) do
    local range = source.range
    local holds = is_before(range.start, cursor.position) and is_before(cursor.position, range["end"])
    if holds and (not best or (is_before(best.range.start, range.start) and is_before(range["end"], best.range["end"]))) then
      best = source
    end
  end
  return best
end

-- Marks the source of the MIR line under the cursor, or the MIR of the source under it.
local function link()
  local source_buffer = shown.subject.buffer
  if not (vim.api.nvim_buf_is_loaded(shown.buffer) and vim.api.nvim_buf_is_loaded(source_buffer)) then
    return
  end
  vim.api.nvim_buf_clear_namespace(shown.buffer, namespace, 0, -1)
  vim.api.nvim_buf_clear_namespace(source_buffer, namespace, 0, -1)
  local current, source = vim.api.nvim_get_current_buf(), nil
  if current == shown.buffer then
    source = shown.sources[vim.fn.line(".")]
  elseif current == source_buffer then
    source = narrowest_at(client.cursor())
  end
  if not source then
    return
  end
  client.highlight(source_buffer, namespace, source.range, "FerruleMirLink", shown.server)
  for line, other in pairs(shown.sources) do
    if vim.deep_equal(other.range, source.range) then
      vim.api.nvim_buf_set_extmark(shown.buffer, namespace, line - 1, 0, { line_hl_group = "FerruleMirLink" })
    end
  end
end

local function display(about, answer, server)
  shown = { subject = about, server = server, sources = {}, buffer = view.show("mir", answer.text, "mir") }
  local path = vim.uri_to_fname(about.cursor.textDocument.uri)
  for line, source in pairs(answer.sources) do
    if source ~= vim.NIL and vim.uri_to_fname(source.uri) == path then
      shown.sources[line] = source
    end
  end
  vim.cmd("highlight default link FerruleMirLink Visual")
  local group = vim.api.nvim_create_augroup("ferrule-mir", {})
  vim.api.nvim_create_autocmd("CursorMoved", { group = group, callback = link })
  vim.api.nvim_create_autocmd("BufWipeout", {
    group = group,
    buffer = shown.buffer,
    callback = function()
      pcall(vim.api.nvim_buf_clear_namespace, about.buffer, namespace, 0, -1)
    end,
  })
  link()
end

function M.show(pass, release)
  local about = subject()
  ask(about, { pass = pass, profile = profile(release) }, function(answer, server)
    display(about, answer, server)
  end)
end

local function show_diff(about, pass, release)
  ask(about, { pass = pass, profile = profile(release), side = "diff" }, function(answer)
    local before, after = view.fill("before", answer.before, "mir"), view.fill("after", answer.after, "mir")
    if vim.fn.win_gotoid(vim.fn.win_findbuf(after)[1] or 0) == 0 then
      vim.cmd("tab sbuffer " .. before .. " | diffthis | vertical rightbelow sbuffer " .. after .. " | diffthis")
    end
    vim.cmd("diffupdate")
  end)
end

local function names(passes, only_changed)
  local list = {}
  for _, pass in ipairs(passes) do
    if pass.changed or not only_changed then
      table.insert(list, pass.name)
    end
  end
  return list
end

-- Without a pass, the user picks among those that changed the body.
function M.diff(pass, release)
  local about = subject()
  if pass then
    return show_diff(about, pass, release)
  end
  ask(about, { listPasses = true, profile = profile(release) }, function(answer)
    vim.ui.select(names(answer.passes, true), { prompt = "Show what which pass changed?" }, function(choice)
      return choice and show_diff(about, choice, release)
    end)
  end)
end

function M.complete(typed, line)
  local found
  ask(subject(), { listPasses = true, profile = profile(line:find("^%s*%a+!")) }, function(answer)
    found = names(answer.passes, line:find("^%s*FerruleMirD") ~= nil)
  end, function()
    found = {}
  end)
  vim.wait(PASSES_TIMEOUT_MS, function()
    return found ~= nil
  end)
  return vim.tbl_filter(function(name)
    return name:lower():find(typed:lower(), 1, true) ~= nil
  end, found or {})
end

return M
