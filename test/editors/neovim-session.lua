-- Goes through the plugin's features in examples/pantry as a user would, and writes down what was to be seen.
local seen, messages = {}, {}
local TIMEOUT_MS = 120000

local function wait_for(what, find)
  local found
  vim.wait(TIMEOUT_MS, function()
    found = find()
    return (found ~= nil and found ~= false) or #messages > 0
  end, 20)
  return found or error("gave up waiting for " .. what .. "\n" .. table.concat(messages, "\n"))
end

local function text_of(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n")
end

local function view(name, holding)
  return wait_for("the " .. name .. " view", function()
    local buffer = vim.fn.bufnr("^ferrule://" .. name .. "$")
    return buffer ~= -1 and text_of(buffer):find(holding, 1, true) and buffer
  end)
end

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

local function go_to(text)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search("\\V" .. text, "c") > 0, "the buffer does not hold " .. text)
end

local function marks(buffer, namespace)
  return vim.api.nvim_buf_get_extmarks(buffer, vim.api.nvim_get_namespaces()[namespace], 0, -1, {})
end

-- Picks the first item that matches, where the user would be shown a menu.
local function picking(pattern)
  vim.ui.select = function(items, options, choose)
    for _, item in ipairs(items) do
      if (options.format_item or tostring)(item):find(pattern) then
        return choose(item)
      end
    end
    table.insert(messages, "no " .. pattern .. " in " .. vim.inspect(items))
  end
end

local function diagnostics_and_fix()
  vim.cmd("edit src/main.rs")
  local first = wait_for("the diagnostic", function()
    return errors()[1]
  end)
  seen.diagnostic = { code = first.code, message = first.message, range = { first.lnum, first.col, first.end_col } }

  vim.api.nvim_buf_set_lines(0, 0, 1, false, { "// The import is gone." })
  wait_for("the missing name", function()
    return errors()[1] and errors()[1].code ~= "E0432"
  end)
  go_to("Jar")
  picking("pantry::shelf::Jar")
  vim.lsp.buf.code_action()
  wait_for("the fix", function()
    return #errors() == 0
  end)
  seen.fixed = text_of(0)
  vim.cmd("edit! | edit src/lib.rs")
  wait_for("the server", function()
    return require("ferrule").status()
  end)
end

local function docs()
  require("ferrule.config").options.open = function(url)
    seen.docs = url
  end
  go_to("BTreeMap")
  vim.cmd("FerruleDocs")
  wait_for("the docs", function()
    return seen.docs
  end)
end

local function mir()
  local source = vim.api.nvim_get_current_win()
  go_to("first.grams")
  vim.cmd("FerruleMir")
  local buffer = view("mir", "fn total")
  seen.mir = text_of(buffer)
  seen.linked_lines = #marks(buffer, "ferrule-mir")
  seen.completions = vim.fn.getcompletion("FerruleMir Simplify", "cmdline")

  vim.fn.win_gotoid(vim.fn.bufwinid(buffer))
  go_to("switchInt")
  seen.highlight = vim.fn.synIDattr(vim.fn.synID(vim.fn.line("."), vim.fn.col("."), 1), "name")
  vim.cmd("doautocmd CursorMoved")
  seen.linked_row = marks(vim.api.nvim_win_get_buf(source), "ferrule-mir")[1][2]

  vim.api.nvim_set_current_win(source)
  picking("SimplifyCfg")
  vim.cmd("FerruleMirDiff")
  seen.diff = { before = text_of(view("before", "fn total")), after = text_of(view("after", "fn total")), on = vim.wo.diff }
  vim.cmd("tabclose")
end

local function expansion_and_inactive_code()
  local lines = { "macro_rules! jar { ($name:ident) => { pub struct $name; }; }", "jar!(Jam);", "#[cfg(any())] fn gone() {}" }
  vim.api.nvim_buf_set_lines(0, -1, -1, false, lines)
  go_to("jar!(Jam)")
  vim.cmd("FerruleExpand")
  seen.expansion = text_of(view("expansion", "Jam"))
  vim.cmd("doautocmd TextChanged")
  seen.inactive_rows_from_end = vim.fn.line("$") - wait_for("the dimming", function()
    return marks(0, "ferrule-inactive")[1]
  end)[2]
end

local function health_and_help()
  vim.cmd("checkhealth ferrule")
  seen.health = text_of(0)
  vim.cmd("help :FerruleMirDiff")
  seen.help = vim.fn.getline(".")
end

vim.notify = function(message, level)
  if (level or 0) >= vim.log.levels.WARN then
    table.insert(messages, message)
  end
end
local succeeded, failure = xpcall(function()
  for _, step in ipairs({ diagnostics_and_fix, docs, mir, expansion_and_inactive_code, health_and_help }) do
    step()
  end
end, debug.traceback)
seen.failure = not succeeded and failure or nil
vim.fn.writefile({ vim.json.encode(seen) }, "seen.json")
vim.cmd("qall!")
