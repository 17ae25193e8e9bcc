-- :FerruleDocs: the local page if it has been built, else the one on the web.
local client = require("ferrule.client")

local M = {}

-- The programs that open a `file:` URL drop its anchor, so they are given a page that leads on to it.
local function keeping_anchor(url)
  if not url:find("^file:.*#") then
    return url
  end
  local page = vim.fn.tempname() .. ".html"
  local escaped = url:gsub("[&\"'<>]", function(character)
    return "&#" .. character:byte() .. ";"
  end)
  vim.fn.writefile({ '<!doctype html><meta http-equiv="refresh" content="0; url=' .. escaped .. '">' }, page)
  return vim.uri_from_fname(page)
end

local function browse(url)
  local opener = { "xdg-open" }
  if vim.fn.has("mac") == 1 then
    opener = { "open" }
  elseif vim.fn.has("win32") == 1 then
    opener = { "rundll32", "url.dll,FileProtocolHandler" }
  end
  if vim.fn.executable(opener[1]) == 1 then
    vim.fn.jobstart(vim.list_extend(opener, { keeping_anchor(url) }), { detach = true })
  end
  vim.notify(url)
end

function M.open()
  client.request(0, "experimental/externalDocs", client.cursor(), function(links)
    links = links or {}
    local open = require("ferrule.config").options.open or browse
    local page = links["local"]
    if page and vim.fn.filereadable(vim.uri_to_fname((page:gsub("#.*", "")))) == 1 then
      open(page)
    elseif links.web and links.web:find("^https?://") then
      open(links.web)
    elseif page then
      client.warn("the local page has not been built; run `cargo doc`")
    else
      client.warn("there is no documentation page for what is at the cursor")
    end
  end)
end

return M
