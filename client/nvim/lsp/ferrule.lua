-- Read by `vim.lsp.enable("ferrule")` in Neovim 0.11 and later.
return require("ferrule.config").native()
