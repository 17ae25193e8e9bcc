-- :checkhealth ferrule
local M = {}

local health = vim.health or require("health")
local start = health.start or health.report_start
local report = {
  ok = health.ok or health.report_ok,
  info = health.info or health.report_info,
  warning = health.warn or health.report_warn,
  error = health.error or health.report_error,
}

local function check_program()
  local command = require("ferrule.config").command()
  if vim.fn.executable(command[1]) == 0 then
    return report.error("`" .. command[1] .. "` is not on PATH", { "Install Node 20 and Ferrule, or set `cmd` in setup()." })
  end
  local function run(argument)
    return vim.trim(vim.fn.system(vim.list_extend(vim.deepcopy(command), { argument })))
  end
  local version = run("--version")
  if vim.v.shell_error ~= 0 then
    return report.error("`" .. table.concat(command, " ") .. "` does not run: " .. version)
  end
  report.ok(version)
  -- `ferrule doctor` runs the toolchain that the current folder picks.
  if require("ferrule.config").is_trusted(vim.fn.getcwd()) then
    local findings = run("doctor")
    report[vim.v.shell_error == 0 and "info" or "warning"](findings)
  end
end

local function check_servers()
  local clients = require("ferrule.client").all()
  if #clients == 0 then
    report.info("No server is running. One starts when a Rust file is opened.")
  end
  for _, client in ipairs(clients) do
    local status = require("ferrule.status").of(client.id) or { health = "info", message = "starting" }
    report[status.health]((client.config.root_dir or "lone files") .. ": " .. (status.message or "ready"))
  end
end

function M.check()
  start("The program")
  check_program()
  start("Servers")
  check_servers()
end

return M
