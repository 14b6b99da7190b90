// Runs a wasm32-wasip1 program in Node.
import { readFileSync } from "node:fs";
import { WASI } from "node:wasi";

const wasi = new WASI({ version: "preview1" });
const program = readFileSync(process.argv[2]);
const { instance } = await WebAssembly.instantiate(program, { wasi_snapshot_preview1: wasi.wasiImport });
wasi.start(instance);
