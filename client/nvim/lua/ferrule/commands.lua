-- The `:Ferrule…` commands.
local client = require("ferrule.client")

local M = {}

local function expand()
  client.request(0, "rust-analyzer/expandMacro", client.cursor(), function(macro)
    if not macro then
      return client.warn("there is no macro call at the cursor")
    end
    require("ferrule.view").show("expansion", "// Expansion of " .. macro.name .. "\n\n" .. macro.expansion, "rust")
  end)
end

local function jump(location, server, if_none)
  if not location then
    return client.warn(if_none)
  end
  (vim.lsp.util.show_document or vim.lsp.util.jump_to_location)(location, server.offset_encoding)
end

local function parent_module()
  client.request(0, "experimental/parentModule", client.cursor(), function(locations, server)
    jump(locations and locations[1], server, "this module has no parent")
  end)
end

local function cargo_toml()
  client.request(0, "experimental/openCargoToml", { textDocument = client.cursor().textDocument }, function(location, server)
    jump(location, server, "this file belongs to no Cargo package")
  end)
end

local function reload()
  client.request(0, "rust-analyzer/reloadWorkspace", nil, function() end)
end

function M.create()
  local mir = require("ferrule.mir")
  local command = vim.api.nvim_create_user_command
  local function with_pass(show, description)
    return function(call)
      show(call.args ~= "" and call.args or nil, call.bang)
    end, { nargs = "?", bang = true, complete = mir.complete, desc = description }
  end
  command("FerruleDocs", require("ferrule.docs").open, { desc = "Open the documentation of the name at the cursor" })
  command("FerruleMir", with_pass(mir.show, "Show the MIR of the function at the cursor"))
  command("FerruleMirDiff", with_pass(mir.diff, "Show what a pass did to the function at the cursor"))
  command("FerruleExpand", expand, { desc = "Expand the macro call at the cursor" })
  command("FerruleParentModule", parent_module, { desc = "Go to the parent module" })
  command("FerruleCargoToml", cargo_toml, { desc = "Open the package's Cargo.toml" })
  command("FerruleReload", reload, { desc = "Load the workspace again" })
end

return M
