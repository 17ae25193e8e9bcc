// Picks the language server or a command.
export {};
