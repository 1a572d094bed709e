// Runs the tests' functions against the public VS Code API. It dials the tests' private socket.
const net = require('node:net');
const readline = require('node:readline');
const vscode = require('vscode');

async function answer({ id, source, arg }) {
  try {
    return JSON.stringify({ id, value: await (0, eval)(source)(vscode, arg) });
  } catch (error) {
    return JSON.stringify({ id, error: String(error) });
  }
}

exports.activate = (context) => {
  const socket = net.connect(process.env.EDITOR_DRIVER_SOCKET).on('error', () => {});
  context.subscriptions.push({ dispose: () => socket.destroy() });
  const lines = readline.createInterface(socket).on('error', () => {});
  lines.on('line', async (line) => socket.write(`${await answer(JSON.parse(line))}\n`));
};
