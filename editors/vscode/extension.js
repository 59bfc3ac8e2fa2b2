const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  const command = workspace.getConfiguration("vib").get("path");
  // Windows starts a .cmd launcher only through its shell.
  const shell = process.platform === "win32";
  const server = { command: shell ? `"${command}"` : command, args: ["lsp"], options: { shell } };
  client = new LanguageClient("vib", "vib", server, {
    documentSelector: [{ language: "vib" }],
    synchronize: { fileEvents: workspace.createFileSystemWatcher("**/*.{vib,js,mjs}") },
  });
  return client.start();
};

exports.deactivate = () => client?.stop();
